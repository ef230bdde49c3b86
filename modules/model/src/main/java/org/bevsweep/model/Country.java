package org.bevsweep.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bevsweep.inputs.Weather;

/** A country's equipment. Its name is also that of its file in a weather folder. */
public record Country(String name, List<Generator> generators, List<Storage> storages, Optional<Hydrogen> hydrogen) {
    static final String HYDROGEN = "hydrogen";

    /** The weather series that it needs. */
    public List<String> requiredSeries() {
        return Stream.of(
                        Stream.of(Weather.LOAD),
                        generators.stream().flatMap(plant -> plant.technology().availability().stream()),
                        storages.stream().flatMap(storage -> storage.technology().inflow().stream()))
                .flatMap(names -> names)
                .distinct()
                .sorted()
                .toList();
    }

    Country keeping(Predicate<String> technology) {
        return new Country(
                name,
                generators.stream()
                        .filter(plant -> technology.test(plant.name()))
                        .toList(),
                storages.stream()
                        .filter(storage -> technology.test(storage.name()))
                        .toList(),
                hydrogen.filter(chain -> technology.test(HYDROGEN)));
    }
}
