package org.redzed.spark.job;

import java.util.Set;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.redzed.core.Internal;
import org.redzed.settings.Settings;
import org.redzed.spark.compute.Removal;
import org.redzed.spark.compute.Schedule;
import org.redzed.spark.compute.WorkPlan;
import org.redzed.spark.input.Input;
import org.redzed.spark.input.source.Inputs;
import org.redzed.spark.table.schema.DiagramRow;
import org.redzed.spark.table.schema.TableSchema;

/** The job on a DataFrame, with nothing stored. */
@Internal
public final class FrameJob {
  private static final double LONGEST_TASK_SECONDS = 10;

  private FrameJob() {}

  /** See {@code Diagrams.compute}. */
  public static Dataset<Row> diagrams(Dataset<Row> rows, Settings settings) {
    Input input = Inputs.of(rows, settings);
    SparkSession spark = rows.sparkSession();
    TableSchema schema = new TableSchema(input.tags().orderType(), input.tags().labelTypes());
    try (WorkPlan plan = WorkPlan.of(input, settings, null, Removal.PROVEN, Set.of())) {
      Schedule schedule =
          plan.schedule(spark.sparkContext().defaultParallelism(), LONGEST_TASK_SECONDS, null);
      JavaRDD<DiagramRow> diagrams = schedule.rows(0, schedule.taskSeconds().length);
      // Opening one task shuffles the work to all of them and computes nothing. The plan can then
      // go, so that a stream, which calls this for every batch, leaves nothing persisted.
      schedule.rows(0, 1).foreachPartition(unread -> {});
      return spark.createDataFrame(diagrams.map(schema::toRow), schema.diagrams());
    }
  }
}
