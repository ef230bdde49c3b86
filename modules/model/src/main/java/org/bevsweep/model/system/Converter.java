package org.bevsweep.model.system;

import com.google.common.collect.Lists;
import org.bevsweep.inputs.Range;
import org.bevsweep.lp.Hourly;
import org.bevsweep.model.network.Bus;
import org.bevsweep.model.network.Cost;
import org.bevsweep.model.network.Label;
import org.bevsweep.model.network.Link;
import org.bevsweep.model.network.Rating;
import org.bevsweep.model.network.Require;

/** A stage that energy passes with a loss: one side of a storage, or a stage of the hydrogen chain. */
public record Converter(CapacityCost cost, double efficiency, double variableEurPerMwh) {
    public Converter {
        Require.number("efficiency", efficiency, Range.EFFICIENCY);
        Require.number("variableEurPerMwh", variableEurPerMwh, Range.NON_NEGATIVE);
    }

    /** The link that it makes, with its variable cost and any further ones. */
    Link link(Label label, Bus from, Bus to, Rating rating, Cost... further) {
        return new Link(
                label,
                from,
                to,
                Hourly.constant(efficiency),
                rating,
                Lists.asList(Cost.variable(variableEurPerMwh), further));
    }
}
