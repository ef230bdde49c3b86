package org.bevsweep.model.network;

import java.util.List;
import org.bevsweep.lp.Hourly;

/** A condition on components' use that holds in each hour. */
public sealed interface Rule {
    /** The components whose use it bears on. */
    List<? extends Dispatchable> components();

    /** Kirchhoff's voltage law: round a loop of lines, the flows times their weights sum to 0. */
    record Loop(List<Link> components, List<Double> weights) implements Rule {}

    /**
     * From one hour to the next, the use may rise, or else fall, by at most a share of the size.
     *
     * @param share NaN in an hour without a limit
     */
    record Ramp(Dispatchable component, boolean rising, Hourly share) implements Rule {
        @Override
        public List<Dispatchable> components() {
            return List.of(component);
        }
    }

    /** The use is given, in each hour whose value is not NaN. */
    record SetUse(Dispatchable component, Hourly values) implements Rule {
        @Override
        public List<Dispatchable> components() {
            return List.of(component);
        }
    }
}
