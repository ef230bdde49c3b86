package org.bevsweep.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Weather;
import org.bevsweep.lp.LinearProgram;
import org.bevsweep.lp.LpBuilder;
import org.bevsweep.lp.Solution;
import org.bevsweep.lp.Verification;
import org.bevsweep.model.constraints.NetworkLp;
import org.bevsweep.model.constraints.SolvedNetwork;
import org.bevsweep.model.network.Bounds;
import org.bevsweep.model.network.Component;
import org.bevsweep.model.network.Investment;
import org.bevsweep.model.network.Network;
import org.bevsweep.model.pypsa.PypsaSystem;
import org.bevsweep.model.system.PowerSystem;
import org.jspecify.annotations.Nullable;

/** One scenario as a least-cost LP of investment and hourly dispatch. */
public final class PowerModel {
    private final NetworkLp equations;
    private final List<GroupCharging> cars;
    private final Optional<PypsaSystem> imported;
    private @Nullable LinearProgram lp;

    private PowerModel(
            Network network,
            List<GroupCharging> cars,
            Function<Investment, Bounds> sizes,
            Optional<PypsaSystem> imported) {
        this.imported = imported;
        equations = new NetworkLp(network, sizes);
        this.cars = cars;
    }

    public static PowerModel of(Network network) {
        return new PowerModel(network, List.of(), Investment::size, Optional.empty());
    }

    /**
     * The model of a system with its cars over the first {@code hours}.
     *
     * @throws InputException if the weather lacks a series that the system needs
     * @throws IllegalArgumentException if the weather or a profile is shorter than the horizon
     */
    public static PowerModel of(PowerSystem system, Weather weather, Fleet fleet, int hours) {
        Problems problems = new Problems();
        system.check(weather, problems);
        problems.throwIfAny();
        checkArgument(
                hours <= weather.hours(), "The horizon is %s hours, and the weather has %s", hours, weather.hours());
        PowerSystem withCars = system;
        List<GroupCharging> cars = new ArrayList<>();
        List<Component> atBuses = new ArrayList<>();
        for (VehicleGroup group : fleet.groups()) {
            GroupCharging charging = new GroupCharging(group, hours);
            cars.add(charging);
            if (system.imported().isPresent() && !system.countryNames().contains(group.country())) {
                atBuses.addAll(charging.components());
            } else {
                withCars = withCars.with(group.country(), charging);
            }
        }
        return new PowerModel(withCars.network(weather, hours, atBuses), cars, Investment::size, system.imported());
    }

    /**
     * The same model with all that it would choose fixed at a design's sizes, so that only the dispatch is left.
     *
     * @throws IllegalArgumentException if the design does not fit
     */
    public PowerModel dispatching(Design design) {
        List<String> misfits = design.misfits(equations.network());
        checkArgument(misfits.isEmpty(), "The design %s", String.join(", and ", misfits));
        return new PowerModel(equations.network(), cars, design.in(equations.network()), imported);
    }

    /** The LP's dimensions, without building it. */
    public LpBuilder.Size size() {
        return equations.builder().size();
    }

    /** The LP, built on the first call. */
    public LinearProgram lp() {
        if (lp == null) {
            lp = equations.builder().build();
        }
        return lp;
    }

    /**
     * The yearly results of a solution, which is verified first.
     *
     * @throws IllegalArgumentException if it is no optimum of this model
     */
    public Results results(Solution solution) {
        return check(solution).results();
    }

    /** Verifies a solution once, for those who want both the verdict and the results. */
    public CheckedSolution check(Solution solution) {
        Verification verification = Verification.of(lp(), solution);
        return new CheckedSolution(
                solution,
                verification,
                () -> new ResultReader(new SolvedNetwork(equations, solution, verification), cars),
                imported);
    }
}
