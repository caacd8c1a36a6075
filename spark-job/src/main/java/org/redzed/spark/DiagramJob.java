package org.redzed.spark;

import java.io.IOException;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.redzed.spark.job.Runner;

/**
 * The whole of {@code redzed run} inside your own Spark session: it reads the input, computes what
 * is new or changed, and stores it. It never ends the JVM or stops the session.
 *
 * <pre>{@code
 * Map<String, Object> summary =
 *     DiagramJob.run(spark, Map.of("input", "lake/scans", "id", "scan", "output", "out"));
 * }</pre>
 */
public final class DiagramJob {
  private DiagramJob() {}

  /**
   * Runs the job.
   *
   * @param options those of {@code redzed run}, apart from Spark's own, by name without the dashes.
   *     Each value counts as its text; a flag takes true, an option that repeats a list, and {@code
   *     read-option} a map
   * @return the fields that {@code --summary} writes, and the printed summary as {@code text}. Its
   *     {@code status} is 0, or 3 if more diagrams failed than {@code max-failures} allows
   * @throws IllegalArgumentException if an option is wrong, or does not fit the input or the output
   * @throws IllegalStateException if another run is writing to the output
   */
  public static Map<String, Object> run(SparkSession spark, Map<String, ?> options)
      throws IOException {
    return Runner.run(spark, null, options);
  }

  /** As {@link #run(SparkSession, Map)}, with a DataFrame in place of the option {@code input}. */
  public static Map<String, Object> run(Dataset<Row> rows, Map<String, ?> options)
      throws IOException {
    return Runner.run(rows.sparkSession(), rows, options);
  }
}
