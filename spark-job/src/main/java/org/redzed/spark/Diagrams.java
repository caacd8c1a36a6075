package org.redzed.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.inline;

import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.redzed.spark.job.FrameJob;
import org.redzed.spark.options.SettingsOptions;

/**
 * Persistence diagrams of the datasets in a DataFrame, as {@code redzed run} computes them.
 *
 * <pre>{@code
 * Dataset<Row> diagrams = Diagrams.compute(points, Map.of("id", "shape", "max-dim", 2));
 * Dataset<Row> bars = Diagrams.bars(diagrams);
 * }</pre>
 */
public final class Diagrams {
  private Diagrams() {}

  /**
   * One row for each diagram, with the columns of the {@code diagrams} table and a null {@code
   * run_id}. A bad dataset is a row with a status and a message.
   *
   * <p>The call itself reads the rows, to place the work by its cost. The diagrams are computed by
   * each action on the result, so cache it if there are several.
   *
   * @param options those of {@code redzed run} that say what the input is, how to cut it and what
   *     to compute, by names such as {@code max-dim} or {@code max_dim}. Each value counts as its
   *     text, a flag takes true, and null leaves an option out
   * @throws IllegalArgumentException if an option is wrong or does not fit the columns
   */
  public static Dataset<Row> compute(Dataset<Row> rows, Map<String, ?> options) {
    return FrameJob.diagrams(rows, SettingsOptions.parse(options));
  }

  /** One row for each bar of some diagrams: the key, and then the bar's fields. */
  public static Dataset<Row> bars(Dataset<Row> diagrams) {
    return diagrams.select(
        col("dataset_id"), col("window_index"), col("sample_index"), inline(col("bars")));
  }
}
