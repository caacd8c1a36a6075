package org.redzed.spark.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** Reads an output with DuckDB, which shares no code with the writer. */
final class PlainReader {
  private static final Connection DUCKDB = connect();

  private PlainReader() {}

  /** Each row as its values joined by "|". A table is named like {@code $bars}. */
  static List<String> query(Path output, String sql) {
    String resolved = sql.replaceAll("\\$(diagrams|bars|runs)", "'" + output + "/$1/*.parquet'");
    List<String> rows = new ArrayList<>();
    try (Statement statement = DUCKDB.createStatement();
        ResultSet result = statement.executeQuery(resolved)) {
      while (result.next()) {
        List<String> values = new ArrayList<>();
        for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
          values.add(result.getString(i));
        }
        rows.add(String.join("|", values));
      }
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
    return rows;
  }

  static void execute(String sql) throws SQLException {
    try (Statement statement = DUCKDB.createStatement()) {
      statement.execute(sql);
    }
  }

  /** The diagrams as {@link Runs} spells them, after asserting that {@code bars} agrees. */
  static List<String> diagrams(Path output) {
    List<String> diagrams =
        query(output, "SELECT dataset_id || '=' || len(bars) FROM $diagrams ORDER BY 1");
    assertThat(query(output, "SELECT dataset_id || '=' || death::INT FROM $bars ORDER BY 1"))
        .isEqualTo(Runs.barsOf(diagrams));
    return diagrams;
  }

  private static Connection connect() {
    try {
      return DriverManager.getConnection("jdbc:duckdb:");
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
  }
}
