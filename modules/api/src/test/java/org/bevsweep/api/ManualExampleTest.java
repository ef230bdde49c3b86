package org.bevsweep.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import com.typesafe.config.Config;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.bevsweep.generator.cars.ProfileGenerator;
import org.bevsweep.inputs.Home;
import org.bevsweep.inputs.JavaPage;
import org.bevsweep.inputs.WeatherFolder;
import org.bevsweep.inputs.config.Configuration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs what docs/java.md shows. These are the Java names that are kept from one release to the next. */
@Tag("slow")
class ManualExampleTest {
    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(strings = {"An example", "A network of your own"})
    void anExamplePrintsWhatTheManualSays(String heading) throws IOException {
        assertThat(JavaPage.run(JavaPage.block(heading, "java"), dir)).isEqualTo(JavaPage.block(heading, "text"));
    }

    @Test
    void everyNameWorksWithThePrintedImports() throws IOException {
        Config config = Configuration.overDefaults(List.of(Configuration.text("profile-generator.count = 4", "test")));
        WeatherFolder.write(BuiltInInputs.WEATHER, dir.resolve("weather"));
        ProfileGenerator.of(config).profiles().write(dir.resolve("pool"));
        Files.createSymbolicLink(dir.resolve("regions"), Home.path().resolve("conf/networks/three-regions"));
        Files.writeString(dir.resolve("cap.conf"), "model.carbon-cap-mt = 1000");

        String output = JavaPage.run(JavaPage.block("Imports", "java") + everyName(), dir);

        assertThat(output.lines())
                .containsExactly(
                        "the engines agree: true",
                        "the first two profiles differ from the chosen two: true",
                        "hours of charging: 48",
                        "there is onshore wind: true",
                        "DE smart: 500000 cars, the bill adds up: true, feeds back: false",
                        "DE bidirectional: 500000 cars, the bill adds up: true, feeds back: true",
                        "DE has load and a price: true, a share's price: false",
                        "the price of a cap that does not bind: 0.00",
                        "warnings: 1",
                        "without time: TIMED_OUT",
                        "a network has its buses: 3",
                        "a bad value is refused: true",
                        "[none, smart, bidirectional, uncontrolled, smart_aggregate, bidirectional_aggregate]",
                        "[in, out, energy]",
                        "[out, in, curtailment, inflow, spill, stored, taken, demand, supply, flow, driving,"
                                + " profile_driving, residual_load, level, price]",
                        "[OPTIMAL, IMPRECISE, INFEASIBLE, UNBOUNDED, TIMED_OUT, OUT_OF_MEMORY, UNSUPPORTED]");
    }

    @Test
    void thatProgramMakesEveryCallThatThePageMentions() throws IOException {
        String page = JavaPage.text();
        String prose = page.substring(0, page.indexOf("## Beyond one scenario")).replaceAll("(?s)```.*?```", "");

        List<String> calls = Pattern.compile("[.`](\\w+\\()")
                .matcher(prose)
                .results()
                .map(call -> "." + call.group(1))
                .toList();

        assertThat(calls).contains(".representativeSample(", ".status(");
        assertThat(everyName()).contains(calls);
    }

    private static String everyName() throws IOException {
        return Resources.toString(Resources.getResource("EveryName.java.txt"), StandardCharsets.UTF_8);
    }
}
