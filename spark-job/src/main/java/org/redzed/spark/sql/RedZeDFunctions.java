package org.redzed.spark.sql;

import org.apache.spark.sql.SparkSession;

/**
 * Adds the SQL functions to a running session. {@link RedZeDExtensions} does so from a setting.
 *
 * <pre>{@code
 * RedZeDFunctions.register(spark);
 * diagrams.selectExpr("dataset_id", "max_persistence(bars, 1)").show();
 * }</pre>
 */
public final class RedZeDFunctions {
  private RedZeDFunctions() {}

  /** Registers every function, in place of any of the same name. */
  public static void register(SparkSession spark) {
    Catalyst.register(spark);
  }
}
