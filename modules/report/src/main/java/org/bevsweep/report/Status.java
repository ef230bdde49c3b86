package org.bevsweep.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.bevsweep.report.chart.Numbers;

/** What a reader must know before trusting the results. */
final class Status {
    private static final int YEAR_HOURS = 8760;

    private Status() {}

    /** The sweep's settings, the paper's main one first. */
    static List<String> settings(Findings findings) {
        return findings.of(Query.PROGRESS).distinct("setting").stream()
                .sorted(Comparator.comparing((String name) -> !name.equals("main"))
                        .thenComparing(name -> name))
                .toList();
    }

    /** For the top of the page and for the terminal. */
    static List<String> warnings(Findings findings) {
        List<String> warnings = new ArrayList<>();
        Facts progress = findings.of(Query.PROGRESS);
        if (progress.sum("solved") < progress.sum("planned")) {
            warnings.add("The sweep is not complete: " + solved(progress) + ", " + progress.sum("waiting")
                    + " waiting or running, " + progress.sum("failed") + " failed. Figures show the solved ones only."
                    + " If it has stopped, the same command carries on, and bevsweep rerun retries failures.");
        }
        Facts references = progress.where("strategy", "none").where(fact -> fact.whole("solved") == 0);
        if (!references.isEmpty()) {
            warnings.add("No differences can be shown where the reference is not solved: "
                    + references.stream().map(fact -> Scope.of(fact).words()).collect(Collectors.joining("; ")) + ".");
        }
        Facts inputs = findings.of(Query.INPUTS);
        if (any(inputs, "weather_synthetic")) {
            warnings.add(
                    "The weather year is synthetic. For results to publish, bring in ENTSO-E's Pan-European Climate"
                            + " Database with bevsweep weather import and give it as --weather; docs/inputs.md says how.");
        }
        if (any(inputs, "pool_synthetic")) {
            warnings.add("The car profiles are synthetic, from the built-in generator. Give an export of emobpy as"
                    + " --pool; docs/inputs.md says how.");
        }
        if (!shortHorizons(inputs).isEmpty()) {
            warnings.add(
                    "The horizon is only the first " + shortHorizons(inputs) + " hours, scaled to a year. It misses"
                            + " seasons and most long trips, so its answer does not carry over to a whole year.");
        }
        Facts losing = findings.of(Query.TROUBLE).where(fact -> fact.has("lost_load_gwh"));
        if (!losing.isEmpty()) {
            warnings.add("Load is lost in " + Names.count(losing.list().size(), "scenario") + ", up to "
                    + Numbers.brief(losing.first().number("lost_load_gwh"))
                    + " GWh a year. Its price is part of their cost.");
        }
        return warnings;
    }

    /** The lines beneath a figure, which stay with it when the file is used elsewhere: what it shows, and its limits. */
    static String footnote(Findings findings, Figure figure) {
        Scope scope = figure.scope();
        Facts inputs = findings.of(Query.INPUTS).where("variant", scope.variant());
        Facts progress = findings.of(Query.PROGRESS).where(fact -> scope.covers(Scope.of(fact)));
        boolean hasCars = figure.caption().query() != Query.REFERENCES;
        boolean partial = progress.sum("solved") < progress.sum("planned");
        String subject = scope.words().isEmpty() ? "" : StringUtils.capitalize(scope.words()) + ".";
        String limits = joined(
                " ",
                shortHorizons(inputs).isEmpty() ? "" : "First " + shortHorizons(inputs) + " hours only.",
                any(inputs, "weather_synthetic") ? "Synthetic weather." : "",
                hasCars && any(inputs, "pool_synthetic") ? "Synthetic car profiles." : "",
                partial && figure.caption().topic() != Topic.SAMPLES ? solved(progress) + "." : "");
        return joined("\n", joined(" ", subject, figure.note()), limits);
    }

    static String solved(Facts progress) {
        return Numbers.rounded((double) progress.sum("solved"), 0) + " of "
                + Names.count(progress.sum("planned"), "scenario") + " solved";
    }

    private static String joined(String separator, String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }

    private static boolean any(Facts inputs, String column) {
        return inputs.stream().anyMatch(fact -> fact.holds(column));
    }

    private static String shortHorizons(Facts inputs) {
        return String.join(
                " or ", inputs.where(fact -> fact.whole("hours") < YEAR_HOURS).distinct("hours"));
    }
}
