package org.bevsweep.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.config.Range;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.config.Value;

/** The configured technologies, which the countries refer to by name. */
record Catalogue(
        SortedMap<String, Generator.Technology> generators,
        SortedMap<String, Storage.Technology> storages,
        Hydrogen.Technology hydrogen) {
    static Catalogue read(Section model) {
        Set<String> taken = new TreeSet<>(Results.RESERVED_TECHNOLOGIES);
        BiFunction<String, Value, Value> unique = (name, value) -> {
            if (!taken.add(name)) {
                value.reject("the results already use this name for something else", "Choose another.");
            }
            return value;
        };
        return new Catalogue(
                model.get("generators")
                        .entries((name, value) -> unique.apply(name, value).section(Generator.Technology::read)),
                model.get("storages")
                        .entries((name, value) -> unique.apply(name, value).section(Storage.Technology::read)),
                model.get("hydrogen").section(Hydrogen.Technology::read));
    }

    Set<String> names() {
        Set<String> names = new TreeSet<>(generators.keySet());
        names.addAll(storages.keySet());
        names.add(Country.HYDROGEN);
        return names;
    }

    Country country(String name, Section section) {
        List<Generator> plants = installed(
                section.optional("generators-gw"),
                generators,
                (key, technology, size) -> new Generator(key, technology, Bounds.read(size)));
        List<Storage> stores = installed(
                section.optional("storages"),
                storages,
                (key, technology, sizes) -> sizes.section(each -> Storage.read(key, technology, each)));
        return new Country(
                name,
                plants,
                stores,
                section.optional("hydrogen").map(chain -> chain.section(sizes -> Hydrogen.read(hydrogen, sizes))));
    }

    /** Reads {@code from { to = MW }}, between the given countries. */
    static List<Interconnector> interconnectors(Value table, Set<String> countries) {
        List<Interconnector> links = new ArrayList<>();
        table.entries((from, row) -> row.entries((to, capacity) -> {
            for (String end : List.of(from, to)) {
                if (!countries.contains(end)) {
                    capacity.reject("there is no country \"" + end + "\"", Problems.suggestion(end, countries));
                }
            }
            if (from.equals(to)) {
                capacity.reject("it links a country to itself", "Remove it.");
            }
            return links.add(new Interconnector(from, to, capacity.number(Range.NON_NEGATIVE)));
        }));
        return links;
    }

    private interface Installer<T, R> {
        R install(String name, T technology, Value sizes);
    }

    private static <T, R> List<R> installed(Optional<Value> table, Map<String, T> known, Installer<T, R> installer) {
        List<R> installed = new ArrayList<>();
        table.ifPresent(sizes -> sizes.entries((name, size) -> size).forEach((name, size) -> {
            T technology = known.get(name);
            if (technology == null) {
                size.reject("there is no such technology", Problems.suggestion(name, known.keySet()));
            } else {
                installed.add(installer.install(name, technology, size));
            }
        }));
        return List.copyOf(installed);
    }
}
