package org.bevsweep.model.pypsa;

import static org.bevsweep.inputs.network.KnownAttributes.CARRIERS;
import static org.bevsweep.inputs.network.KnownAttributes.CONSTRAINTS;
import static org.bevsweep.inputs.network.KnownAttributes.GENERATORS;
import static org.bevsweep.inputs.network.KnownAttributes.LINES;
import static org.bevsweep.inputs.network.KnownAttributes.LINKS;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.bevsweep.inputs.network.PypsaComponent;
import org.bevsweep.inputs.network.PypsaNetwork;
import org.bevsweep.lp.Hourly;
import org.bevsweep.model.network.Component;
import org.bevsweep.model.network.Dispatchable;
import org.bevsweep.model.network.YearlyLimit;
import org.bevsweep.model.network.YearlyLimit.Contribution;
import org.bevsweep.model.network.YearlyLimit.Measure;

/**
 * A PyPSA network's global constraints, and its limits on a generator's yearly output.
 *
 * @param parts for each of its components, the generator, link or store that it has become
 */
record PypsaLimits(PypsaNetwork pypsa, PypsaLabels labels, Map<PypsaComponent, Dispatchable> parts) {
    private static final String KIND = "global_constraint";

    /** PyPSA counts MWh and tonnes, and the model TWh and Mt. */
    private static final double MILLION = 1e6;

    List<YearlyLimit> all() {
        // PyPSA leaves out a constraint that no component has a part in.
        List<YearlyLimit> limits = pypsa.all(CONSTRAINTS)
                .map(each -> withSense(atMost(each), each.text("sense")))
                .filter(limit -> !limit.contributions().isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
        pypsa.all(GENERATORS)
                .forEach(plant -> ImmutableMap.of("e_sum_min", ">=", "e_sum_max", "<=")
                        .forEach((attribute, sense) -> {
                            if (Double.isFinite(plant.number(attribute))) {
                                Contribution output = new Contribution(
                                        Objects.requireNonNull(parts.get(plant)), 1 / plant.number("sign"));
                                limits.add(withSense(
                                        new YearlyLimit(
                                                attribute,
                                                plant.name(),
                                                List.of(output),
                                                plant.number(attribute) / MILLION),
                                        sense));
                            }
                        }));
        return limits;
    }

    private YearlyLimit atMost(PypsaComponent constraint) {
        String counted = constraint.text("carrier_attribute");
        Map<String, PypsaComponent> carriers = pypsa.byName(CARRIERS);
        return switch (constraint.text("type")) {
            case "primary_energy" -> {
                ToDoubleFunction<PypsaComponent> perFuel =
                        each -> Optional.ofNullable(carriers.get(labels.carrier(each)))
                                .map(carrier -> carrier.number(counted))
                                .orElse(0.0);
                yield onFuel(
                        counted.equals("co2_emissions") ? YearlyLimit.CARBON_CAP : KIND,
                        constraint,
                        plant -> Translation.fuelUse(plant, perFuel.applyAsDouble(plant)),
                        perFuel);
            }
            case "operational_limit" ->
                onFuel(
                        KIND,
                        constraint,
                        plant -> labels.carrier(plant).equals(counted)
                                ? Hourly.constant(1 / plant.number("sign"))
                                : Hourly.ZERO,
                        store -> labels.carrier(store).equals(counted) ? 1 : 0);
            case "transmission_volume_expansion_limit" -> onSizes(constraint, "length");
            default -> onSizes(constraint, "capital_cost");
        };
    }

    private YearlyLimit onFuel(
            String kind,
            PypsaComponent constraint,
            Function<PypsaComponent, Hourly> perOutput,
            ToDoubleFunction<PypsaComponent> perLevel) {
        IdentityHashMap<Component, PypsaComponent> sources = new IdentityHashMap<>();
        parts.forEach((source, part) -> sources.put(part, source));
        Function<Component, PypsaComponent> source = part -> Objects.requireNonNull(sources.get(part));
        return YearlyLimit.onFuel(
                kind,
                constraint.name(),
                List.copyOf(parts.values()),
                plant -> perOutput.apply(source.apply(plant)),
                store -> perLevel.applyAsDouble(source.apply(store)),
                constraint.number("constant") / MILLION);
    }

    /** The row is divided by its largest weight, so that it counts in GW. */
    private YearlyLimit onSizes(PypsaComponent constraint, String weight) {
        List<String> carriers = Splitter.on(',')
                .trimResults()
                .splitToList(CharMatcher.anyOf("[]()").removeFrom(constraint.text("carrier_attribute")));
        List<PypsaComponent> counted = parts.keySet().stream()
                .filter(each -> Set.of(LINES, LINKS).contains(each.list())
                        && each.isExtendable()
                        && each.number(weight) != 0
                        && carriers.contains(labels.carrier(each)))
                .toList();
        double largest = counted.stream()
                .mapToDouble(each -> Math.abs(each.number(weight)))
                .reduce(1, Math::max);
        return new YearlyLimit(
                KIND,
                constraint.name(),
                counted.stream()
                        .map(each -> new Contribution(
                                Objects.requireNonNull(parts.get(each)),
                                Measure.SIZE,
                                Hourly.constant(each.number(weight) / largest)))
                        .toList(),
                constraint.number("constant") / 1000 / largest);
    }

    private static YearlyLimit withSense(YearlyLimit limit, String sense) {
        if (!sense.equals(">=")) {
            return new YearlyLimit(
                    limit.kind(), limit.region(), limit.contributions(), limit.most(), !sense.equals("<="));
        }
        return new YearlyLimit(
                limit.kind() + "_floor",
                limit.region(),
                Lists.transform(
                        limit.contributions(),
                        each -> new Contribution(
                                each.component(), each.measure(), each.weight().times(-1))),
                -limit.most());
    }
}
