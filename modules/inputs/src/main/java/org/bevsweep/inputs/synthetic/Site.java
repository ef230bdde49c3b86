package org.bevsweep.inputs.synthetic;

import org.bevsweep.inputs.config.Range;
import org.bevsweep.inputs.config.Section;

/** A place on the globe. */
record Site(double northDeg, double eastDeg) {
    private static final double EARTH_RADIUS_KM = 6371;

    static Site read(Section site) {
        return new Site(
                site.get("north-deg").number(Range.between(-90, 90)),
                site.get("east-deg").number(Range.between(-180, 180)));
    }

    static double radians(double degrees) {
        return degrees * Math.PI / 180;
    }

    /** 1 at the same place, and 1/e at the reach. Taken along the chord, it is a valid correlation for any sites. */
    double nearness(Site other, double reachKm) {
        double north = StrictMath.sin(radians(northDeg - other.northDeg) / 2);
        double east = StrictMath.sin(radians(eastDeg - other.eastDeg) / 2);
        double narrowing = StrictMath.cos(radians(northDeg)) * StrictMath.cos(radians(other.northDeg));
        double chordKm = 2 * EARTH_RADIUS_KM * Math.sqrt(north * north + narrowing * east * east);
        return StrictMath.exp(-StrictMath.pow(chordKm / reachKm, 1.5));
    }
}
