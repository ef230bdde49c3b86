package org.bevsweep.model.system;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.bevsweep.inputs.Range;
import org.bevsweep.inputs.Weather;
import org.bevsweep.model.network.Bounds;
import org.bevsweep.model.network.Bus;
import org.bevsweep.model.network.Component;
import org.bevsweep.model.network.Cost;
import org.bevsweep.model.network.Label;
import org.bevsweep.model.network.Rating;
import org.bevsweep.model.network.Require;
import org.bevsweep.model.network.Role;
import org.bevsweep.model.network.Store;

/** A country's storage of one technology. {@code inGw} is zero if the technology cannot charge. */
public record Storage(String name, Technology technology, Bounds inGw, Bounds outGw, Bounds energyGwh)
        implements Equipment {
    public Storage {
        Require.name("A storage", name);
        checkArgument(
                technology.in().isPresent() || inGw.max() == 0,
                "The storage %s cannot charge, so its inGw must be 0",
                name);
        checkArgument(
                technology.admits(inGw, outGw, energyGwh),
                "The tied sizes of the storage %s contradict each other",
                name);
    }

    /** A store on a bus of its own, with a link to the grid and, if it can charge, one from the grid. */
    @Override
    public List<Component> components(CountryGrid grid) {
        Label label = new Label(name, Role.STORAGE);
        Bus own = new Bus(grid.country(), "storage", name);
        Function<Double, Rating.Tie> tie = factor -> new Rating.Tie(grid.country() + "." + name, factor);
        Optional<Rating.Tie> inverter = Optional.of(tie.apply(1.0)).filter(unused -> technology.oneInverter);
        Optional<Rating.Tie> output = inverter.or(() -> technology.durationHours.map(unused -> tie.apply(1.0)));
        Store store = new Store(
                label,
                own,
                grid.capacity(energyGwh, technology.energy).tied(technology.durationHours.map(tie)),
                technology.inflow.map(grid::gigawatts));
        Converter out = technology.out;
        Rating outRating = grid.capacity(outGw, out.cost()).tied(output);
        if (technology.in.isEmpty()) {
            return List.of(store, out.link(label, own, grid.power(), outRating));
        }
        Converter in = technology.in.get();
        Cost tieBreak = Cost.tieBreak(in.variableEurPerMwh() + out.variableEurPerMwh());
        return List.of(
                store,
                out.link(label, own, grid.power(), outRating, tieBreak),
                in.link(label, grid.power(), own, grid.capacity(inGw, in.cost()).tied(inverter)));
    }

    /**
     * What all storages of a technology share.
     *
     * @param inflow the weather series that fills it, if any
     * @param durationHours its energy over its output power, if that is fixed
     * @param oneInverter whether it charges and discharges with the same power
     */
    public record Technology(
            Optional<Converter> in,
            Converter out,
            CapacityCost energy,
            Optional<String> inflow,
            Optional<Double> durationHours,
            boolean oneInverter) {
        public Technology {
            durationHours.ifPresent(hours -> Require.number("durationHours", hours, Range.POSITIVE));
            checkArgument(in.isPresent() || !oneInverter, "A storage that cannot charge has no use for one inverter");
            checkArgument(
                    inflow.stream().allMatch(Weather::isPower),
                    "An inflow is a series that ends in _mw, and %s does not",
                    inflow.orElse(""));
        }

        /** Whether some sizes within these bounds keep to its duration and its inverter. */
        public boolean admits(Bounds inGw, Bounds outGw, Bounds energyGwh) {
            return Bounds.common(List.of(
                            outGw,
                            oneInverter ? inGw : outGw,
                            durationHours.map(energyGwh::per).orElse(outGw)))
                    .isPresent();
        }
    }
}
