package org.bevsweep.sweep.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkEnv;
import org.apache.spark.sql.Row;
import org.bevsweep.inputs.InputException;
import org.bevsweep.store.ResultTable;
import org.bevsweep.sweep.Studies;
import org.bevsweep.sweep.run.FrozenRun;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("spark")
class ReadOnlySqlTest {
    @TempDir
    static Path dir;

    private static Views views;
    private static Path notes;

    @BeforeAll
    static void openAFolderOfThreeScenarios() throws IOException {
        views = Views.open(
                FrozenRun.freeze(Studies.tiny(""), dir.resolve("out")).folder().root());
        notes = Files.writeString(Files.createDirectory(dir.resolve("mine")).resolve("notes.csv"), "a\nb\nc\n");
    }

    @AfterAll
    static void close() {
        views.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "INSERT OVERWRITE DIRECTORY 'MINE' USING csv SELECT setting FROM scenarios",
                "/* SELECT */ insert overwrite local directory 'MINE' using csv values (1)",
                "WITH a AS (SELECT 1) INSERT OVERWRITE DIRECTORY 'MINE' USING csv SELECT * FROM a",
                "FROM scenarios INSERT OVERWRITE DIRECTORY 'MINE' USING csv SELECT setting INSERT INTO t SELECT fleet",
                "CREATE TEMPORARY VIEW v USING csv OPTIONS (path 'MINE'); INSERT OVERWRITE v VALUES ('x')",
                "INSERT OVERWRITE IDENTIFIER('cs' || 'v.`MINE`') VALUES ('x')",
                "CREATE TABLE t USING csv LOCATION 'MINE' AS SELECT 1",
                "CREATE DATABASE d LOCATION 'MINE'",
                "DROP TABLE IDENTIFIER('res' || 'ults')",
                "TRUNCATE TABLE results",
                "DELETE FROM results",
                "UPDATE results SET fleet = 1",
                "LOAD DATA INPATH 'MINE' INTO TABLE results",
                "ADD FILE 'MINE'",
                "CALL p()",
                "CREATE TEMPORARY FUNCTION f AS 'java.lang.Object'",
                "EXECUTE IMMEDIATE 'INSERT OVERWRITE DIRECTORY \"MINE\" USING csv SELECT 1'",
                "EXPLAIN INSERT OVERWRITE DIRECTORY 'MINE' USING csv SELECT 1",
                "SELECT TRANSFORM(setting) USING 'cat' FROM scenarios",
                "WITH a AS (SELECT TRANSFORM(1) USING 'cat') SELECT * FROM a",
                "CREATE TEMPORARY VIEW w AS SELECT TRANSFORM(1) USING 'cat'",
                "CACHE TABLE c AS SELECT TRANSFORM(1) USING 'cat'",
                "CREATE TEMPORARY FUNCTION g() RETURNS TABLE RETURN SELECT TRANSFORM(1) USING 'cat' AS a",
                "CREATE TEMPORARY FUNCTION h() RETURNS STRING RETURN (SELECT TRANSFORM(1) USING 'cat' AS a)",
                "DECLARE x = (SELECT TRANSFORM(1) USING 'cat' AS a)",
                "SELECT Reflect('java.lang.Math', 'abs', -1)",
                "SELECT try_reflect('java.lang.Math', 'abs', -1)",
                "SELECT 1 ORDER BY java_method('java.lang.Math', 'abs', -1)",
            })
    void whatCouldWriteIsRefused(String script) {
        assertThatThrownBy(() -> answer(script))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("only read", "--out");
        assertThat(notes).hasContent("a\nb\nc\n");
    }

    @Test
    void soAreScriptsComputedFunctionNamesAndConditions() {
        String script = "BEGIN INSERT OVERWRITE DIRECTORY '" + notes.getParent() + "' USING csv SELECT 1; END";
        assertThatThrownBy(() -> views.sql("query", script)).hasMessageContaining("only read");
        assertThatThrownBy(() -> answer(script)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> answer("SELECT IDENTIFIER('ref' || 'lect')('java.lang.Math', 'abs', -1)"))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> views.scenarioIds(
                        "--where", ResultTable.SCENARIOS, "setting IN (SELECT TRANSFORM('main') USING 'cat' AS a)"))
                .hasMessageContainingAll("--where", "only read");
        assertThatThrownBy(() -> views.scenarioIds(
                        "--where", ResultTable.SCENARIOS, "reflect('java.lang.Math', 'abs', -1) = '1'"))
                .hasMessageContaining("only read");
        assertThat(views.scenarioIds(
                        "--where", ResultTable.SCENARIOS, "profiles > (SELECT min(profiles) FROM scenarios)"))
                .hasSize(2);
        assertThat(notes).exists();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT 'INSERT OVERWRITE DIRECTORY' AS reflect FROM scenarios -- DROP TABLE results",
                "SELECT * FROM csv.`MINE`",
                "CREATE OR REPLACE TEMP VIEW m USING csv OPTIONS (path 'MINE'); TABLE m",
                "DECLARE n = 1; SET VAR n = 3; CREATE TEMP VIEW r AS SELECT * FROM range(9) WHERE id < n; FROM r",
                "DECLARE t = 'scenarios'; SELECT * FROM IDENTIFIER(t)",
                "CREATE TEMP FUNCTION twice(x INT) RETURNS INT RETURN 2 * x; SELECT twice(a) FROM VALUES 1, 2, 3 t(a)",
                "SET spark.sql.ansi.enabled = true; SET TIME ZONE 'UTC'; SHOW VIEWS; SHOW TABLES; DESCRIBE results;"
                        + " SHOW COLUMNS IN results; SHOW FUNCTIONS; EXPLAIN SELECT 1; DESCRIBE SELECT 1 a, 2 b, 3 c",
                "CACHE LAZY TABLE k AS SELECT 1; UNCACHE TABLE k; CLEAR CACHE; DROP VIEW k; VALUES 1, 2, 3",
                "WITH RECURSIVE c(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM c WHERE i < 3) SELECT * FROM c",
                "SELECT /*+ BROADCAST(b) */ DISTINCT id, rank() OVER w FROM range(5) JOIN range(9) b USING (id)"
                        + " GROUP BY ROLLUP (id) HAVING id >= 0 WINDOW w AS (ORDER BY id) ORDER BY 1 LIMIT 3 OFFSET 1",
                "SELECT * FROM (SELECT id, 1 k, 2 v FROM range(3)) PIVOT (sum(v) FOR k IN (1))",
                "SELECT * FROM (SELECT 1 a, 2 b, 3 c) UNPIVOT (v FOR k IN (a, b, c))",
                "SELECT x FROM range(1) LATERAL VIEW explode(transform(array(1, 2, 3), i -> i + 1)) e AS x",
                "FROM range(9) |> WHERE id < 4 |> SELECT id |> EXCEPT (SELECT 0) |> ORDER BY id",
            })
    void whatOnlyReadsIsAnswered(String script) {
        assertThat(answer(script)).hasSize(3);
    }

    @Test
    void theSessionsPortsAskForASecretThatIsInNoSetting() {
        String secret = SparkEnv.get().securityManager().getSecretKey();

        assertThat(SparkEnv.get().securityManager().isAuthenticationEnabled()).isTrue();
        assertThat(secret).hasSizeGreaterThan(30);
        assertThat(views.spark().sparkContext().getConf().toDebugString()).doesNotContain(secret);
        assertThat(answer("SET").toString()).doesNotContain(secret);
    }

    private static List<Row> answer(String script) {
        List<String> statements = Statements.of(
                        script.replace("MINE", dir.resolve("mine").toString()))
                .all();
        return Views.asking(
                "query",
                () -> statements.stream()
                        .map(statement -> views.sql("query", statement))
                        .toList()
                        .get(statements.size() - 1)
                        .collectAsList());
    }
}
