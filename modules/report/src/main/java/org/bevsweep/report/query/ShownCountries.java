package org.bevsweep.report.query;

import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Table;
import com.google.common.collect.Tables;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.bevsweep.model.Setting;

/**
 * Whose capacities and dispatch a report shows: the country that the user names, or else in each setting of each variant
 * the country with the most cars, with the setting's overrides applied. Of several such, it is the first in the alphabet. A PyPSA network is shown as the sum of its buses.
 *
 * @param usual for any setting that {@code others} lacks
 * @param others by variant and setting
 */
public record ShownCountries(String usual, Table<String, String, String> others) {
    /** In place of a country: the sum over all. */
    public static final String ALL = "*";

    public static ShownCountries everywhere(String country) {
        return new ShownCountries(country, ImmutableTable.of());
    }

    /** From the settings by variant and name. */
    static ShownCountries ofCars(Table<String, String, Setting> settings) {
        Table<String, String, String> all =
                ImmutableTable.copyOf(Tables.transformValues(settings, ShownCountries::home));
        String first = all.values().stream().findFirst().orElse("");
        return Set.copyOf(all.values()).size() <= 1 ? everywhere(first) : new ShownCountries(first, all);
    }

    private static String home(Setting setting) {
        if (setting.system().imported().isPresent()
                && setting.system().countries().size() <= 1) {
            return ALL;
        }
        Map<String, Double> shares = setting.cars().shares();
        return Collections.max(
                setting.system().countryNames(), Comparator.comparing(name -> shares.getOrDefault(name, 0.0)));
    }

    /** Such as "DE", or "DE in main, FR in france". */
    public String names(SweepSlice slice) {
        List<Table.Cell<String, String, String>> covered = others.cellSet().stream()
                .filter(cell -> slice.hasVariant(Objects.requireNonNull(cell.getRowKey())))
                .filter(cell -> slice.setting().isEmpty() || slice.setting().equals(cell.getColumnKey()))
                .toList();
        List<String> countries =
                covered.stream().map(Table.Cell::getValue).distinct().toList();
        if (countries.size() <= 1) {
            return countries.isEmpty() ? usual : countries.get(0);
        }
        return covered.stream()
                .map(cell -> cell.getValue() + " in " + cell.getColumnKey())
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
