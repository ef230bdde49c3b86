package org.bevsweep.barrier;

final class Tune {
    static double get(String name, double otherwise) {
        String value = System.getProperty(name);
        return value == null ? otherwise : Double.parseDouble(value);
    }
}
