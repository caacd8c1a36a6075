package org.redzed.filtration.rips.edges;

import java.util.Arrays;
import org.redzed.core.Budget;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.kernels.KernelLoader;
import org.redzed.filtration.rips.kernels.Kernels;
import org.redzed.space.Norm;
import org.redzed.space.NormedCloud;

/** A cloud of wide vectors, whose keys cost so much that each is computed once and kept. */
final class WideCloudSource extends PairSource {
  private static final int MIN_DIMENSION = 32;
  private static final int MIN_POINTS = 32;
  private static final int BYTES_PER_ROW = 24;
  // The table may take one part in this many of the memory. The rest is for the edges.
  private static final int MEMORY_SHARE = 4;

  private final NormedCloud embedding;

  // Row i starts with the keys to the points before i.
  private final double[][] rows;

  WideCloudSource(NormedCloud embedding, Workspace workspace) {
    super(embedding.size(), workspace);
    this.embedding = embedding;
    Budget budget = workspace.budget();
    budget.reserve(bytes(embedding));
    rows = new double[size()][];
    Arrays.setAll(rows, point -> new double[point + Kernels.TABLE_PADDING]);
    KernelLoader.forProducts((long) size() * size() / 2 * embedding.dimension())
        .squaredDistanceTable(embedding.coordinates(), embedding.dimension(), rows, budget);
  }

  static boolean pays(int points, int dimension) {
    return dimension >= MIN_DIMENSION && points >= MIN_POINTS;
  }

  static boolean suits(NormedCloud embedding, Budget budget) {
    long memory = Math.min(budget.available(), Runtime.getRuntime().maxMemory());
    return embedding.norm() == Norm.SUM_OF_SQUARES
        && pays(embedding.size(), embedding.dimension())
        && bytes(embedding) <= memory / MEMORY_SHARE;
  }

  @Override
  public double value(double key) {
    return embedding.length(key);
  }

  @Override
  public double lastKey(double threshold) {
    return embedding.lastKeyWithin(threshold);
  }

  @Override
  double key(int first, int second) {
    return rows[Math.max(first, second)][Math.min(first, second)];
  }

  @Override
  void row(int vertex, int from, int to, double[] row) {
    int diagonal = Math.max(from, Math.min(to, vertex));
    if (from < diagonal) {
      System.arraycopy(rows[vertex], from, row, from, diagonal - from);
    }
    for (int other = diagonal; other < to; other++) {
      row[other] = rows[other][vertex];
    }
    workspace.budget().work(to - from);
  }

  private static long bytes(NormedCloud embedding) {
    long size = embedding.size();
    long entries = size * (size / 2 + Kernels.TABLE_PADDING);
    long panel = Math.min(size + Kernels.TABLE_PADDING, Kernels.MAX_PANEL) * embedding.dimension();
    return Double.BYTES * (entries + panel) + BYTES_PER_ROW * size;
  }
}
