package org.bevsweep.mobility.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.CsvWriter.CsvWriterRecord;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.bevsweep.inputs.EmobpyExport;
import org.bevsweep.inputs.ImmediateCharging;
import org.bevsweep.inputs.OutputFolder;
import org.bevsweep.inputs.Profile;
import org.bevsweep.inputs.Provenance;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.Source;

/** Writes profiles in the layout of emobpy's export, in MW and MWh for a single car. */
public final class EmobpyTables {
    // A quarter of a watt is the finest step of a generated series, so eight decimals lose nothing.
    private static final int DECIMALS = 8;
    private static final double LAST_DECIMALS_PER_KW = 1e5;

    /** A feasible profile, with the texts of emobpy's columns {@code info} and {@code code}. */
    public record ExportedCar(Profile profile, String info, String code) {}

    /** One quantity of all cars, under emobpy's name and DIETER's symbol. */
    private record ColumnGroup(String name, String symbol, List<Series> kilo, DoubleFunction<String> mega) {}

    private interface CellText {
        String of(ColumnGroup group, int car);
    }

    private final List<ExportedCar> cars;
    private final List<Series> chargedKwh;

    private EmobpyTables(List<ExportedCar> cars) {
        this.cars = cars;
        this.chargedKwh = each(EmobpyTables::chargedKwh);
    }

    /** Writes the folder as {@link OutputFolder#write} does. Profiles that were generated, or read in MW, read back to the last bit. */
    public static void write(List<ExportedCar> cars, Source source, Path folder) {
        EmobpyTables writer = new EmobpyTables(cars);
        OutputFolder.write(folder, new Provenance(source, Map.of()), hidden -> {
            writer.writeCars(hidden.resolve(EmobpyExport.CARS + ".csv"));
            writer.writeSeries(hidden.resolve(EmobpyExport.SERIES + ".csv"));
        });
    }

    private void writeCars(Path file) throws IOException {
        try (CsvWriter csv = open(file)) {
            csv.writeRecord(
                    "EV",
                    "efficiency_charge",
                    "efficiency_discharge",
                    "ev_start",
                    "ev_capacity",
                    "share_ev",
                    "Passed",
                    "info",
                    "code",
                    "ev_end");
            for (int i = 0; i < cars.size(); i++) {
                ExportedCar car = cars.get(i);
                Profile profile = car.profile();
                String level = decimal(startShare(profile, chargedKwh.get(i)), 6);
                csv.writeRecord(
                        profile.id(),
                        exact(profile.chargeEfficiency()),
                        exact(profile.dischargeEfficiency()),
                        level,
                        exactMega(profile.batteryKwh()),
                        decimal(1.0 / cars.size(), 16),
                        "True",
                        car.info(),
                        car.code(),
                        level);
            }
        }
    }

    private void writeSeries(Path file) throws IOException {
        List<ColumnGroup> groups = List.of(
                new ColumnGroup("Demand_MWh", "ev_ed", each(Profile::drivingKwh), EmobpyTables::exactMega),
                new ColumnGroup("Grid_connect_MW", "n_ev_p", each(Profile::ratingKw), EmobpyTables::exactMega),
                new ColumnGroup("immediate_MWh", "ev_ged_exog", chargedKwh, EmobpyTables::roundedMega));
        List<String> ids = each(Profile::id);
        try (CsvWriter csv = open(file)) {
            writeRow(csv, "", groups, (group, car) -> group.name());
            writeRow(csv, "", groups, (group, car) -> group.symbol());
            writeRow(csv, "", groups, (group, car) -> ids.get(car));
            writeRow(csv, "Hour", groups, (group, car) -> "");
            for (int hour = 0; hour < chargedKwh.get(0).hours(); hour++) {
                int row = hour;
                writeRow(
                        csv,
                        "h" + (hour + 1),
                        groups,
                        (group, car) -> group.mega().apply(group.kilo().get(car).at(row)));
            }
        }
    }

    private void writeRow(CsvWriter csv, String label, List<ColumnGroup> groups, CellText cell) {
        CsvWriterRecord row = csv.writeRecord().writeField(label);
        for (ColumnGroup group : groups) {
            for (int car = 0; car < cars.size(); car++) {
                row.writeField(cell.of(group, car));
            }
        }
        row.endRecord();
    }

    private static CsvWriter open(Path file) throws IOException {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file);
    }

    private <T> List<T> each(Function<Profile, T> part) {
        return cars.stream().map(ExportedCar::profile).map(part).toList();
    }

    /** Immediate charging on the battery's side, as emobpy gives it. */
    private static Series chargedKwh(Profile car) {
        Series gridKwh = ImmediateCharging.of(car).gridKwh();
        return Series.tabulate(car.hours(), hour -> car.chargeEfficiency() * gridKwh.at(hour));
    }

    /** The level at which that charging begins and ends the year. At its highest, the battery is full. */
    private static double startShare(Profile car, Series chargedKwh) {
        double gainKwh = 0;
        double highestKwh = 0;
        for (int hour = 0; hour < car.hours(); hour++) {
            gainKwh += chargedKwh.at(hour) - car.drivingKwh().at(hour);
            highestKwh = Math.max(highestKwh, gainKwh);
        }
        return 1 - highestKwh / car.batteryKwh();
    }

    /** The number that a reader's factor of 1,000 turns back into this one. Failing that, the nearest. */
    private static String exactMega(double kilo) {
        if (1000 * ((double) Math.round(kilo * LAST_DECIMALS_PER_KW) / (1000 * LAST_DECIMALS_PER_KW)) == kilo) {
            return roundedMega(kilo);
        }
        double mega = kilo / 1000;
        return exact(DoubleStream.of(mega, Math.nextDown(mega), Math.nextUp(mega))
                .filter(each -> 1000 * each == kilo)
                .findFirst()
                .orElse(mega));
    }

    private static String roundedMega(double kilo) {
        return plain(Math.round(kilo * LAST_DECIMALS_PER_KW), DECIMALS);
    }

    private static String decimal(double number, int decimals) {
        return plain(Math.round(number * StrictMath.pow(10, decimals)), decimals);
    }

    private static String exact(double number) {
        return BigDecimal.valueOf(number).toPlainString();
    }

    /** Always with a decimal point, so that pandas takes no column for whole numbers. */
    private static String plain(long digits, int decimals) {
        if (digits == 0) {
            return "0.0";
        }
        long kept = digits;
        int scale = decimals;
        for (; scale > 1 && kept % 10 == 0; scale--) {
            kept /= 10;
        }
        return BigDecimal.valueOf(kept, scale).toPlainString();
    }
}
