package org.redzed.spark.compute;

import java.io.Serializable;

/** Slices counted by cost. Band 0 is the costliest, and two bands make a factor of two. */
final class Bands implements Serializable {
  private static final long serialVersionUID = 1;

  static final int COUNT = 72;
  private static final double TOP_SECONDS = 1 << 20;

  final long[] slices = new long[COUNT];
  final double[] seconds = new double[COUNT];

  // StrictMath, because a task that runs again elsewhere must find the same bands.
  static int of(double seconds) {
    double band = 2 * StrictMath.log(TOP_SECONDS / seconds) / StrictMath.log(2);
    return (int) Math.max(0, Math.min(COUNT - 1, band));
  }

  void add(double sliceSeconds) {
    int band = of(sliceSeconds);
    slices[band]++;
    seconds[band] += sliceSeconds;
  }
}
