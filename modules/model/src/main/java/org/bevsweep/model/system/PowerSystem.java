package org.bevsweep.model.system;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.TreeMultimap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Range;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.Weather;
import org.bevsweep.lp.Hourly;
import org.bevsweep.model.network.Component;
import org.bevsweep.model.network.Horizon;
import org.bevsweep.model.network.Network;
import org.bevsweep.model.network.Require;
import org.bevsweep.model.network.Role;
import org.bevsweep.model.network.YearlyLimit;
import org.bevsweep.model.pypsa.PypsaSystem;

/**
 * The countries of a setting and the rules between them: all that determines an optimum, apart from weather, cars and
 * horizon.
 *
 * @param carbonCapMt the most that all countries together may emit in a year
 * @param imported a PyPSA network, beside the countries or in their place
 */
public record PowerSystem(
        Economics economics,
        List<Country> countries,
        List<Interconnector> interconnectors,
        Optional<Double> carbonCapMt,
        Optional<PypsaSystem> imported) {
    public PowerSystem {
        countries = List.copyOf(countries);
        interconnectors = List.copyOf(interconnectors);
        List<String> names = countries.stream().map(Country::name).toList();
        Require.distinct("The names of the countries", names);
        for (Interconnector link : interconnectors) {
            checkArgument(
                    names.contains(link.from()) && names.contains(link.to()),
                    "%s leaves the countries %s",
                    link,
                    names);
        }
        carbonCapMt.ifPresent(cap -> Require.number("carbonCapMt", cap, Range.NON_NEGATIVE));
    }

    public List<String> countryNames() {
        return countries.stream().map(Country::name).toList();
    }

    /** The countries, and then the network's other buses of power: all places where cars can be. */
    public List<String> places() {
        return Stream.concat(countryNames().stream(), imported.stream().flatMap(each -> each.powerBuses().stream()))
                .distinct()
                .toList();
    }

    /** The PyPSA network, if the system consists of nothing else. Its snapshots are then the horizon. */
    public Optional<PypsaSystem> importedAlone() {
        return imported.filter(unused -> countries.isEmpty());
    }

    /** The system with further equipment in one of its countries. */
    public PowerSystem with(String country, Equipment added) {
        checkArgument(countryNames().contains(country), "%s is not one of the countries %s", country, countryNames());
        List<Country> extended =
                Lists.transform(countries, each -> each.name().equals(country) ? each.with(added) : each);
        return new PowerSystem(economics, extended, interconnectors, carbonCapMt, imported);
    }

    public PowerSystem withImported(UnaryOperator<PypsaSystem> change) {
        return new PowerSystem(economics, countries, interconnectors, carbonCapMt, imported.map(change));
    }

    /** Its network over the first so many hours, with further components at its buses. The weather must pass {@link #check}. */
    public Network network(Weather weather, int hours, List<Component> further) {
        return network((country, name) -> weather.get(country, name)::at, hours, further);
    }

    /** The names of the weather series that it needs, by country. They are those that its equipment asks for. */
    public SortedMap<String, List<String>> requiredSeries() {
        TreeMultimap<String, String> asked = TreeMultimap.create();
        new PowerSystem(economics, countries, interconnectors, carbonCapMt, Optional.empty()).outline(asked::put);
        return new TreeMap<>(Maps.transformValues(asked.asMap(), List::copyOf));
    }

    /** The role of each technology that its results name, apart from the cars. */
    public Map<String, Role> roles() {
        Map<String, Role> roles = new LinkedHashMap<>();
        outline()
                .components()
                .forEach(each ->
                        roles.put(each.label().technology(), each.label().role()));
        return roles;
    }

    /** The network of one hour in which all weather series are 0. */
    public Network outline() {
        return outline((country, series) -> {});
    }

    private Network outline(BiConsumer<String, String> askedFor) {
        return withImported(whole -> whole.averaged(1))
                .network(
                        (country, series) -> {
                            askedFor.accept(country, series);
                            return Hourly.ZERO;
                        },
                        1,
                        List.of());
    }

    private Network network(BiFunction<String, String, Hourly> weather, int hours, List<Component> further) {
        // The model's carbon price is that of its countries. A network by itself has all its costs in its file.
        Optional<Network> joined =
                imported.map(each -> each.network(hours, countries.isEmpty() ? 0 : economics.carbonEurPerTonne()));
        Horizon horizon = joined.filter(unused -> countries.isEmpty())
                .map(Network::horizon)
                .orElse(new Horizon(hours));
        List<Component> components = new ArrayList<>();
        List<YearlyLimit> limits = new ArrayList<>();
        for (Country country : countries) {
            Network own = country.network(
                    new CountryGrid(country.name(), economics, horizon, name -> weather.apply(country.name(), name)));
            components.addAll(own.components());
            limits.addAll(own.limits());
        }
        interconnectors.forEach(border -> components.add(border.link()));
        joined.ifPresent(network -> components.addAll(network.components()));
        components.addAll(further);
        carbonCapMt.ifPresent(cap -> limits.add(YearlyLimit.carbonCap(YearlyLimit.EVERYWHERE, components, cap)));
        joined.ifPresent(network -> limits.addAll(network.limits()));
        return new Network(
                horizon, components, limits, joined.map(Network::rules).orElse(List.of()));
    }

    /** Reports each plant or reservoir that must be paid for and can never run, as its series is 0 throughout. */
    public void checkIdle(Weather weather, Problems problems) {
        for (Country country : countries) {
            country.seriesOfGivenCapacities().forEach((technology, name) -> {
                Series series = weather.series().get(country.name(), name);
                if (series != null && series.sum() == 0) {
                    problems.add(
                            weather.source().description(),
                            country.name() + "/" + name + " is 0 in every hour, so the " + technology + " that "
                                    + country.name() + " is given would stand idle",
                            "Import the series, or set that capacity to 0 under model.countries." + country.name()
                                    + ".");
                }
            });
        }
    }

    /** Reports each series that it needs and the weather lacks. */
    public void check(Weather weather, Problems problems) {
        String place = weather.source().description();
        requiredSeries().forEach((country, names) -> {
            if (!weather.series().containsRow(country)) {
                problems.add(
                        place,
                        "there is no weather for " + country,
                        "Add " + country + ".csv, or choose a setting without that country.");
                return;
            }
            names.stream()
                    .filter(name -> !weather.series().contains(country, name))
                    .forEach(name -> problems.add(
                            place,
                            country + ".csv has no column " + name,
                            "Add it, or remove the technology that needs it from " + country + "."));
        });
    }
}
