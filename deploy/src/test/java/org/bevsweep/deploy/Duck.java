package org.bevsweep.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** A results folder as DuckDB reads it, with no help from bevsweep. */
record Duck(Path folder) {
    /** The first column of a query on the tables scenarios, attempts and results. */
    List<String> column(String query) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = connection.createStatement()) {
            for (String table : List.of("scenarios", "attempts", "results")) {
                String files = (folder.resolve(table) + "/**/*.parquet").replace("'", "''");
                if (query.contains(" " + table)) {
                    statement.execute("create view " + table + " as from read_parquet('" + files + "')");
                }
            }
            List<String> values = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery(query)) {
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
            }
            return values;
        }
    }

    void assertEachSolvedOnce(int scenarios) throws SQLException {
        assertThat(column("select scenario_id from results where objective_meur > 0"))
                .hasSize(scenarios)
                .doesNotHaveDuplicates()
                .containsExactlyInAnyOrderElementsOf(column("select scenario_id from scenarios"));
        assertThat(column("select count(*) from results")).containsExactly(Integer.toString(scenarios));
    }
}
