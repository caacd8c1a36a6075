package org.redzed.spark.sql;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.internal.SQLConf;
import org.redzed.RedZeD;
import org.redzed.core.Budget;
import org.redzed.core.LimitExceededException;
import org.redzed.core.Options;
import org.redzed.dataset.Calculator;
import org.redzed.dataset.CheckedDataset;
import org.redzed.dataset.Gatherer;
import org.redzed.dataset.Outcome;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Barcode;
import org.redzed.rows.Status;
import org.redzed.settings.Settings;
import org.redzed.space.PointCloud;
import org.redzed.spark.input.frame.WholeCells;
import org.redzed.spark.runtime.Limits;

/** Runs the long computations within the calling task's memory, and stops when it is killed. */
final class TaskEngine {
  static final String MEMORY_LIMIT = "spark.redzed.sql.memoryLimit";

  /** Names the dataset in messages, and seeds its sample, as for a DataFrame with no id. */
  private static final String DATASET = "data";

  private TaskEngine() {}

  /** The diagram of the dataset in one cell. Bad data and limits give an outcome. */
  static Outcome diagram(Object cell, Settings settings) {
    Options options = settings.options();
    if (options.memoryLimit() == Long.MAX_VALUE) {
      options =
          Options.builder().timeLimit(options.timeLimit()).memoryLimit(requestedMemory()).build();
    }
    Limits limits = Limits.of(SparkEnv.get().conf(), options);
    Gatherer gatherer = new Gatherer(DATASET, settings, limits.memory());
    WholeCells.read(cell, DATASET, settings, gatherer::add);
    CheckedDataset dataset = gatherer.finish();
    if (dataset.diagramCount() != 1) {
      String message =
          "%s: these options make %s diagrams of it, not one; use %s"
              .formatted(DATASET, dataset.diagramCount(), TableFunction.NAME);
      return new Outcome(Status.INVALID, message, null, null, 0);
    }
    return new Calculator(settings, limits.memory(), limits.time(), killed()).compute(dataset, 0);
  }

  static List<Bar> rips(double[][] points, int maxDimension) {
    if (maxDimension < 0) {
      throw new IllegalArgumentException("max_dim must be 0 or more, not " + maxDimension);
    }
    Options options =
        Options.builder().maxDimension(maxDimension).memoryLimit(requestedMemory()).build();
    long limit = Limits.of(SparkEnv.get().conf(), options).memory();
    try {
      return new RedZeD().compute(PointCloud.of(points), options, budget(limit)).bars();
    } catch (LimitExceededException tooLarge) {
      // The engine's own remedies are options of the commands.
      throw new IllegalArgumentException(
          ("%s points to dimension %s need more than the %s limit; lower max_dim, raise %s"
                  + " and the heap, or use persistence_diagram with a threshold or a sample")
              .formatted(points.length, maxDimension, Budget.describe(limit), MEMORY_LIMIT),
          tooLarge);
    }
  }

  /** It needs little memory beyond the bars, which the task holds already. */
  static double distance(Barcode first, Barcode second, double p) {
    return first.wassersteinDistance(second, p, budget(Long.MAX_VALUE));
  }

  static double slicedDistance(Barcode first, Barcode second, int directions) {
    return first.slicedWassersteinDistance(second, directions, budget(Long.MAX_VALUE));
  }

  private static Budget budget(long memoryLimit) {
    return new Budget(memoryLimit, Options.NO_TIME_LIMIT, killed());
  }

  // There is no task when the optimiser evaluates a call on the driver.
  private static BooleanSupplier killed() {
    TaskContext task = TaskContext.get();
    return () -> task != null && task.isInterrupted();
  }

  private static long requestedMemory() {
    String setting = SQLConf.get().getConfString(MEMORY_LIMIT, "");
    if (setting.isEmpty()) {
      return Long.MAX_VALUE;
    }
    try {
      return Math.max(1, JavaUtils.byteStringAsBytes(setting));
    } catch (NumberFormatException notASize) {
      throw new IllegalArgumentException(
          MEMORY_LIMIT + " must be a size such as 512m or 2g, not " + setting, notASize);
    }
  }
}
