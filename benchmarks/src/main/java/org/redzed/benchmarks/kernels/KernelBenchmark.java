package org.redzed.benchmarks.kernels;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.redzed.core.Budget;
import org.redzed.filtration.rips.kernels.Kernels;

/** Each vector kernel beside its scalar twin, on rows of 4,096 points in ten dimensions. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class KernelBenchmark {
  private static final int POINTS = 4096;
  private static final int WORDS = POINTS / Long.SIZE;

  @Param({"scalar", "vector"})
  public String kernel = "";

  private final double[][] axes = new double[10][];
  private final double[] row = new double[POINTS];
  private final int[] positions = new int[POINTS];
  private final long[] bits = new long[3 * WORDS];
  private Kernels kernels = Kernels.SCALAR;

  @Setup
  public void prepare() {
    kernels = kernel.equals("scalar") ? Kernels.SCALAR : Kernels.BEST;
    if (!kernels.name().equals(kernel)) {
      throw new IllegalStateException("this JVM has no " + kernel + " kernels");
    }
    Random random = new Random(1);
    for (int k = 0; k < axes.length; k++) {
      axes[k] = random.doubles(POINTS).toArray();
    }
  }

  @Benchmark
  public double[] squaredDistances() {
    kernels.squaredDistances(axes, 7, 0, POINTS, row);
    return row;
  }

  /** A table of wide vectors, as large as that of the Fashion-MNIST row. */
  @State(Scope.Thread)
  public static class Wide {
    private static final int SIZE = 2000;
    private static final int DIMENSION = 784;

    private final double[] coordinates = new Random(1).doubles(SIZE * DIMENSION).toArray();
    private final double[][] rows = new double[SIZE][SIZE + Kernels.TABLE_PADDING];
  }

  @Benchmark
  @Warmup(iterations = 2, time = 1)
  public double[][] distanceTable(Wide wide) {
    kernels.squaredDistanceTable(wide.coordinates, Wide.DIMENSION, wide.rows, Budget.unlimited());
    return wide.rows;
  }

  @Benchmark
  public int selectOnePercent() {
    return kernels.select(axes[0], 0, POINTS, 0, 0.01, positions);
  }

  @Benchmark
  public double[] copyAndRuleOut() {
    System.arraycopy(axes[0], 0, row, 0, POINTS);
    kernels.ruleOut(row, axes[1], POINTS);
    return row;
  }

  @Benchmark
  public boolean covers() {
    return kernels.covers(bits, 0, WORDS, 2 * WORDS, WORDS);
  }

  @Benchmark
  public int positionOfLeast() {
    return kernels.positionOfLeast(axes[0], POINTS);
  }
}
