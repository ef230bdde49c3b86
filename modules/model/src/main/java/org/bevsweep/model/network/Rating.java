package org.bevsweep.model.network;

import java.util.Optional;
import org.bevsweep.inputs.Range;
import org.bevsweep.lp.Hourly;

/** What limits a component's use in each hour: in GW, or for a store in GWh. */
public sealed interface Rating {
    Rating UNLIMITED = upTo(Hourly.UNLIMITED);

    /** The least use in each hour: an amount, or a share of the size. */
    Hourly least();

    static Rating upTo(Hourly most) {
        return new Between(Hourly.ZERO, most);
    }

    /** Limits that are given for each hour and cost nothing. The results show no capacity for them. */
    record Between(Hourly least, Hourly most) implements Rating {}

    /**
     * A capacity, fixed or chosen, whose use lies between the shares {@code least} and {@code availability}. Its costs are in million euros a
     * year for each GW or GWh, which is the same number as euros for each kW or kWh.
     */
    record Sized(Bounds size, double annuity, double fixedCost, Hourly least, Hourly availability, Optional<Tie> tie)
            implements Rating {
        public Sized {
            Require.number("annuity", annuity, Range.NON_NEGATIVE);
            Require.number("fixedCost", fixedCost, Range.NON_NEGATIVE);
        }

        public Sized(Bounds size, double annuity, double fixedCost, Hourly availability) {
            this(size, annuity, fixedCost, Hourly.ZERO, availability, Optional.empty());
        }

        public Sized tied(Optional<Tie> other) {
            return new Sized(size, annuity, fixedCost, least, availability, other);
        }

        /** Its size over that of its {@link Investment}. */
        public double factor() {
            return tie.map(Tie::factor).orElse(1.0);
        }

        /** Whether the LP chooses its size and pays nothing for it. */
        public boolean isFree() {
            return !size.fixed() && annuity + fixedCost == 0;
        }
    }

    /** Capacities whose ties have the same name are one {@link Investment}, and each is {@code factor} times its size. */
    record Tie(String name, double factor) {
        public Tie {
            Require.number("A tie's factor", factor, Range.POSITIVE);
        }
    }
}
