package org.bevsweep.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.bevsweep.inputs.InputException;
import org.bevsweep.model.Strategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkRefusalsTest {
    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
    generators # name,bus,committable|gas,a,TRUE # generators "gas", committable # unit commitment
    links # name,bus0,bus1,committable|x,a,b,True # links "x", committable # unit commitment
    generators # name,bus,p_nom_mod|gas,a,5 # generators "gas", p_nom_mod # modular sizes
    lines # name,bus0,bus1,s_nom_mod|x,a,b,5 # lines "x", s_nom_mod # modular sizes
    stores # name,bus,marginal_cost_quadratic|x,a,0.1 # stores "x", marginal_cost_quadratic # quadratic costs
    generators-marginal_cost_quadratic # ,gas|0,0|1,2 # "gas", marginal_cost_quadratic # quadratic costs
    generators # name,bus,maintainable|gas,a,True # "gas", maintainable # maintenance
    links # name,bus0,bus1,delay2|x,a,b,1 # links "x", delay2 # delays
    transformers # name,bus0,bus1,phase_shift_max|x,a,b,9 # "x", phase_shift_max # phase shifters
    transformers # name,bus0,bus1,x,s_nom,phase_shift|x,a,b,1,1,9|y,a,b,1,1,0 # "x", phase_shift # phase shift in a loop
    storage_units # name,bus,p_set|x,a,3 # storage_units "x", p_set # set power
    stores # name,bus,sign|x,a,-1 # stores "x", sign # other units
    loads # name,bus,sign|town,a,1 # loads "town", sign # other units
    buses # name,nom_max_gas|a,5|b, # buses "a", nom_max_gas # capacities at a bus
    generators # name,bus,ramp_limit_up,p_init|gas,a,0.5,3 # "gas", p_init # before the first snapshot
    generators # name,bus,ramp_limit_up,up_time_before|gas,a,0.5,0 # "gas", up_time_before # before the first snapshot
    global_constraints # name,type|x,co2_atmosphere # global_constraints "x", type # co2_atmosphere
    global_constraints # name,type|x,tech_capacity_expansion_limit # "x", type # tech_capacity_expansion_limit
    global_constraints # name,investment_period|x,2030 # "x", investment_period # several periods
    investment_periods # period,objective|2030,1 # investment_periods.csv # several periods
    snapshots # ,period,timestep|0,2030,a|1,2040,a # snapshots.csv # several periods
    scenarios # scenario,weight|dry,1 # scenarios.csv # scenarios
    processes # name,bus0|x,a # processes.csv # processes
    generators-marginal_cost-pw # ,gas|0,1 # generators-marginal_cost-pw.csv # piecewise
    meta.json # {"solving": {"constraints": {"CCL": true, "EQ": false}}, "x": NaN} # the constraint CCL; whatever # --plain-network
    loads-p_set # ,town|0,10 # loads-p_set.csv: it has 1 row # the network has 2 snapshots
    loads-p_set # ,town|0,10|1,20|2,30 # loads-p_set.csv: it has 3 rows # a row for each snapshot
    loads-p_set # ,town|0,10|1, # loads "town", p_set # missing value
    loads-p_set # ,town|0,10|1,ten # loads-p_set.csv: line 3 # not a number
    loads-p_set # ,twon|0,10|1,20 # "twon", which is none of the loads # Did you mean "town"
    generators-p_nom # ,gas|0,1|1,2 # "gas", p_nom # cannot vary
    generators # name,bus|gas,c # "gas", bus # there is no bus "c"
    generators # name,bus|gas,a|gas,b # generators.csv: line 3 # two of the generators
    generators # name,bus,p_nom|gas,a,much # "gas", p_nom # Give a number
    generators # name,bus,p_nom,p_min_pu,p_max_pu|gas,a,9,0.6,0.5 # "gas", p_min_pu # above p_max_pu
    generators # name,bus,p_nom,p_set|gas,a,9,3 # "gas", p_set # a series
    generators # name,bus,capital_cost|gas,a,-3 # "gas", capital_cost # 0 or more
    generators-p_set # ,gas|0,101|1, # "gas", p_set # infeasible
    lines # name,bus0,bus1,type|x,a,b,rope # lines "x", type # not known
    snapshots # snapshot,objective|1,1|2,0 # snapshots # not above 0
    """)
    void whatIsNotUnderstoodIsRefusedByName(String file, String lines, String place, String fault) {
        assertRefused(CsvNetwork.in(dir).with(file, lines).scenario(), place, fault);
    }

    @Test
    void defaultsResultsUnknownColumnsAndInactiveComponentsAreNot() {
        CsvNetwork network = CsvNetwork.in(dir)
                .with(
                        "generators",
                        "name,bus,p_nom,marginal_cost,committable,ramp_limit_up,p_nom_opt,owner,active|gas,a,100,50,FALSE,1,7,me,|old,a,100,0,True,,,,False")
                .with("generators-p", ",gas|0,1")
                .with("notes", "anything");

        assertThat(CsvNetwork.total(network.scenario().engine(LpEngines.staged())))
                .isCloseTo(1500, withinPercentage(1e-4));
    }

    @Test
    void whatPypsaWouldTakeInSilenceGetsAWarning() {
        CsvNetwork network = CsvNetwork.in(dir)
                .with("generators", "name,bus,p_nom,Marginal Cost|gas,a,100,50")
                .with("lines", "name,bus0,bus1,x,active|old,a,b,1,False")
                .with("network", "name,pypsa_version|mine,1.10.0");

        assertThat(network.scenario().solve().orElseThrow().warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("PyPSA 1.10.0"),
                        second -> assertThat(second).contains("\"old\" is inactive"),
                        third -> assertThat(third).contains("Did you mean marginal_cost?"));
    }

    @Test
    void aWorkflowsNetworkIsSolvedOnceAcceptedAsPlain() {
        CarScenario plain = CsvNetwork.in(dir)
                .with("meta.json", "{\"solving\": {}}")
                .scenario()
                .set("model.settings.network.plain-network", true);

        assertThat(plain.solve().orElseThrow().warnings()).isEmpty();
    }

    @Test
    void aFileThatIsNoWholeNetworkIsNamedAsSuch() throws IOException {
        Path other = dir.resolve("other.nc");
        try (WritableHdfFile file = HdfFile.write(other)) {
            file.putDataset("temperature", new double[5000]);
        }
        byte[] whole = Files.readAllBytes(other);

        assertRefused(CarScenario.inNetwork(other), "other.nc", "no PyPSA network");
        for (int length : List.of(20, whole.length / 2)) {
            assertRefused(
                    CarScenario.inNetwork(Files.write(dir.resolve(length + ".nc"), Arrays.copyOf(whole, length))),
                    length + ".nc",
                    "cut short");
        }
        assertRefused(
                CarScenario.inNetwork(Files.writeString(dir.resolve("page.nc"), "<html>")),
                "page.nc",
                "no netCDF file");
        assertRefused(CarScenario.inNetwork(dir), dir.toString(), "no buses.csv");
        assertRefused(CarScenario.inNetwork(dir.resolve("gone.nc")), "gone.nc", "no such file");
    }

    @Test
    void keysThatMatchNothingAreRefused() {
        CarScenario scenario = CsvNetwork.in(dir).scenario();

        assertRefused(
                scenario.set("model.settings.network.scale.generators.gaz.p_nom", 2), "gaz", "Did you mean \"gas\"");
        assertRefused(
                scenario.set("model.settings.network.set.generators.gas.marginal_costs", 2),
                "marginal_costs",
                "Did you mean \"marginal_cost\"");
        assertRefused(scenario.set("model.cars.buses.c", 1), "model.cars.buses.c", "there is no bus");
        assertRefused(scenario.set("model.settings.network.countries", "DE"), "network", "8,760 hours");
    }

    @Test
    void carsNeedAnEvenStepOfWholeHours() {
        assertRefused(
                CsvNetwork.in(dir)
                        .withSteps("2030-01-01T00:00", Duration.ofMinutes(30), 48)
                        .scenario()
                        .cars(Strategy.SMART, 100, 1),
                dir.toString(),
                "whole number of hours");
    }

    private static void assertRefused(CarScenario scenario, String... parts) {
        assertThatThrownBy(scenario::solve).isInstanceOf(InputException.class).hasMessageContainingAll(parts);
    }
}
