package org.bevsweep.report;

import java.util.stream.IntStream;
import org.bevsweep.inputs.Series;

/** The hourly series of one scenario, a row each. */
record HourlyRun(Facts series) {
    Fact scenario() {
        return series.first();
    }

    int hours() {
        return scenario().numbers("hours").length;
    }

    String title() {
        return "N = " + scenario().text("profiles") + ", sample " + scenario().text("sample");
    }

    Series of(String technology, String quantity) {
        return sum(series.where("technology", technology).where("quantity", quantity));
    }

    /** Zero where there are no rows. */
    Series sum(Facts rows) {
        double[] sum = new double[hours()];
        for (Fact row : rows.list()) {
            double[] hours = row.numbers("hours");
            double[] values = row.numbers("values");
            for (int i = 0; i < hours.length; i++) {
                sum[(int) hours[i]] += values[i];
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
