package org.bevsweep.sweep.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bevsweep.inputs.InputException;
import org.bevsweep.schema.Scenario;
import org.bevsweep.schema.Variant;
import org.bevsweep.store.ResultTable;
import org.bevsweep.sweep.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VariantTableTest {
    private static final String CLEAN = """
            name,model.carbon-price-eur-per-t,model.interest-rate,model.countries.DE.generators-gw.solar,sweep.fleets
            base,,,,
            2030,62.5,0.05,"[0, 100]",
            small fleet,,,,5000000
            """;

    @TempDir
    Path dir;

    @Test
    void eachRowIsAVariantWhoseEmptyCellsKeepTheDefault() {
        SweepPlan table = plan(CLEAN, "");

        assertThat(table.plan().variants())
                .extracting(each -> each.getRowName().orElseThrow())
                .containsExactly("base", "2030", "small fleet");
        assertThat(ids(table))
                .containsAll(ids(Studies.tiny()))
                .containsAll(
                        ids(
                                Studies.tiny(
                                        "model { carbon-price-eur-per-t = 62.5, interest-rate = 0.05, countries.DE.generators-gw.solar = [0, 100] }")));
        assertThat(table.plan().scenarios())
                .filteredOn(each -> each.getFleet() == 5_000_000)
                .hasSize(2);
        assertThat(table.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFMy scenarios;;;;\r\nRun;model.carbon-price-eur-per-t;model.interest-rate;model.countries.DE.generators-gw.solar;sweep.fleets\r\nbase;;;;\r\n2030;62,5;5%;[0, 100];\r\nsmall fleet;;;;5.000.000\r\n;;;;\r\n",
                "\"\",\"name\",\"model.carbon-price-eur-per-t\",\"model.interest-rate\",\"model.countries.DE.generators-gw.solar\",\"sweep.fleets\",\"comment\"\n\"1\",\"base\",NA,NA,NA,NA,\"as it is\"\n\"2\",\"2030\",62.5,0.05,\"[0, 100]\",NA,NA\n\"3\",\"small fleet\",NA,NA,NA,5e+06,NA\n",
                ",model.carbon-price-eur-per-t,model.interest-rate,model.countries.DE.generators-gw.solar,sweep.fleets\nbase,,,,\n2030,62.5,0.05,\"[0, 100]\",\nsmall fleet,,,,5000000.0\n"
            })
    void tablesOfExcelRAndPandasGiveTheSameScenarios(String saved) {
        assertThat(ids(plan(saved, ""))).isEqualTo(ids(plan(CLEAN, "")));
    }

    @Test
    void itCombinesWithAxesAndItsNamesStayText() {
        SweepPlan sweep = plan(
                "name,model.interest-rate\n1.1,0.01\n1.10,0.02\n",
                "sweep.axes.co2 { key = model.carbon-price-eur-per-t, values = [1, 2] }");

        assertThat(sweep.plan().variants())
                .extracting(Variant::getVariant)
                .containsExactly(
                        "co2=1, row_name=1.1", "co2=1, row_name=1.10", "co2=2, row_name=1.1", "co2=2, row_name=1.10");
        assertThat(ResultTable.CAPACITIES.ddl(sweep.plan().variants())).contains("`row_name` string", "`co2` bigint");
    }

    @Test
    void pathsStartAtTheTable() {
        assertThatThrownBy(() -> plan("name,inputs.weather\ndry,years/2003\n", ""))
                .hasMessageContaining(dir.resolve("years/2003").toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name,model.interest-rate/a,0.1/a,0.2       | line 3: the name "a" is in line 2 already
            name,model.interest-rate/a,0.1/,0.2        | line 3: the row has no name
            name,model.interest-rate/a,0.1/b,high      | row 3, "b": model.interest-rate: "high" is not allowed
            name,model.interest-rat/a,0.1              | row 2, "a": model.interest-rat: unknown key
            name,model.interest-rate,colour/a,0.1,red  | column "colour": this key does not bear on
            name,model.interest-rate,model/a,0.1,0.2   | the column model.interest-rate sets this key too
            name,,model.interest-rate/a,7,0.1          | line 2, column 2: "7" stands under no key
            name,model.interest-rate/a,[0.1            | line 2, column model.interest-rate: "[0.1" cannot be read
            name;model.carbon-price-eur-per-t/a;1.500  | line 2, column model.carbon-price-eur-per-t: "1.500" may have a decimal mark
            model.interest-rate/0.1                    | no column has the rows' names
            name,rate/a,0.1                            | no row names any key
            name,model.interest-rate                   | there is no row below the header
            """)
    void faultsAreRefusedWithTheirPlace(String lines, String message) {
        assertThatThrownBy(() -> plan(lines.replace('/', '\n'), ""))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("cases.csv", message);
    }

    @Test
    void keyOfAnAxisCannotBeAColumnToo() {
        assertThatThrownBy(() -> plan(CLEAN, "sweep.axes.rate { key = model.interest-rate, values = [0.01, 0.02] }"))
                .hasMessageContaining("the axis rate has a key or the name of the table");
    }

    @Test
    void idleColumnsAndRepeatedLpsGetWarnings() {
        assertThat(plan("name,model.countries.FR.generators-gw.solar,model.interest-rate\na,,\nb,50,\nc,,0.02\n", "")
                        .warnings())
                .anyMatch(text -> text.contains("the column model.countries.FR.generators-gw.solar has no effect"))
                .anyMatch(text -> text.contains("the rows a and b give the same LPs"))
                .hasSize(2);
    }

    private SweepPlan plan(String table, String more) {
        try {
            Path file = Files.writeString(dir.resolve("cases.csv"), table);
            return Studies.tiny("sweep.table = " + ConfigUtil.quoteString(file.toString()), more);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> ids(SweepPlan sweep) {
        return sweep.plan().scenarios().stream().map(Scenario::getScenarioId).toList();
    }
}
