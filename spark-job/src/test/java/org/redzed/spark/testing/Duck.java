package org.redzed.spark.testing;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** DuckDB, as a reader and a writer of Parquet that shares no code with Spark or with us. */
public final class Duck {
  private Duck() {}

  public static void execute(String sql) {
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw new AssertionError(sql, e);
    }
  }

  /**
   * The rows of a query, each as its cells' texts with a space between them. After FROM, the names
   * diagrams, bars and runs stand for the tables of an output.
   */
  public static List<String> query(Path output, String sql) {
    String resolved =
        sql.replaceAll(
            "FROM (diagrams|bars|runs)\\b", "FROM read_parquet('" + output + "/$1/*.parquet')");
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(resolved)) {
      List<String> lines = new ArrayList<>();
      while (rows.next()) {
        StringJoiner line = new StringJoiner(" ");
        for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
          line.add(rows.getString(column));
        }
        lines.add(line.toString());
      }
      return lines;
    } catch (SQLException e) {
      throw new AssertionError(resolved, e);
    }
  }
}
