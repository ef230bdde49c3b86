package org.bevsweep.sweep.solver;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.Locale;
import org.bevsweep.model.CapacityKind;
import org.bevsweep.model.CountryPrices;
import org.bevsweep.model.Design;
import org.bevsweep.model.DriverBill;
import org.bevsweep.model.Quantity;
import org.bevsweep.model.Results;
import org.bevsweep.schema.Capacity;
import org.bevsweep.schema.Commit;
import org.bevsweep.schema.Flow;
import org.bevsweep.schema.FrozenDesign;
import org.bevsweep.schema.HourlyLine;
import org.bevsweep.schema.Totals;
import org.bevsweep.schema.internal.Bill;
import org.bevsweep.schema.internal.Price;

/** The model's results as the records that are stored. */
public final class ResultRecords {
    private ResultRecords() {}

    static void fill(Commit commit, Results results) {
        Totals totals = new Totals();
        results.totals().forEach((total, value) -> totals.put(total.label(), value));
        commit.setTotals(totals);
        commit.setCapacities(
                results.capacities().stream().map(ResultRecords::capacity).toList());
        commit.setEnergy(results.energy().stream().map(ResultRecords::flow).toList());
        commit.setBills(results.drivers().stream().map(ResultRecords::bill).toList());
        commit.setPrices(results.prices().stream().map(ResultRecords::price).toList());
    }

    /** The way back, for the capacities of a design. */
    public static Design design(FrozenDesign stored) {
        return new Design(Lists.transform(
                stored.getCapacities(),
                each -> new Results.Capacity(
                        each.getCountry(),
                        each.getTechnology(),
                        CapacityKind.valueOf(each.getKind().toUpperCase(Locale.ROOT)),
                        each.getValue(),
                        each.getComponent().orElse(""))));
    }

    static HourlyLine line(Results.HourlySeries series) {
        Quantity quantity = series.quantity();
        return new HourlyLine(
                series.country(),
                series.technology(),
                quantity.label(),
                quantity.unit(),
                Doubles.asList(series.values().toArray()),
                Strings.emptyToNull(series.component()));
    }

    private static Capacity capacity(Results.Capacity size) {
        return new Capacity(
                size.country(),
                size.technology(),
                size.kind().label(),
                size.kind().unit(),
                size.value(),
                Strings.emptyToNull(size.component()));
    }

    private static Flow flow(Results.Energy energy) {
        return new Flow(
                energy.country(),
                energy.technology(),
                energy.quantity().label(),
                energy.gwh(),
                Strings.emptyToNull(energy.component()));
    }

    private static Price price(CountryPrices prices) {
        return new Price(
                prices.country(),
                prices.loadGwh(),
                prices.loadWeightedEurPerMwh().orElse(null),
                prices.sharePriceEurPerMwh().orElse(null));
    }

    private static Bill bill(DriverBill bill) {
        return Bill.newBuilder()
                .setCountry(bill.country())
                .setCarGroup(bill.name())
                .setGroupCars(bill.cars())
                .setChargedGwh(bill.chargedGwh())
                .setFedBackGwh(bill.fedBackGwh())
                .setPeakChargingGw(bill.peakChargingGw())
                .setPaysEurPerBev(bill.paysEurPerCar().orElse(null))
                .setEarnsEurPerBev(bill.earnsEurPerCar().orElse(null))
                .setNetEurPerBev(bill.netEurPerCar().orElse(null))
                .setDischargeCostEurPerBev(bill.dischargeCostEurPerCar())
                .setOtherVehicles(bill.vehicles().orElse(null))
                .setTariffEurPerBev(bill.tariffEurPerCar().orElse(null))
                .setPlugInsPerWeek(bill.plugInsPerWeek())
                .setPluggedInPercent(bill.pluggedInPercent())
                .build();
    }
}
