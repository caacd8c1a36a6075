package org.redzed.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.inline;

import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.redzed.settings.Settings;
import org.redzed.spark.compute.Removal;
import org.redzed.spark.compute.Schedule;
import org.redzed.spark.compute.WorkPlan;
import org.redzed.spark.input.Input;
import org.redzed.spark.input.source.Inputs;
import org.redzed.spark.options.SettingsOptions;
import org.redzed.spark.table.DiagramRow;
import org.redzed.spark.table.TableSchema;

/**
 * Persistence diagrams of the datasets in a DataFrame, as {@code redzed run} computes them.
 *
 * <pre>{@code
 * Dataset<Row> diagrams = Diagrams.compute(points, Map.of("id", "shape", "max-dim", 2));
 * Dataset<Row> bars = Diagrams.bars(diagrams);
 * }</pre>
 */
public final class Diagrams {
  private static final double LONGEST_TASK_SECONDS = 10;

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
    Settings settings = SettingsOptions.parse(options);
    Input input = Inputs.of(rows, settings);
    SparkSession spark = rows.sparkSession();
    TableSchema schema = new TableSchema(input.tags().orderType(), input.tags().labelTypes());
    try (WorkPlan plan = WorkPlan.of(input, settings, null, Removal.PROVEN)) {
      Schedule schedule =
          plan.schedule(spark.sparkContext().defaultParallelism(), LONGEST_TASK_SECONDS, null);
      JavaRDD<DiagramRow> diagrams = schedule.rows(0, schedule.taskSeconds().length);
      // Opening one task shuffles the work to all of them and computes nothing. The plan can then
      // go, so that a stream, which calls this for every batch, leaves nothing persisted.
      schedule.rows(0, 1).foreachPartition(unread -> {});
      return spark.createDataFrame(diagrams.map(schema::toRow), schema.diagrams());
    }
  }

  /** One row for each bar of some diagrams: the key, and then the bar's fields. */
  public static Dataset<Row> bars(Dataset<Row> diagrams) {
    return diagrams.select(
        col("dataset_id"), col("window_index"), col("sample_index"), inline(col("bars")));
  }
}
