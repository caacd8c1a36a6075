package org.redzed.filtration.rips.edges;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.redzed.core.Workspace;

/** The keys of a few rows, from which to estimate how many edges a band holds. */
final class KeySample {
  private static final int MAX_ROWS = 24;
  private static final int MIN_ROWS = 4;
  private static final int MAX_KEYS = 1 << 19;

  private final Workspace workspace;
  private final double[] keys;
  private final int count;
  private final double edgesPerKey;

  KeySample(PairSource source) {
    workspace = source.workspace;
    int size = source.size();
    int rows = Math.max(MIN_ROWS, Math.min(Math.min(MAX_ROWS, size / 128), MAX_KEYS / size));
    keys = workspace.doubles((long) rows * size);
    double[] row = workspace.doubles(size);
    for (int i = 0; i < rows; i++) {
      int vertex = Math.floorMod(HashCommon.murmurHash3(i + 1), size);
      source.row(vertex, 0, size, row);
      row[vertex] = Double.POSITIVE_INFINITY;
      System.arraycopy(row, 0, keys, i * size, size);
    }
    workspace.free(row);
    count = rows * size;
    edgesPerKey = size / (2.0 * rows);
  }

  long estimateEdges(double upTo) {
    return (long) (countUpTo(upTo) * edgesPerKey);
  }

  double bandEnd(double above, long edges) {
    double position = countUpTo(above) + edges / edgesPerKey;
    if (position >= count) {
      return Double.POSITIVE_INFINITY;
    }
    int[] order = workspace.ints(count);
    Arrays.setAll(order, i -> i);
    QuickSelect.select(order, 0, count, (int) position, i -> keys[i]);
    double end = keys[order[(int) position]];
    workspace.free(order);
    return end;
  }

  private int countUpTo(double upTo) {
    if (upTo == Double.NEGATIVE_INFINITY) {
      return 0;
    }
    int found = 0;
    for (int i = 0; i < count; i++) {
      found += keys[i] <= upTo ? 1 : 0;
    }
    return found;
  }
}
