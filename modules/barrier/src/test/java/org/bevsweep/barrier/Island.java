package org.bevsweep.barrier;

import java.util.Random;
import org.bevsweep.lp.Block;
import org.bevsweep.lp.Hourly;
import org.bevsweep.lp.LpBuilder;
import org.bevsweep.lp.Rows;

/** An LP with all that the barrier tells apart, under names that mean nothing to it, and with leaking storages. */
final class Island {
    final LpBuilder lp;
    final Rows balance;

    private final Rows quota;
    private final int hours;
    private final Random random = new Random(7);

    Island(int hours, int storages) {
        this.hours = hours;
        lp = new LpBuilder(hours);
        quota = lp.totalAtMost("l", "l", 45 * hours);
        Block plant = lp.hourlyColumns("b", "b", 1, Hourly.constant(0.5), Hourly.UNLIMITED);
        balance = lp.equalTo("a", "a", noise(20, 60)).plus(1, plant);
        Block wind = lp.hourlyColumns("c", "c", 0, Hourly.UNLIMITED);
        Block turbines = lp.column("d", "d", 0.1 * hours, 1, Double.POSITIVE_INFINITY);
        lp.atMost("e", "e", Hourly.ZERO).plus(1, wind).plus(noise(-1, 0), turbines);
        balance.plus(1, wind);
        quota.plus(0.1, plant);
        lp.totalAtMost("m", "m", 30 * hours).plus(1, wind);
        for (int i = 0; i < storages; i++) {
            addStorage("s" + i, i % 3 == 0);
        }
    }

    /**
     * Adds batteries without losses. Each is away in some hours, and the quota counts what every other one feeds back.
     */
    Island withCars(int cars, double feedsBack) {
        for (int i = 0; i < cars; i++) {
            Hourly away = noise(0, 1);
            Block level = lp.hourlyColumns("n", "c" + i, 0, Hourly.constant(0.5));
            Block in = lp.hourlyColumns("o", "c" + i, 0, away.map(draw -> draw < 0.3 ? 0 : 0.2));
            Block out = lp.hourlyColumns("p", "c" + i, 0.01, away.map(draw -> draw < 0.3 ? 0 : feedsBack));
            lp.equalTo("q", "c" + i, away.map(draw -> draw < 0.1 ? -0.05 : 0))
                    .plus(1, level)
                    .plusPrevious(-1, level)
                    .plus(-0.9, in)
                    .plus(1.1, out);
            balance.plus(-1, in).plus(1, out);
            quota.plus(i % 2, out);
        }
        return this;
    }

    private void addStorage(String name, boolean chosen) {
        Block level = lp.hourlyColumns(
                "f", name, 0, hour -> hour % 7 == 0 ? 2 : 0, chosen ? Hourly.UNLIMITED : Hourly.constant(20));
        Block in = lp.hourlyColumns("g", name, 0, noise(1, 5));
        Block out = lp.hourlyColumns("h", name, 0.01, noise(0, 5));
        lp.equalTo("i", name, noise(-0.5, 0))
                .plus(1, level)
                .plusPrevious(-0.999, level)
                .plus(-0.9, in)
                .plus(1.1, out);
        balance.plus(-1, in).plus(1, out);
        quota.plus(1, out);
        if (chosen) {
            lp.atMost("j", name, Hourly.ZERO).plus(2, level).plus(-1, lp.column("k", name, 0.002 * hours, 0, 500));
        }
    }

    private Hourly noise(double low, double high) {
        double[] values = random.doubles(hours, low, high).toArray();
        return hour -> values[hour];
    }
}
