package org.bevsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bevsweep.inputs.Home;
import org.bevsweep.store.DuckDb;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/walkthrough.md as printed, over one day. Its Python and R need packages that a build cannot count on. */
@Tag("spark")
class WalkthroughTest {
    private static final Pattern PATH =
            Pattern.compile("synthetic|my-year|my-load\\.csv|(carbon|few|regret)(\\.conf)?");

    @TempDir
    Path dir;

    @Test
    void theCommandsLeadToATableThatTheQueryReadsWithTheFleetAsANumber() throws IOException {
        String page = Files.readString(Home.path().resolve("docs/walkthrough.md"));
        Iterator<String> sweeps = blocks(page, "hocon").iterator();
        for (String name : List.of("carbon.conf", "few.conf", "regret.conf")) {
            Files.writeString(dir.resolve(name), sweeps.next() + "inputs.hours = 24");
        }
        Files.write(
                dir.resolve("my-load.csv"),
                Stream.concat(
                                Stream.of("time,Load (MW)"),
                                IntStream.range(0, 8760).mapToObj(WalkthroughTest::row))
                        .toList());

        for (String command : blocks(page, "sh").stream().flatMap(String::lines).toList()) {
            Shell.Reply reply = Shell.run(Splitter.on(' ')
                    .splitToStream(command)
                    .skip(1)
                    .map(word -> PATH.matcher(word).matches() ? dir.resolve(word) : word)
                    .toArray());
            assertThat(reply.code()).as("%s: %s", command, reply.err()).isZero();
        }

        String query = blocks(page, "sql").get(0).replace("'carbon/", "'" + dir.resolve("carbon") + "/");
        assertThat(DuckDb.query(dir, query)).hasSize(6).first().asString().startsWith("bidirectional|50");
        assertThat(DuckDb.query(
                        dir.resolve("carbon"), "select distinct fleet / profiles from $results where fleet > 0"))
                .containsExactly("750000.0");
        assertThat(DuckDb.query(
                        dir.resolve("regret"),
                        "select design_profiles from $results where regret_eur_per_bev > 0 order by 1"))
                .containsExactly("5", "5", "20", "20");
    }

    /** A row like those of the page's script. */
    private static String row(int hour) {
        LocalDateTime time = LocalDateTime.of(2018, 1, 1, 0, 0).plusHours(hour);
        double mw = 66000 + 6000 * Math.cos(2 * Math.PI * hour / 8760) - 9000 * Math.cos(2 * Math.PI * (hour - 2) / 24);
        return time + "+01:00," + Math.round(mw * (time.getDayOfWeek().getValue() > 5 ? 0.85 : 1));
    }

    private static List<String> blocks(String page, String language) {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(page)
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
