package org.bevsweep.report;

import com.google.common.collect.ImmutableMap;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.bevsweep.report.chart.Numbers;

/** Readers' words for what the tables name. A technology of the user's own keeps its name. */
final class Names {
    private static final Map<String, String> TECHNOLOGIES = ImmutableMap.<String, String>builder()
            .put("system", "System cost")
            .put("solar", "Solar PV")
            .put("wind_onshore", "Onshore wind")
            .put("wind_offshore", "Offshore wind")
            .put("run_of_river", "Run-of-river")
            .put("bioenergy", "Bioenergy")
            .put("ccgt", "Gas CCGT")
            .put("ocgt", "Gas OCGT")
            .put("lignite", "Lignite")
            .put("hard_coal", "Hard coal")
            .put("oil", "Oil")
            .put("other_fossil", "Other fossil")
            .put("nuclear", "Nuclear")
            .put("li_ion", "Li-ion")
            .put("reservoir", "Reservoir")
            .put("pumped_closed", "Closed pumped hydro")
            .put("pumped_open", "Open pumped hydro")
            .put("electrolyser", "Electrolyser")
            .put("h2_compressor", "H₂ compressor")
            .put("h2_cavern", "H₂ cavern")
            .put("h2_turbine", "H₂ turbine")
            .put("interconnector", "Imports")
            .put("bev", "Cars feeding back")
            .put("load", "Lost load")
            .buildOrThrow();
    private static final List<String> ORDER = List.copyOf(TECHNOLOGIES.keySet());
    private static final List<String> KINDS = List.of("cost", "out", "in", "energy");
    private static final List<String> STORAGES = List.of("li_ion", "reservoir", "pumped_closed", "pumped_open");

    /** The order above, and then the user's own. */
    static final Comparator<Fact> BY_TECHNOLOGY = Comparator.comparing(
            fact -> fact.text("technology"),
            Comparator.<String>comparingInt(name -> ORDER.contains(name) ? ORDER.indexOf(name) : ORDER.size())
                    .thenComparing(Comparator.naturalOrder()));

    static final Comparator<Fact> BY_CAPACITY =
            BY_TECHNOLOGY.thenComparingInt(fact -> KINDS.indexOf(fact.text("kind")));

    private Names() {}

    static String technology(Fact fact) {
        return TECHNOLOGIES.getOrDefault(fact.text("technology"), fact.text("technology"));
    }

    static String capacity(Fact fact) {
        return qualified(fact, " power out", " power in");
    }

    static String flow(Fact fact) {
        return qualified(fact, " discharging", " charging");
    }

    static String fleet(long cars) {
        return (cars >= 1_000_000 && cars % 1000 == 0
                        ? Numbers.rounded((double) cars / 1e6, 3) + " million"
                        : Numbers.rounded((double) cars, 0))
                + " cars";
    }

    static String duration(double seconds) {
        return seconds < 120
                ? Numbers.rounded(seconds, 1) + " s"
                : seconds < 7200
                        ? Numbers.rounded(seconds / 60, 1) + " min"
                        : Numbers.rounded(seconds / 3600, 1) + " h";
    }

    static String count(long number, String noun) {
        return Numbers.rounded((double) number, 0) + " " + noun + (number == 1 ? "" : "s");
    }

    private static String qualified(Fact fact, String out, String in) {
        String name = fact.text("technology");
        boolean storage = STORAGES.contains(name);
        boolean plain = !storage && ORDER.contains(name);
        return technology(fact)
                + switch (fact.text("kind")) {
                    case "out" -> storage ? out : "";
                    case "in" -> plain ? "" : in;
                    case "energy" -> plain ? "" : " energy";
                    default -> "";
                };
    }
}
