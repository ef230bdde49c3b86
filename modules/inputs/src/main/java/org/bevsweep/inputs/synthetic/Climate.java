package org.bevsweep.inputs.synthetic;

import static org.bevsweep.inputs.synthetic.Season.DAYS;
import static org.bevsweep.inputs.synthetic.Season.HOURS;

import java.util.stream.IntStream;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.config.Range;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.config.Value;

/**
 * The level, seasons and spread of one series. Each hour is its envelope times a logistic function of the weather's
 * anomaly plus a seasonal offset, and the offsets are fitted so that every year has the given means.
 *
 * @param place where the configuration gives it
 * @param winter the mean of that season as a multiple of the year's, and likewise {@code summer}
 * @param swing log-odds per standard deviation of the anomaly
 * @param ceiling the envelope's peak, in the unit of the mean
 */
record Climate(String place, double mean, double winter, double summer, double swing, double ceiling) {
    private static final Range SEASON_FACTOR = new Range("a number above 0 and below 4", v -> v > 0 && v < 4);
    private static final double TOLERANCE = 1e-3;
    private static final int MAX_ROUNDS = 200;
    private static final int SEASONS = Season.values().length;
    private static final int[] SEASON_OF_DAY = IntStream.range(0, DAYS)
            .map(day -> Season.ofHour(24 * day).ordinal())
            .toArray();
    private static final double[] WINTERNESS =
            IntStream.range(0, DAYS).mapToDouble(Season::winterness).toArray();

    static Climate readFactor(Value value) {
        return value.section(series -> read(
                value,
                series,
                series.get("mean").number(Range.EFFICIENCY),
                series.get("ceiling").number(Range.EFFICIENCY)));
    }

    static Climate readInflow(Value value) {
        return value.section(
                series -> readPower(value, series, series.get("yearly-gwh").number(Range.POSITIVE)));
    }

    /** A power has no natural ceiling. Twice its highest season keeps the logistic function near its straight part. */
    static Climate readPower(Value value, Section series, double yearlyGwh) {
        Climate open = read(value, series, yearlyGwh * 1000 / HOURS, 0);
        double highest = Math.max(open.springAndAutumn(), Math.max(open.winter, open.summer));
        return new Climate(open.place, open.mean, open.winter, open.summer, open.swing, 2 * highest * open.mean);
    }

    private static Climate read(Value value, Section series, double mean, double ceiling) {
        Climate climate = new Climate(
                value.place(),
                mean,
                series.get("winter").number(SEASON_FACTOR),
                series.get("summer").number(SEASON_FACTOR),
                series.get("swing").number(Range.between(0, 10)),
                ceiling);
        if (climate.springAndAutumn() <= 0) {
            series.reject("winter and summer leave nothing for the other seasons", "Lower one of them.");
        }
        return climate;
    }

    /** A year under an envelope, which is given as multiples of the ceiling. */
    double[] year(double[] envelope, double[] anomalies) {
        double[] oddsAgainst = new double[HOURS];
        for (int hour = 0; hour < HOURS; hour++) {
            oddsAgainst[hour] = StrictMath.exp(-swing * anomalies[hour]);
        }
        double[] targets = {winter, summer, springAndAutumn()};
        double[] offsets = new double[SEASONS];
        double[] year = new double[HOURS];
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double[] sums = new double[SEASONS];
            double[] slopes = new double[SEASONS];
            for (int day = 0; day < DAYS; day++) {
                double seasonal = StrictMath.exp(-offset(offsets, day));
                for (int hour = 24 * day; hour < 24 * day + 24; hour++) {
                    double share = 1 / (1 + seasonal * oddsAgainst[hour]);
                    year[hour] = ceiling * envelope[hour] * share;
                    sums[SEASON_OF_DAY[day]] += year[hour];
                    slopes[SEASON_OF_DAY[day]] += year[hour] * (1 - share);
                }
            }
            boolean met = true;
            for (int season = 0; season < SEASONS; season++) {
                double miss = 24 * Season.values()[season].days() * mean * targets[season] - sums[season];
                met &= Math.abs(miss) <= TOLERANCE * sums[season];
                offsets[season] += Math.max(-1, Math.min(1, miss / slopes[season]));
            }
            if (met) {
                return year;
            }
        }
        throw new InputException(
                place,
                "no year below its ceiling has these means",
                "Bring winter and summer closer to 1, or lower the mean.");
    }

    /** Blends the seasons' offsets smoothly, with weights that sum to 1. */
    private static double offset(double[] offsets, int day) {
        double wave = WINTERNESS[day];
        Season nearest = wave > 0 ? Season.WINTER : Season.SUMMER;
        return wave * wave * offsets[nearest.ordinal()]
                + (1 - wave * wave) * offsets[Season.SPRING_AND_AUTUMN.ordinal()];
    }

    private double springAndAutumn() {
        return (DAYS - winter * Season.WINTER.days() - summer * Season.SUMMER.days()) / Season.SPRING_AND_AUTUMN.days();
    }
}
