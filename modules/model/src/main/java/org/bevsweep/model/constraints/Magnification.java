package org.bevsweep.model.constraints;

import java.util.function.DoubleUnaryOperator;
import org.bevsweep.inputs.Hours;
import org.bevsweep.lp.Hourly;
import org.bevsweep.model.network.Dispatchable;
import org.bevsweep.model.network.Horizon;
import org.bevsweep.model.network.Load;
import org.bevsweep.model.network.Network;
import org.bevsweep.model.network.Rating;

/**
 * How many times as large the LP's numbers are as those in GW and million euros. A solver's tolerances are absolute and
 * suit a country's year, so a PyPSA network of a village or a day is magnified to that size.
 */
record Magnification(double quantities, double money) {
    private static final double LEAST_PEAK_GW = 10;
    private static final double MOST = 1e9;

    static Magnification of(Network network) {
        if (network.components().stream().noneMatch(each -> each.label().isImported())) {
            return new Magnification(1, 1);
        }
        Horizon horizon = network.horizon();
        Hourly load = Hourly.sum(network.all(Load.class)
                .map(each -> each.gigawatts().map(Math::abs))
                .toList());
        double peak = horizon.values(load).max().orElseThrow();
        double typical = peak > 0
                ? peak
                : network.all(Dispatchable.class)
                        .mapToDouble(each -> each.rating() instanceof Rating.Sized sized
                                ? sized.size().min()
                                : 0)
                        .reduce(0, Math::max);
        double quantities = typical > 0 ? Math.min(MOST, powerOfTen(LEAST_PEAK_GW / typical, Math::ceil)) : 1;
        return new Magnification(
                quantities, quantities * powerOfTen(Hours.PER_YEAR / horizon.sum(horizon.costHours()), Math::rint));
    }

    /** The factor on a sum over the year, beyond that on its terms. */
    double ofSums() {
        return money / quantities;
    }

    private static double powerOfTen(double ratio, DoubleUnaryOperator rounding) {
        return Math.pow(10, Math.max(0, rounding.applyAsDouble(Math.log10(ratio))));
    }
}
