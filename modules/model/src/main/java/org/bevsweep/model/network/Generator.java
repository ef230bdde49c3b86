package org.bevsweep.model.network;

import java.util.List;
import org.bevsweep.inputs.Range;
import org.bevsweep.lp.Hourly;

/** Feeds a bus with energy from outside the network. Its emissions cost only what {@code costs} says. */
public record Generator(Label label, Bus bus, Rating rating, List<Cost> costs, Hourly tonnesPerMwh)
        implements Dispatchable {
    public Generator {
        costs = List.copyOf(costs);
    }

    public Generator(Label label, Bus bus, Rating rating, List<Cost> costs, double tonnesPerMwh) {
        this(label, bus, rating, costs, Hourly.constant(tonnesPerMwh));
        Require.number("tonnesPerMwh", tonnesPerMwh, Range.NON_NEGATIVE);
    }
}
