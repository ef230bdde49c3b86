package org.bevsweep.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSortedMap;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.bevsweep.inputs.Range;
import org.bevsweep.model.network.Require;

/**
 * What the name of a strategy stands for: the share of the cars that follows each rule. A built-in strategy or a tariff is
 * the mix of itself alone.
 *
 * @param label the name in configuration and results
 * @param shares the built-in strategies first, and then the tariffs by name
 */
public record StrategyMix(String label, Map<ChargingRule, Double> shares) {
    /** The built-in strategies that users can mix. */
    public static final List<Strategy> PARTS = List.of(Strategy.BIDIRECTIONAL, Strategy.SMART, Strategy.UNCONTROLLED);

    public StrategyMix {
        Require.name("A mix", label);
        shares = ImmutableSortedMap.copyOf(
                shares,
                Comparator.comparing((ChargingRule part) ->
                                part.tariff().map(Tariff::label).orElse(""))
                        .thenComparing(ChargingRule::strategy));
        shares.forEach((part, share) -> Require.number("The share of " + part.label(), share, Range.POSITIVE));
        checkArgument(Require.sumsToOne(shares.values()), "The shares %s must sum to 1", shares);
        checkArgument(
                shares.size() == 1 || shares.keySet().stream().allMatch(part -> PARTS.contains(part.strategy())),
                "Only %s and tariffs can be mixed",
                PARTS);
    }

    public static StrategyMix of(ChargingRule alone) {
        return new StrategyMix(alone.label(), Map.of(alone, 1.0));
    }

    /** The label for a name that a user gave. That of a built-in strategy may be in any letter case. */
    public static String labelFor(String name) {
        return Strategy.labelled(name.strip().toLowerCase(Locale.ROOT))
                .map(Strategy::label)
                .orElse(name);
    }

    public boolean isBuiltIn() {
        return Strategy.labelled(label).isPresent();
    }

    public boolean hasCars() {
        return !shares.containsKey(Strategy.NONE);
    }

    /** Whether some of its cars follow such a rule. */
    public boolean has(Predicate<ChargingRule> kind) {
        return shares.keySet().stream().anyMatch(kind);
    }

    /** The same with its daily tariffs beginning at this hour of the day. */
    StrategyMix startingAt(int hourOfDay) {
        Map<ChargingRule, Double> moved = new HashMap<>();
        shares.forEach((rule, share) -> moved.put(
                rule instanceof Tariff tariff && tariff.daily()
                        ? new Tariff(tariff.label(), tariff.eurPerMwh().later(-hourOfDay), true)
                        : rule,
                share));
        return new StrategyMix(label, moved);
    }

    public List<Tariff> tariffs() {
        return shares.keySet().stream().flatMap(part -> part.tariff().stream()).toList();
    }
}
