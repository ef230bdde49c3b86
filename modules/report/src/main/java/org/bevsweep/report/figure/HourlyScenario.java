package org.bevsweep.report.figure;

import java.util.Collections;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.bevsweep.inputs.Series;
import org.bevsweep.report.query.HourlySeriesRow;
import org.bevsweep.report.query.QueryRows;

/** The hourly series of one scenario, a row each. */
record HourlyScenario(QueryRows<HourlySeriesRow> series) {
    /** A row for what all series share. */
    HourlySeriesRow common() {
        return series.first();
    }

    int hours() {
        return Collections.max(common().hours()) + 1;
    }

    String title() {
        return "N = " + common().profiles() + ", sample " + common().sample();
    }

    Series of(String technology, String quantity) {
        return sum(row -> row.technology().equals(technology) && row.quantity().equals(quantity));
    }

    /** Of the series that meet a condition. It is 0 if none does. */
    Series sum(Predicate<HourlySeriesRow> which) {
        double[] sum = new double[hours()];
        for (HourlySeriesRow row : series.where(which).list()) {
            for (int i = 0; i < row.hours().size(); i++) {
                sum[row.hours().get(i)] += row.values().get(i);
            }
        }
        return Series.of(sum);
    }

    int hourOfPeakCharging() {
        Series charging = of("bev", "in");
        return IntStream.range(0, hours())
                .reduce((best, hour) -> charging.at(hour) > charging.at(best) ? hour : best)
                .orElse(0);
    }
}
