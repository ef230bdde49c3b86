package org.bevsweep.report.chart;

/** How a series looks. One with a label appears in the legend. Its symbol tells it apart where colour cannot. */
public record Style(String label, String colour, Symbol symbol, boolean dashed) {
    /** A path around the current point. */
    public enum Symbol {
        CIRCLE("m-2.3 0a2.3 2.3 0 1 0 4.6 0a2.3 2.3 0 1 0-4.6 0"),
        TRIANGLE("m0-3l2.8 4.8h-5.6z"),
        SQUARE("m-2-2h4v4h-4z"),
        DIAMOND("m0-3l3 3l-3 3l-3-3z"),
        WEDGE("m0 3l2.8-4.8h-5.6z");

        private final String path;

        Symbol(String path) {
            this.path = path;
        }

        String at(double x, double y) {
            return "M" + Numbers.coordinate(x) + " " + Numbers.coordinate(y) + path;
        }
    }

    public Style(String label, String colour) {
        this(label, colour, Symbol.CIRCLE, false);
    }

    public Style labelled(String other) {
        return new Style(other, colour, symbol, dashed);
    }

    String dashes() {
        return dashed ? "5 3" : "none";
    }
}
