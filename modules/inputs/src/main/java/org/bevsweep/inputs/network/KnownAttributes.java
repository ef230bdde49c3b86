package org.bevsweep.inputs.network;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lists and attributes that can change the optimum of PyPSA's {@code optimize}. Any other attribute is passed over. */
public final class KnownAttributes {
    public static final String BUSES = "buses";
    public static final String CARRIERS = "carriers";
    public static final String LOADS = "loads";
    public static final String GENERATORS = "generators";
    public static final String LINKS = "links";
    public static final String LINES = "lines";
    public static final String TRANSFORMERS = "transformers";
    public static final String STORAGE_UNITS = "storage_units";
    public static final String STORES = "stores";
    public static final String CONSTRAINTS = "global_constraints";
    static final String LINE_TYPES = "line_types";
    static final String TRANSFORMER_TYPES = "transformer_types";

    /** Lists that have no part in the LP. */
    static final Set<String> IDLE_LISTS = Set.of("sub_networks", "shapes", "shunt_impedances");

    public enum Type {
        NUMBER,
        FLAG,
        TEXT
    }

    /**
     * An attribute of the components of one list.
     *
     * @param usual its default, as a file would hold it
     * @param varies whether it may have a value for each snapshot
     * @param feature empty if it is understood, and else what it stands for, which is refused
     */
    public record Attribute(String usual, boolean varies, String feature) {
        public Type type() {
            return usual.matches("True|False")
                    ? Type.FLAG
                    : usual.matches("-?(\\d+|Infinity)|NaN") ? Type.NUMBER : Type.TEXT;
        }
    }

    private static final Pattern PORT = Pattern.compile("^(bus|efficiency|delay)\\d+$");
    private static final Map<String, Map<String, Attribute>> ALL = new TreeMap<>();

    // Each word is an attribute with its default. A tilde marks those that may vary by snapshot.
    static {
        String running =
                "marginal_cost~0 p_set~NaN p_min_pu~0 p_max_pu~1 efficiency~1 ramp_limit_up~NaN ramp_limit_down~NaN"
                        + " ramp_limit_start_up=NaN ramp_limit_shut_down=NaN p_init=NaN up_time_before=1";
        String storing = "bus= marginal_cost~0 marginal_cost_storage~0 standing_loss~0";
        String branch = "bus0= bus1= type= x=0 r=0 num_parallel=1 s_max_pu~1";
        add(BUSES, "", "carrier=AC v_nom=1");
        add(CARRIERS, "", "co2_emissions=0");
        add(LOADS, "", "bus= carrier= active=True p_set~0");
        add(GENERATORS, "", sized("p"), running, "bus= sign=1 e_sum_min=-Infinity e_sum_max=Infinity");
        add(LINKS, "", sized("p"), running, "bus0= bus1= length=0");
        add(LINES, "", sized("s"), branch, "length=0");
        add(TRANSFORMERS, "", sized("s"), branch, "tap_ratio=1 tap_position=0 phase_shift=0");
        add(STORES, "", sized("e"), storing, "e_min_pu~0 e_max_pu~1 e_initial=0 e_cyclic=False e_set~NaN");
        add(
                STORAGE_UNITS,
                "",
                sized("p"),
                storing,
                "p_min_pu~-1 p_max_pu~1 max_hours=1 efficiency_store~1 efficiency_dispatch~1",
                "inflow~0 spill_cost~0 state_of_charge_initial=0 cyclic_state_of_charge=False state_of_charge_set~NaN",
                "p_dispatch_set~NaN p_store_set~NaN");
        add(CONSTRAINTS, "", "type=primary_energy carrier_attribute=co2_emissions sense=== constant=0");
        add(LINE_TYPES, "", "r_per_length=0 x_per_length=0");
        add(TRANSFORMER_TYPES, "", "s_nom=0 vsc=0 vscr=0 phase_shift=0 tap_neutral=0 tap_step=0");

        for (String list : List.of(GENERATORS, LINKS, LINES, TRANSFORMERS, STORES, STORAGE_UNITS)) {
            add(list, "modular sizes", nominal(list) + "_mod=0");
        }
        for (String list : List.of(GENERATORS, LINKS, STORES, STORAGE_UNITS)) {
            add(list, "quadratic costs", "marginal_cost_quadratic~0");
        }
        for (String list : List.of(GENERATORS, LINKS)) {
            add(list, "unit commitment", "committable=False");
            add(list, "maintenance", "maintainable=False");
        }
        for (String list : List.of(STORES, STORAGE_UNITS)) {
            add(list, "a set power of a storage", "p_set~NaN");
            add(list, "a storage in other units", "sign=1");
        }
        add(LOADS, "a load in other units", "sign=-1");
        add(LINKS, "delays", "delay=0");
        add(TRANSFORMERS, "phase shifters", "phase_shift_min=0 phase_shift_max=0");
        add(CONSTRAINTS, "several periods", "investment_period=NaN");
    }

    private KnownAttributes() {}

    /** The lists that are understood. */
    public static Set<String> lists() {
        return ALL.keySet();
    }

    /** The attributes of a list, without a link's further ports. */
    public static Map<String, Attribute> of(String list) {
        return ALL.getOrDefault(list, Map.of());
    }

    public static Optional<Attribute> find(String list, String attribute) {
        if (list.equals(BUSES) && attribute.matches("nom_(min|max)_.*")) {
            return Optional.of(new Attribute("NaN", false, "a limit on the capacities at a bus"));
        }
        Matcher port = PORT.matcher(attribute);
        return Optional.ofNullable(of(list).get(
                        list.equals(LINKS) && port.matches() ? port.group(1).replace("bus", "bus0") : attribute));
    }

    /** The attribute that holds a component's size. */
    public static String nominal(String list) {
        return switch (list) {
            case STORES -> "e_nom";
            case LINES, TRANSFORMERS -> "s_nom";
            default -> "p_nom";
        };
    }

    private static String sized(String letter) {
        return "#_nom=0 #_nom_extendable=False #_nom_min=0 #_nom_max=Infinity #_nom_set=NaN".replace("#", letter)
                + " carrier= active=True capital_cost=0 overnight_cost=NaN discount_rate=NaN lifetime=Infinity fom_cost=0";
    }

    private static void add(String list, String feature, String... words) {
        for (String word : Splitter.on(' ').split(String.join(" ", words))) {
            int end = CharMatcher.anyOf("=~").indexIn(word);
            ALL.computeIfAbsent(list, unused -> new TreeMap<>())
                    .put(
                            word.substring(0, end),
                            new Attribute(word.substring(end + 1), word.charAt(end) == '~', feature));
        }
    }
}
