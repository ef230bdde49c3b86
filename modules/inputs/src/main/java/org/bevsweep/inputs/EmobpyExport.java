package org.bevsweep.inputs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.bevsweep.inputs.config.Range;
import org.bevsweep.inputs.internal.folder.EmobpySeries;
import org.bevsweep.inputs.internal.folder.TableFiles;
import org.bevsweep.inputs.table.Faults;
import org.bevsweep.inputs.table.Row;
import org.bevsweep.inputs.table.Table;

/** A pool as the two tables that emobpy exports: the cars' hourly series, and their parameters. */
public final class EmobpyExport {
    public static final String SERIES = "bev_time_series";
    public static final String CARS = "bev_data_input";

    // The ends are less than a factor of 1,000 apart, so no battery is plausible in two units.
    private static final double MIN_BATTERY_KWH = 2;
    private static final double MAX_BATTERY_KWH = 1_500;

    /** Shares that are this close, relatively, are equal ones that were rounded. */
    private static final double SHARE_ROUNDING = 1e-3;

    private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");
    private static final Comparator<String> BY_NUMBER = Comparator.<String, String>comparing(id -> DIGITS.matcher(id)
                    .replaceAll(digits -> "0".repeat(18 - digits.group().length()) + digits.group()))
            .thenComparing(Comparator.naturalOrder());

    private record CarRow(
            String place, double capacity, double chargeEfficiency, double dischargeEfficiency, double share) {}

    private EmobpyExport() {}

    /**
     * The profiles in the order ev1, ev2, ..., ev10, or an {@link InputException} with the faults of both files.
     * Whether they are feasible is left to {@link Pool#reportInfeasible}.
     */
    public static Pool read(Path folder) {
        return read(folder, warning -> {});
    }

    /** The same, and passes on a sentence for what the files say and the pool leaves out. */
    public static Pool read(Path folder, Consumer<String> warnings) {
        Problems problems = new Problems();
        SortedMap<String, Path> files =
                TableFiles.in(folder, name -> name.equalsIgnoreCase(SERIES) || name.equalsIgnoreCase(CARS), problems);
        Optional<Map<String, CarRow>> cars = problems.attempt(() -> cars(file(folder, files, CARS)));
        Optional<EmobpySeries> series = problems.attempt(() -> EmobpySeries.read(file(folder, files, SERIES)));
        Optional<Source> source = problems.attempt(() -> Provenance.sourceOf(folder));
        problems.throwIfAny();
        Path carsFile = file(folder, files, CARS);
        Pool pool = new Pool(join(cars.orElseThrow(), series.orElseThrow(), carsFile), source.orElseThrow());
        unequalShares(cars.orElseThrow().values(), carsFile).ifPresent(warnings);
        return pool;
    }

    private static Optional<String> unequalShares(Collection<CarRow> cars, Path file) {
        DoubleSummaryStatistics shares = cars.stream()
                .mapToDouble(CarRow::share)
                .filter(Double::isFinite)
                .summaryStatistics();
        return shares.getMax() - shares.getMin() > SHARE_ROUNDING * Math.abs(shares.getMax())
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "%s: the values of share_ev differ, from %.4g to %.4g, but bevsweep weights all profiles equally."
                                + " For a kind of car to count more, give the pool more profiles of that kind.",
                        file,
                        shares.getMin(),
                        shares.getMax()))
                : Optional.empty();
    }

    /** NaN if there is none to be read: no result depends on it, so it is no fault. */
    private static double share(Row row, int column) {
        return column < 0
                ? Double.NaN
                : new Problems().attempt(() -> row.number(column)).orElse(Double.NaN);
    }

    private static Path file(Path folder, Map<String, Path> files, String name) {
        Path file = files.get(name);
        if (file == null) {
            throw new InputException(
                    folder,
                    "there is no " + name + ".csv",
                    "Give the folder to which emobpy's Export saved its files.");
        }
        return file;
    }

    private static Map<String, CarRow> cars(Path file) {
        Table table = Table.open(file);
        Row header = table.header("EV", "ev_capacity", "efficiency_charge", "efficiency_discharge");
        int id = header.indexOf("EV");
        int capacity = header.indexOf("ev_capacity");
        int charge = header.indexOf("efficiency_charge");
        int discharge = header.indexOf("efficiency_discharge");
        int share = header.indexOf("share_ev");
        Faults faults = new Faults(table);
        faults.checkDistinct(header);
        Map<String, CarRow> cars = new HashMap<>();
        int[] rows = {0};
        table.forEachBelow(header, row -> {
            if (++rows[0] > Limits.PROFILES) {
                throw new InputException(
                        table, "the pool is above the limit of " + Limits.PROFILES + " profiles", "Export fewer.");
            }
            faults.checkWidth(row, header);
            CarRow car = new CarRow(
                    row.place(),
                    faults.number(row, capacity, "ev_capacity", Range.POSITIVE),
                    faults.number(row, charge, "efficiency_charge", Range.EFFICIENCY),
                    faults.number(row, discharge, "efficiency_discharge", Range.EFFICIENCY),
                    share(row, share));
            if (row.key(id).isEmpty() || cars.put(row.key(id), car) != null) {
                String fault = row.key(id).isEmpty() ? "the car has no name" : row.key(id) + " is listed twice";
                faults.add(row.place(), fault, "Give each car one row, with a name of its own under EV.");
            }
        });
        faults.throwIfAny();
        return cars;
    }

    private static List<Profile> join(Map<String, CarRow> cars, EmobpySeries series, Path carsFile) {
        Faults faults = new Faults(carsFile);
        TreeSet<String> ids = new TreeSet<>(BY_NUMBER);
        ids.addAll(cars.keySet());
        ids.addAll(series.drivingKwh().keySet());
        List<Profile> profiles = new ArrayList<>();
        for (String id : ids) {
            CarRow car = cars.get(id);
            Series driving = series.drivingKwh().get(id);
            Series rating = series.ratingKw().get(id);
            if (car == null) {
                faults.add(carsFile, id + " has series, but no row here", "Add its row, or remove its columns.");
            } else if (driving == null || rating == null) {
                faults.add(car.place, id + " has no columns in " + SERIES, "Add its columns, or remove its row.");
            } else {
                double kwh = car.capacity * series.kwPerUnit();
                if (kwh < MIN_BATTERY_KWH || kwh > MAX_BATTERY_KWH) {
                    faults.add(
                            car.place,
                            String.format(
                                    Locale.ROOT, "in the unit of the series, %s has a battery of %.6g kWh", id, kwh),
                            "Give ev_capacity in the same unit as the series: kWh, MWh or GWh.");
                } else {
                    profiles.add(new Profile(id, kwh, car.chargeEfficiency, car.dischargeEfficiency, driving, rating));
                }
            }
        }
        faults.throwIfAny();
        return profiles;
    }
}
