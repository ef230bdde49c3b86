package org.bevsweep.sweep.solver;

import java.util.List;
import org.bevsweep.model.Results;
import org.bevsweep.schema.Capacity;
import org.bevsweep.schema.Commit;
import org.bevsweep.schema.Flow;
import org.bevsweep.schema.Totals;
import org.bevsweep.store.HourlyFile;

/** The model's results as the records that are stored. */
final class ResultRecords {
    private ResultRecords() {}

    static void fill(Commit commit, Results results) {
        commit.setCapacities(results.capacities().stream()
                .map(each -> new Capacity(
                        each.country(),
                        each.technology(),
                        each.kind().label(),
                        each.kind().unit(),
                        each.value()))
                .toList());
        commit.setEnergy(results.energy().stream()
                .map(each -> new Flow(
                        each.country(), each.technology(), each.quantity().label(), each.gwh()))
                .toList());
        Results.Costs costs = results.costs();
        commit.setTotals(Totals.newBuilder()
                .setObjectiveMeur(results.objectiveMeur())
                .setInvestmentMeur(costs.investmentMeur())
                .setFixedMeur(costs.fixedMeur())
                .setVariableMeur(costs.variableMeur())
                .setCarbonMeur(costs.carbonMeur())
                .setBevDischargeMeur(costs.bevDischargeMeur())
                .setLostLoadMeur(costs.lostLoadMeur())
                .setEmissionsMt(results.emissionsMt())
                .setLostLoadGwh(results.lostLoadGwh())
                .build());
    }

    static List<HourlyFile.Line> lines(List<Results.HourlySeries> series) {
        return series.stream()
                .map(each -> new HourlyFile.Line(
                        each.country(),
                        each.technology(),
                        each.quantity().label(),
                        each.quantity().unit(),
                        each.values()))
                .toList();
    }
}
