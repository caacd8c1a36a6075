package org.redzed.spark.table;

import java.util.Map;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.redzed.core.Internal;
import org.redzed.spark.runtime.SessionSettings;

/** The Spark settings under which our own tables are read and written. */
@Internal
public final class TableSettings {
  /** A task buffers a row group of each table beside the engine's memory, so these are small. */
  public static final long ROW_GROUP_BYTES = 16L << 20;

  private static final int MOST_LOG_TASKS = 50;

  private static final Map<String, String> WRITING =
      Map.of(
          // A commit deletes the files that it has read, so Spark must skip no part of one.
          "spark.sql.files.ignoreCorruptFiles",
          "false",
          "spark.sql.files.ignoreMissingFiles",
          "false",
          // Delta uses Spark's writer, which in Spark 3 refuses times before 1900.
          "spark.sql.parquet.datetimeRebaseModeInWrite",
          "CORRECTED",
          "spark.sql.parquet.int96RebaseModeInWrite",
          "CORRECTED",
          "parquet.block.size",
          String.valueOf(ROW_GROUP_BYTES),
          "parquet.page.size.row.check.min",
          "4",
          // Spark would expand a ${...} in a folder's name.
          "spark.sql.variable.substitute",
          "false",
          // A date widens to its midnight in UTC, and a time has its date in UTC.
          "spark.sql.session.timeZone",
          "UTC");

  private TableSettings() {}

  /** Runs work that reads the tables. A setting that the user has made stays. */
  public static <T> T reading(SparkSession spark, Supplier<T> work) {
    int logTasks = Math.min(MOST_LOG_TASKS, spark.sparkContext().defaultParallelism());
    Map<String, String> sizes =
        Map.of(
            // Spark decodes 4,096 rows at once, and one row here may hold a million bars.
            "spark.sql.parquet.columnarReaderBatchSize",
            "32",
            // Delta replays even the smallest log in 50 tasks.
            "spark.databricks.delta.snapshotPartitions",
            String.valueOf(logTasks));
    return SessionSettings.call(spark, SessionSettings.unset(spark, sizes), work);
  }

  static <T> T writing(SparkSession spark, Supplier<T> work) {
    return reading(spark, () -> SessionSettings.call(spark, WRITING, work));
  }
}
