package org.redzed.filtration.rips.edges;

import org.redzed.core.Workspace;
import org.redzed.filtration.rips.kernels.Kernels;

/**
 * Finds the edges that may have no detour, without sorting. For each vertex u, among the vertices
 * before it, the nearest one w not yet ruled out is kept, and rules out each v that is no farther
 * from w than from u. Both uw and wv then precede uv, ties included, because u is the highest.
 */
final class RowSkeleton {
  // Each round rules out about half. After these, the rest are cheaper one by one.
  private static final int WHOLE_ROW_ROUNDS = 3;
  private static final int MAX_ROUNDS = 64;

  private final PairSource source;
  private final double lastKey;
  private final EdgeBuffer target;
  private final Workspace workspace;
  private final double[] keys;
  private final double[] witnessKeys;
  private final int[] survivors;

  RowSkeleton(PairSource source, double lastKey, EdgeBuffer target) {
    this.source = source;
    this.lastKey = lastKey;
    this.target = target;
    workspace = source.workspace;
    keys = workspace.doubles(source.size());
    witnessKeys = workspace.doubles(source.size());
    survivors = workspace.ints(source.size());
  }

  void collect() {
    for (int vertex = 1; vertex < source.size(); vertex++) {
      source.row(vertex, 0, vertex, keys);
      filterWholeRows(vertex);
      filterSurvivors(vertex);
    }
    workspace.free(survivors);
    workspace.free(witnessKeys);
    workspace.free(keys);
  }

  private void filterWholeRows(int vertex) {
    for (int round = source.hasFastRows() ? WHOLE_ROW_ROUNDS : 1; round > 0; round--) {
      int witness = Kernels.BEST.positionOfLeast(keys, vertex);
      if (keys[witness] > lastKey) {
        return;
      }
      target.add(Edges.of(vertex, witness), keys[witness]);
      source.row(witness, 0, vertex, witnessKeys);
      Kernels.BEST.ruleOut(keys, witnessKeys, vertex);
      keys[witness] = Double.POSITIVE_INFINITY;
    }
  }

  private void filterSurvivors(int vertex) {
    int count = Kernels.BEST.select(keys, 0, vertex, Double.NEGATIVE_INFINITY, lastKey, survivors);
    for (int i = 0; i < count; i++) {
      keys[i] = keys[survivors[i]];
    }
    for (int round = 0; count > 0 && round < MAX_ROUNDS; round++) {
      int nearest = Kernels.BEST.positionOfLeast(keys, count);
      int witness = survivors[nearest];
      target.add(Edges.of(vertex, witness), keys[nearest]);
      int kept = 0;
      for (int i = 0; i < count; i++) {
        int other = survivors[i];
        double key = keys[i];
        survivors[kept] = other;
        keys[kept] = key;
        kept += i != nearest && source.key(witness, other) > key ? 1 : 0;
      }
      workspace.budget().work(4L * count);
      count = kept;
    }
    for (int i = 0; i < count; i++) {
      target.add(Edges.of(vertex, survivors[i]), keys[i]);
    }
  }
}
