package org.redzed.spark.sql;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.sql.SparkSession;

/** One query that calls every function in a task, and its answers, worked out by definition. */
public final class EveryFunction {
  private record Call(String sql, String answer) {}

  // The 3 by 4 rectangle has one loop, from its longer side to its diagonal: [4, 5).
  private static final String RECTANGLE =
      "SELECT rips_diagram(array(array(id, 0), array(3, 0), array(3, 4), array(0, 4)), 1) AS bars"
          + " FROM range(1)";

  private static final List<Call> CALLS =
      List.of(
          new Call("bars.death", "[3.0, 3.0, 4.0, Infinity, 5.0]"),
          new Call("truncate_bars(bars, 4.5).persistence", "[3.0, 3.0, 4.0, 4.5, 0.5]"),
          new Call("top_bars(bars, 0, 2).death", "[Infinity, 4.0]"),
          new Call("persistence_statistics(bars, 0).death_q3", "3.5"),
          new Call("euler_curve(bars, 2, 5, 4)", "[4, 2, 0, 1]"),
          new Call("round(sliced_wasserstein_distance(bars, array(), 1, 2), 6)", "0.5"),
          new Call(
              "persistence_diagram(array(1, 4), threshold => 2).bars.death",
              "[Infinity, Infinity]"),
          new Call(
              "(SELECT first(bars.death) FROM persistence_diagrams(TABLE(VALUES (1), (4))))",
              "[3.0, Infinity]"),
          new Call("total_persistence(bars, p => 2, dim => 0)", "34.0"),
          new Call("max_persistence(bars, 0)", "4.0"),
          new Call("round(persistence_entropy(bars, 0), 6)", "1.0889"),
          new Call("betti_curve(bars, 0, 2, 5, 4)", "[4, 2, 1, 1]"),
          new Call("persistence_landscape(bars, 0, 2, 1, 3, 3)", "[1.0, 2.0, 1.0, 1.0, 1.0, 0.0]"),
          new Call("persistence_silhouette(bars, 1, 1, 4, 5, 3)", "[0.0, 0.5, 0.0]"),
          new Call("persistence_image(bars, 1, 0.001, 1, 5, 4, 2)", "[0.0, 1.0, 0.0, 0.0]"),
          new Call("bottleneck_distance(bars, array(), 1)", "0.5"),
          new Call("wasserstein_distance(bars, truncate_bars(bars, 4.75), 1, 2)", "0.25"));

  private EveryFunction() {}

  /** Prints the answers in a session that has the extension, and then in one that registers. */
  public static void main(String[] arguments) {
    for (boolean extended : new boolean[] {true, false}) {
      SparkSession spark =
          SparkSession.builder()
              .master("local[1]")
              .config("spark.driver.host", "127.0.0.1")
              .config("spark.driver.bindAddress", "127.0.0.1")
              .config("spark.ui.enabled", false)
              .config("spark.sql.extensions", extended ? RedZeDExtensions.class.getName() : "")
              .getOrCreate();
      if (spark.catalog().functionExists("rips_diagram") != extended) {
        throw new AssertionError("only the extension's session should start with the functions");
      }
      if (!extended) {
        RedZeDFunctions.register(spark);
      }
      System.out.println(spark.version() + ": " + answers(spark));
      spark.stop();
    }
  }

  static String answers(SparkSession spark) {
    String[] columns =
        CALLS.stream().map(call -> "string(" + call.sql() + ")").toArray(String[]::new);
    return spark.sql(RECTANGLE).selectExpr(columns).collectAsList().get(0).mkString(" | ");
  }

  static String expected() {
    return CALLS.stream().map(Call::answer).collect(Collectors.joining(" | "));
  }
}
