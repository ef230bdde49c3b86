package org.bevsweep.inputs.network;

import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What a workflow such as PyPSA-Eur adds to the LP when it solves a network. None of it is in the file, but its meta has the workflow's configuration. */
public final class WorkflowConstraints {
    private static final Pattern SWITCHED_ON = Pattern.compile("\"(CCL|EQ|BAU|SAFE)\":\\s*(?!false|null|\\s)");

    private WorkflowConstraints() {}

    /** Their names. None if the network comes from no such workflow. */
    public static List<String> of(PypsaNetwork network) {
        // Python writes NaN and Infinity into this JSON, which parsers refuse.
        Predicate<String> has =
                pattern -> Pattern.compile(pattern).matcher(network.meta()).find();
        if (!has.test("\"solving\":\\s*\\{")) {
            return List.of();
        }
        Predicate<String> named = part ->
                network.components().stream().anyMatch(each -> each.name().contains(part));
        Map<String, Boolean> all = new LinkedHashMap<>();
        all.put("equal sizes of battery chargers and dischargers", named.test("battery charger"));
        all.put("one land potential for solar and solar-hsat", named.test("solar-hsat"));
        all.put("equal sizes of links and their reverses", named.test("-reversed"));
        all.put("the size ratios of heat stores", named.test("water tanks") || named.test("water pits"));
        all.put("transmission losses", has.test("\"transmission_losses\":\\s*([1-9]|true|\\{)"));
        SWITCHED_ON
                .matcher(network.meta())
                .results()
                .forEach(found -> all.put("the constraint " + found.group(1), true));
        all.put("an operational reserve", has.test("\"operational_reserve\":\\s*\\{[^}]*\"activate\":\\s*true"));
        all.put("load shedding", has.test("\"load_shedding\":\\s*([1-9]|true|\\{[^}]*\"enable\":\\s*true)"));
        all.put("whatever else its script solve_network.py adds", true);
        return List.copyOf(Maps.filterValues(all, Boolean::booleanValue).keySet());
    }
}
