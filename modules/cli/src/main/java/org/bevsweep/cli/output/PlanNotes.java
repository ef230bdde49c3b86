package org.bevsweep.cli.output;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import org.bevsweep.inputs.Hours;
import org.bevsweep.schema.Variant;
import org.bevsweep.store.NetworkSpan;

/** What a user should know about a sweep before trusting or starting it. */
public final class PlanNotes {
    private PlanNotes() {}

    public static void onHorizon(List<Variant> variants, PrintWriter to) {
        variants.stream()
                .flatMap(variant -> NetworkSpan.note(variant).stream())
                .distinct()
                .forEach(to::println);
        String horizons = variants.stream()
                .filter(variant -> variant.getSpanHours().isEmpty())
                .map(Variant::getHours)
                .filter(hours -> hours < Hours.PER_YEAR)
                .distinct()
                .sorted()
                .map(Object::toString)
                .collect(Collectors.joining(" or "));
        if (!horizons.isEmpty()) {
            to.println(
                    "The horizon is only the first " + horizons
                            + " hours, scaled to a year. It misses seasons and most long trips, so these numbers are a check and no finding.");
        }
    }

    public static void onSynthetic(List<Variant> variants, PrintWriter to) {
        if (variants.stream().anyMatch(Variant::getWeatherSynthetic)) {
            to.println(
                    "The weather year is synthetic. Give a real one with --weather; docs/importing.md says where from.");
        }
        if (variants.stream().anyMatch(Variant::getPoolSynthetic)) {
            to.println(
                    "The car profiles are synthetic, from the built-in generator. --pool takes an export of emobpy.");
        }
    }
}
