package org.bevsweep.cli.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.bevsweep.inputs.Hours;
import org.bevsweep.scenario.NumericalError;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Capacity;
import org.bevsweep.schema.Commit;
import org.bevsweep.schema.Scenario;
import org.bevsweep.schema.Totals;
import org.bevsweep.schema.Variant;
import org.bevsweep.schema.internal.Bill;
import org.bevsweep.schema.internal.Price;
import org.bevsweep.store.tables.CostPerCar;
import org.bevsweep.sweep.plan.SweepPlan;
import org.bevsweep.sweep.sql.TextTable;

/** What {@code solve} prints. */
public final class SolveOutput {
    private SolveOutput() {}

    public static ObjectNode json(SweepPlan sweep, Scenario scenario, Commit commit, Optional<Commit> reference) {
        Variant variant = sweep.plan().variant(scenario);
        ObjectNode object = JsonNodes.of(commit.getAttempt());
        object.remove(List.of("log", "series_id", "has_hourly", "variant"));
        for (var field : Totals.getClassSchema().getFields()) {
            object.set(
                    field.name(),
                    JsonNodes.node(commit.getTotals()
                            .map(totals -> totals.get(field.pos()))
                            .orElse(null)));
        }
        Optional<CostPerCar> cost = reference.flatMap(withoutCars -> CostPerCar.of(commit, withoutCars));
        object.put(
                        "reference_outcome",
                        reference.map(each -> each.getAttempt().getOutcome()).orElse(null))
                .put(
                        "reference_objective_meur",
                        reference.flatMap(CostPerCar::objectiveMeur).orElse(null))
                .put(CostPerCar.COLUMN, cost.map(CostPerCar::eur).orElse(null))
                .put(CostPerCar.ERROR_COLUMN, cost.flatMap(CostPerCar::errorEur).orElse(null));
        object.put("span_hours", variant.getSpanHours().orElse((double) Hours.PER_YEAR))
                .put("weather_synthetic", variant.getWeatherSynthetic())
                .put("pool_synthetic", variant.getPoolSynthetic());
        object.set("profile_ids", JsonNodes.node(sweep.plan().sample(scenario).getProfileIds()));
        object.set("capacities", JsonNodes.node(commit.getCapacities()));
        object.set("energy", JsonNodes.node(commit.getEnergy()));
        object.set("drivers", JsonNodes.node(commit.getBills().orElse(List.of())));
        object.set("prices", JsonNodes.node(commit.getPrices().orElse(List.of())));
        return object;
    }

    public static void print(Commit commit, Optional<Commit> reference, PrintWriter out) {
        Attempt attempt = commit.getAttempt();
        out.printf(
                Locale.ROOT,
                "%s: %s, in %.1f s%n",
                attempt.getOutcome(),
                TextTable.printable(attempt.getMessage()),
                attempt.getTotalSeconds().orElseThrow());
        commit.getTotals().ifPresent(totals -> {
            out.printf(
                    Locale.ROOT,
                    "%,.3f million EUR, %.2f Mt CO2 and %.2f GWh of lost load a year%n",
                    totals.getObjectiveMeur(),
                    totals.getEmissionsMt(),
                    Math.max(0, totals.getLostLoadGwh()));
            reference.ifPresent(withoutCars -> printCost(commit, withoutCars, out));
            out.println();
            printCapacities(commit.getCapacities(), out);
            printPrices(commit.getPrices().orElseThrow(), out);
            totals.getCapPriceEurPerT()
                    .ifPresent(price ->
                            out.println("The carbon cap adds " + number(price) + " EUR/t to the carbon price."));
            printBills(commit.getBills().orElseThrow(), out);
        });
    }

    /** The components of a PyPSA network are summed by bus and carrier, and may be small. */
    private static void printCapacities(List<Capacity> capacities, PrintWriter out) {
        boolean imported =
                capacities.stream().anyMatch(each -> each.getComponent().isPresent());
        Map<List<String>, Double> sums = new LinkedHashMap<>();
        capacities.forEach(each -> sums.merge(
                List.of(each.getCountry(), each.getTechnology(), each.getKind(), each.getUnit()),
                each.getValue(),
                Double::sum));
        TextTable table = new TextTable(
                List.of(imported ? "bus" : "country", imported ? "carrier" : "technology", "kind", "capacity", "unit"));
        sums.forEach((key, size) -> table.add(List.of(
                key.get(0),
                key.get(1),
                key.get(2),
                String.format(Locale.ROOT, imported ? "%.5f" : "%.2f", Math.max(0, size)),
                key.get(3))));
        table.print(out);
    }

    private static void printCost(Commit commit, Commit reference, PrintWriter out) {
        Optional<CostPerCar> cost = CostPerCar.of(commit, reference);
        if (cost.isEmpty()) {
            out.println("There is no cost per car, since the reference without cars ended as "
                    + reference.getAttempt().getOutcome() + ": "
                    + TextTable.printable(reference.getAttempt().getMessage()));
            return;
        }
        out.printf(
                Locale.ROOT,
                "Cost per car: %+,.1f EUR a year, against %,.3f million EUR without cars%n",
                cost.get().eur(),
                CostPerCar.objectiveMeur(reference).orElseThrow());
        cost.get()
                .errorEur()
                .filter(NumericalError::matters)
                .ifPresent(error -> out.printf(Locale.ROOT, "It has a numerical error of up to %,.1f EUR.%n", error));
    }

    private static void printPrices(List<Price> prices, PrintWriter out) {
        TextTable table = new TextTable(List.of("country", "load-weighted price, EUR/MWh"));
        prices.forEach(each -> table.add(List.of(each.getCountry(), number(each.getLoadWeightedEurPerMwh()))));
        out.println();
        table.print(out);
        prices.forEach(each -> each.getSharePriceEurPerMwh()
                .ifPresent(price -> out.println("The renewable share of " + TextTable.printable(each.getCountry())
                        + " adds " + number(price) + " EUR to each MWh that is not renewable.")));
    }

    private static void printBills(List<Bill> bills, PrintWriter out) {
        if (bills.isEmpty()) {
            return;
        }
        TextTable table = new TextTable(List.of(
                "country",
                "group",
                "cars",
                "charged GWh",
                "fed back GWh",
                "peak GW",
                "pays",
                "earns",
                "wear",
                "plug-ins a week"));
        bills.forEach(each -> table.add(List.of(
                each.getCountry(),
                each.getCarGroup(),
                String.format(Locale.ROOT, "%,.0f", each.getGroupCars()),
                number(each.getChargedGwh()),
                number(each.getFedBackGwh()),
                number(each.getPeakChargingGw()),
                number(each.getPaysEurPerBev()),
                number(each.getEarnsEurPerBev()),
                number(each.getDischargeCostEurPerBev()),
                number(each.getPlugInsPerWeek()))));
        out.println();
        out.println("The cars in a year, with money in EUR per car:");
        table.print(out);
        bills.forEach(each -> each.getTariffEurPerBev()
                .ifPresent(eur -> out.println("At its own tariff, a driver of the group " + each.getCarGroup() + " in "
                        + TextTable.printable(each.getCountry()) + " pays " + number(eur) + " EUR.")));
    }

    private static String number(Optional<Double> value) {
        return value.map(SolveOutput::number).orElse("not verified");
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%,.2f", Math.abs(value) < 0.005 ? 0 : value);
    }
}
