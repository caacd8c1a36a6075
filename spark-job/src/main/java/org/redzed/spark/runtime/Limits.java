package org.redzed.spark.runtime;

import java.io.Serializable;
import java.time.Duration;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.redzed.core.Internal;
import org.redzed.core.Options;

/**
 * The limits on reading one dataset and computing one diagram. Memory depends on the heap, so ask
 * for it on the executor.
 *
 * @param requestedMemory {@code Long.MAX_VALUE} for the task's share of the heap
 * @param time how long a diagram may take
 * @param executorCores 0 where an executor takes all the cores of its machine
 * @param taskCores those that Spark sets aside for each task
 */
@Internal
public record Limits(long requestedMemory, Duration time, int executorCores, double taskCores)
    implements Serializable {

  public static Limits of(JavaSparkContext context, Options options) {
    return of(context.getConf(), options);
  }

  public static Limits of(SparkConf conf, Options options) {
    String master = conf.get("spark.master", "");
    boolean local = master.equals("local") || master.startsWith("local[");
    // Only a standalone executor takes the whole machine unless it is told otherwise.
    int usual = master.equals("yarn") || master.startsWith("k8s:") ? 1 : 0;
    int cores = local ? localCores(master) : conf.getInt("spark.executor.cores", usual);
    return new Limits(
        options.memoryLimit(), options.timeLimit(), cores, conf.getDouble("spark.task.cpus", 1));
  }

  /** What was asked for, but never more than the heap can give. */
  public long memory() {
    return requestedMemory == Long.MAX_VALUE ? taskShare() : Math.min(requestedMemory, heapShare());
  }

  /** What every task of this JVM can have at once. */
  public long taskShare() {
    int cores = executorCores > 0 ? executorCores : Runtime.getRuntime().availableProcessors();
    return wholeMegabytes(heapShare() / Math.max(1, (long) (cores / taskCores + 1e-9)));
  }

  /** Whether only a larger heap would raise {@link #memory}. */
  public boolean isAllOfHeap() {
    return memory() == heapShare();
  }

  public double seconds() {
    return time.toNanos() / 1e9;
  }

  private static long heapShare() {
    return wholeMegabytes(HeapShare.besideSpark());
  }

  private static long wholeMegabytes(long bytes) {
    return Math.max(1, bytes >> 20) << 20;
  }

  // The forms are local, local[N], local[*], and the last two with a count of failures.
  private static int localCores(String master) {
    String threads = master.replaceFirst("local\\[?([0-9*]*).*", "$1");
    return threads.isEmpty() ? 1 : threads.equals("*") ? 0 : Integer.parseInt(threads);
  }
}
