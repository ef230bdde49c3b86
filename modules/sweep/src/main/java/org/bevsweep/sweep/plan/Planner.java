package org.bevsweep.sweep.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bevsweep.inputs.Profile;
import org.bevsweep.lp.LpBuilder;
import org.bevsweep.model.Fleet;
import org.bevsweep.model.PowerModel;
import org.bevsweep.model.PowerSystem;
import org.bevsweep.model.Strategy;
import org.bevsweep.schema.Plan;
import org.bevsweep.schema.Sample;
import org.bevsweep.schema.Scenario;
import org.bevsweep.store.Frozen;

/** Enumerates the scenarios of one variant, and gives each its identity. */
final class Planner {
    /** Raise it when the same parameters and inputs come to mean another LP, so that older results stop counting. */
    private static final int FORMULATION = 1;

    private static final double KWH_PER_GWH = 1e6;
    private static final double KWH_PER_TWH = 1e9;

    private record Cell(String setting, Strategy strategy, long fleet, int profiles, int sample) {
        static Cell reference(String setting) {
            return new Cell(setting, Strategy.NONE, 0, 0, 0);
        }
    }

    private record Draw(Cars cars, String fingerprint, Sample sample) {}

    private final World world;
    private final Set<String> takenIds;
    private final Map<List<Integer>, Draw> draws = new LinkedHashMap<>();
    private final Map<String, String> systemFingerprints = new HashMap<>();
    private final Map<String, String> referenceIds = new HashMap<>();
    private final Map<Cell, Long> columns = new HashMap<>();

    private Planner(World world, Set<String> takenIds) {
        this.world = world;
        this.takenIds = takenIds;
    }

    static Plan plan(List<World> worlds) {
        Plan plan = new Plan(worlds.stream().map(World::variant).toList(), new ArrayList<>(), new ArrayList<>());
        Set<String> takenIds = new HashSet<>();
        for (World world : worlds) {
            Planner planner = new Planner(world, takenIds);
            planner.cells().forEach(cell -> plan.getScenarios().add(planner.scenario(cell)));
            planner.draws.values().forEach(draw -> plan.getSamples().add(draw.sample));
        }
        return plan;
    }

    /** The LP of a scenario, or of any other with the same setting, strategy and N. */
    static LpBuilder.Size size(World world, String setting, Strategy strategy, int profiles) {
        Fleet fleet = new Fleet(strategy, 1, world.pool().profiles().subList(0, profiles));
        return PowerModel.of(
                        world.system(setting),
                        world.year().weather(),
                        fleet,
                        world.variant().getHours())
                .size();
    }

    /** The union of the grids. A reference comes before the scenarios that need it. */
    private Set<Cell> cells() {
        Set<Cell> cells = new LinkedHashSet<>();
        for (Grid grid : world.definition().grids()) {
            for (String setting : grid.settings().values()) {
                cells.add(Cell.reference(setting));
                for (Strategy strategy : grid.strategies().values()) {
                    for (long fleet : grid.fleets().values()) {
                        for (int profiles : grid.profiles().values()) {
                            if (strategy != Strategy.NONE && profiles > 0) {
                                grid.samples()
                                        .values()
                                        .forEach(sample ->
                                                cells.add(new Cell(setting, strategy, fleet, profiles, sample)));
                            }
                        }
                    }
                }
            }
        }
        return cells;
    }

    private Scenario scenario(Cell cell) {
        Draw draw = draws.computeIfAbsent(List.of(cell.profiles, cell.sample), unused -> draw(cell));
        String id = identity(cell, draw);
        double fleet = (double) cell.fleet;
        Scenario scenario = Scenario.newBuilder()
                .setScenarioId(id)
                .setReferenceId(referenceIds.computeIfAbsent(cell.setting, unused -> id))
                .setSetting(cell.setting)
                .setStrategy(cell.strategy.label())
                .setFleet(cell.fleet)
                .setProfiles(cell.profiles)
                .setSample(cell.sample)
                .setVariant(world.variant().getVariant())
                .setBatteryGwh(fleet * draw.cars.meanBatteryKwh() / KWH_PER_GWH)
                .setDrivingTwh(fleet * draw.cars.meanDrivingKwh() / KWH_PER_TWH)
                .setKeepsHourly(false)
                .setCountries(world.system(cell.setting).countries().size())
                .setLpColumns(columns.computeIfAbsent(
                        new Cell(cell.setting, cell.strategy, 0, cell.profiles, 0),
                        shape -> size(world, shape.setting, shape.strategy, shape.profiles)
                                .columns()))
                .build();
        if (cell.profiles > 0) {
            scenario.setCarsPerProfile(fleet / cell.profiles);
        }
        scenario.setKeepsHourly(world.definition().keepsHourly(scenario));
        return scenario;
    }

    /**
     * The variant's name is no part of it, so a new axis reuses what was solved at its old value. Two variants may then
     * share an LP, as two pools share a reference; the later one gets an id of its own.
     */
    private String identity(Cell cell, Draw draw) {
        String system = systemFingerprints.computeIfAbsent(cell.setting, setting -> {
            PowerSystem resolved = world.system(setting);
            return resolved.fingerprint() + world.year().fingerprint(resolved.requiredSeries());
        });
        String contents = List.of(
                        FORMULATION,
                        system,
                        world.variant().getHours(),
                        draw.fingerprint,
                        cell.strategy.label(),
                        cell.fleet,
                        cell.sample,
                        cell.setting)
                .toString();
        String id = Frozen.fingerprint(contents);
        return takenIds.add(id)
                ? id
                : Frozen.fingerprint(contents + world.variant().getVariant());
    }

    private Draw draw(Cell cell) {
        Cars cars = world.pool().sample(world.definition().seed(), cell.profiles, cell.sample);
        Sample.Builder sample = Sample.newBuilder()
                .setVariant(world.variant().getVariant())
                .setProfiles(cell.profiles)
                .setSample(cell.sample)
                .setProfileIds(cars.profiles().stream().map(Profile::id).toList());
        if (cell.profiles > 0) {
            sample.setMeanBatteryKwh(cars.meanBatteryKwh()).setMeanDrivingKwh(cars.meanDrivingKwh());
        }
        return new Draw(cars, cars.fingerprint(), sample.build());
    }
}
