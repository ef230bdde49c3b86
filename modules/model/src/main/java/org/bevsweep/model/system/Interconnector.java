package org.bevsweep.model.system;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.bevsweep.inputs.Range;
import org.bevsweep.lp.Hourly;
import org.bevsweep.model.network.Bus;
import org.bevsweep.model.network.Label;
import org.bevsweep.model.network.Link;
import org.bevsweep.model.network.Rating;
import org.bevsweep.model.network.Require;
import org.bevsweep.model.network.Role;
import org.bevsweep.model.network.TechnologyNames;

/** One direction of a border. */
public record Interconnector(String from, String to, double capacityMw) {
    public Interconnector {
        checkArgument(!from.equals(to), "An interconnector links %s to itself", from);
        Require.number("capacityMw", capacityMw, Range.NON_NEGATIVE);
    }

    /** It has no losses and no costs. */
    Link link() {
        return new Link(
                new Label(TechnologyNames.GRID, Role.TRADE, to),
                Bus.power(from),
                Bus.power(to),
                Hourly.constant(1),
                Rating.upTo(Hourly.constant(capacityMw / 1000)),
                List.of());
    }
}
