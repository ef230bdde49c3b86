package org.bevsweep.model.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Range;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.config.Value;
import org.bevsweep.model.network.TechnologyNames;
import org.bevsweep.model.system.Country;
import org.bevsweep.model.system.Equipment;
import org.bevsweep.model.system.Hydrogen;
import org.bevsweep.model.system.Plant;
import org.bevsweep.model.system.RenewableShare;
import org.bevsweep.model.system.Storage;

/**
 * The configured technologies, which the countries refer to by name.
 *
 * @param renewables the names of the generators that count as renewable
 * @param refused the names that were found to be taken already
 */
record TechnologyCatalogue(
        SortedMap<String, Plant.Technology> generators,
        SortedMap<String, Storage.Technology> storages,
        Hydrogen.Technology hydrogen,
        Set<String> renewables,
        Set<String> refused) {

    static final String RENEWABLE_SHARE = "min-renewable-share";

    static TechnologyCatalogue read(Section model) {
        Set<String> taken = new TreeSet<>(TechnologyNames.RESERVED);
        taken.add("");
        Set<String> refused = new TreeSet<>();
        BiFunction<String, Value, Value> unique = (name, value) -> {
            if (!taken.add(name)) {
                value.reject("the results already use this name for something else", "Choose another.");
                refused.add(name);
            }
            return value;
        };
        Set<String> renewables = new TreeSet<>();
        return new TechnologyCatalogue(
                model.get("generators")
                        .entries((name, value) -> unique.apply(name, value).section(plant -> {
                            if (plant.optional("renewable").map(Value::flag).orElse(false)) {
                                renewables.add(name);
                            }
                            return TechnologyReader.generator(plant);
                        })),
                model.get("storages")
                        .entries((name, value) -> unique.apply(name, value).section(TechnologyReader::storage)),
                model.get("hydrogen").section(TechnologyReader::hydrogen),
                renewables,
                refused);
    }

    Set<String> names() {
        Set<String> names = new TreeSet<>(generators.keySet());
        names.addAll(storages.keySet());
        names.add(TechnologyNames.HYDROGEN);
        return names;
    }

    /** A country with those of its technologies that are {@code kept}. */
    Country country(String name, Section section, Set<String> kept) {
        List<Equipment> equipment = new ArrayList<>();
        equipment.addAll(installed(
                section.optional("generators-gw"),
                generators,
                (key, technology, size) -> new Plant(key, technology, TechnologyReader.bounds(size))));
        equipment.addAll(installed(
                section.optional("storages"),
                storages,
                (key, technology, sizes) -> sizes.section(each -> TechnologyReader.sized(key, technology, each))));
        section.optional("hydrogen")
                .ifPresent(chain -> equipment.add(chain.section(sizes -> TechnologyReader.sized(hydrogen, sizes))));
        equipment.removeIf(each -> !kept.contains(each.name()));
        List<String> green = equipment.stream()
                .map(Equipment::name)
                .filter(renewables::contains)
                .toList();
        return new Country(
                name,
                equipment,
                section.optional(RENEWABLE_SHARE)
                        .map(share -> new RenewableShare(TechnologyReader.number(share, Range.FRACTION), green)));
    }

    private interface Installer<T> {
        Equipment install(String name, T technology, Value sizes);
    }

    private <T> List<Equipment> installed(Optional<Value> table, Map<String, T> known, Installer<T> installer) {
        List<Equipment> installed = new ArrayList<>();
        table.ifPresent(sizes -> sizes.entries((name, size) -> size).forEach((name, size) -> {
            T technology = known.get(name);
            if (technology == null) {
                size.reject("there is no such technology", Problems.suggestion(name, known.keySet()));
            } else if (!refused.contains(name)) {
                installed.add(installer.install(name, technology, size));
            }
        }));
        return installed;
    }
}
