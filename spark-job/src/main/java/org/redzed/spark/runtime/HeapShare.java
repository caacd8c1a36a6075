package org.redzed.spark.runtime;

import org.redzed.core.Internal;

/** How much of this JVM's heap the engine may have. It needs no Spark. */
@Internal
public final class HeapShare {
  private static final long SPARK_BYTES = 300L << 20;
  // The rest holds the dataset, the bars, Parquet's buffers, and room for the collector to work.
  private static final double ENGINE_FRACTION = 0.6;

  private HeapShare() {}

  /** In a JVM without Spark. */
  public static long alone() {
    return (long) (Runtime.getRuntime().maxMemory() * ENGINE_FRACTION);
  }

  /** For all tasks of an executor together. */
  static long besideSpark() {
    long heap = Runtime.getRuntime().maxMemory();
    return (long) ((heap - Math.min(SPARK_BYTES, heap / 2)) * ENGINE_FRACTION);
  }
}
