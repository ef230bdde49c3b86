package org.bevsweep.model;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigObject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.config.Range;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.config.Value;

/** Everything under the configuration key {@code model}, as one resolved system for each setting. */
public record ModelParameters(SortedMap<String, PowerSystem> settings) {
    public static final String KEY = "model";

    /** Reads a resolved configuration. The result may be used only if no problem was found. */
    public static ModelParameters read(Config config, Problems problems) {
        return new ModelParameters(Section.read(config, KEY, problems, model -> {
            Shared shared = Shared.read(model);
            return model.get("settings")
                    .entries((name, value) -> value.section(setting -> setting.optional("overrides")
                            .map(overrides -> Section.read(merge(overrides, config), KEY, problems, Shared::read))
                            .orElse(shared)
                            .select(setting)));
        }));
    }

    private static Config merge(Value overrides, Config config) {
        Config base = config.withoutPath(KEY + ".settings");
        if (overrides.raw().orElseThrow() instanceof ConfigObject object) {
            return object.atKey(KEY).withFallback(base);
        }
        overrides.reject("not an object", "Give its keys in braces.");
        return base;
    }

    /** The parameters from which a setting selects. */
    private record Shared(
            Economics economics,
            Catalogue catalogue,
            SortedMap<String, Country> countries,
            List<Interconnector> interconnectors,
            Cars cars) {
        private record Cars(String country, double dischargeEurPerMwh) {}

        static Shared read(Section model) {
            Catalogue catalogue = Catalogue.read(model);
            SortedMap<String, Country> countries = model.get("countries")
                    .entries((name, value) -> value.section(section -> catalogue.country(name, section)));
            return new Shared(
                    Economics.read(model),
                    catalogue,
                    countries,
                    Catalogue.interconnectors(model.get("interconnectors-mw"), countries.keySet()),
                    model.get("cars")
                            .section(cars -> new Cars(
                                    cars.get("country")
                                            .oneOf(countries.keySet())
                                            .orElse(""),
                                    cars.get("discharge-eur-per-mwh").number(Range.NON_NEGATIVE))));
        }

        PowerSystem select(Section setting) {
            Value chosenCountries = setting.get("countries");
            Set<String> chosen = names(chosenCountries, countries.keySet());
            if (!cars.country.isEmpty() && !chosen.contains(cars.country)) {
                chosenCountries.reject(
                        "the cars' country " + cars.country + " is not among them",
                        "Add it, or set overrides.cars.country in this setting.");
            }
            Set<String> technologies = setting.optional("technologies")
                    .map(value -> names(value, catalogue.names()))
                    .orElse(catalogue.names());
            return new PowerSystem(
                    economics,
                    countries.values().stream()
                            .filter(country -> chosen.contains(country.name()))
                            .map(country -> country.keeping(technologies::contains))
                            .toList(),
                    interconnectors.stream()
                            .filter(link -> chosen.contains(link.from()) && chosen.contains(link.to()))
                            .toList(),
                    cars.country,
                    cars.dischargeEurPerMwh);
        }

        private static Set<String> names(Value list, Set<String> known) {
            return new TreeSet<>(list.list(value -> value.oneOf(known)).stream()
                    .flatMap(Optional::stream)
                    .toList());
        }
    }
}
