package org.redzed.filtration.rips.edges;

import org.redzed.core.Workspace;

/** Edges by rank. This is the engine's longest array, so both ends share an int where they fit. */
final class RankedEdges {
  private static final int NARROW_BITS = 16;
  private static final int NARROW_MASK = (1 << NARROW_BITS) - 1;

  private final Workspace workspace;
  private final boolean isNarrow;
  private int[] narrow;
  private long[] wide;

  RankedEdges(int vertexCount, Workspace workspace) {
    this.workspace = workspace;
    isNarrow = vertexCount <= 1 << NARROW_BITS;
    narrow = workspace.ints(0);
    wide = workspace.longs(0);
  }

  long get(int rank) {
    if (isNarrow) {
      int ends = narrow[rank];
      return (long) (ends >>> NARROW_BITS) << 32 | (ends & NARROW_MASK);
    }
    return wide[rank];
  }

  /** Gives a band's edges the ranks from one on. */
  void put(EdgeBuffer band, int firstRank) {
    if (isNarrow) {
      narrow = workspace.grow(narrow, (long) firstRank + band.size());
      for (int position = 0; position < band.size(); position++) {
        long edge = band.sortedEdge(position);
        narrow[firstRank + position] = Edges.high(edge) << NARROW_BITS | Edges.low(edge);
      }
    } else {
      wide = workspace.grow(wide, (long) firstRank + band.size());
      for (int position = 0; position < band.size(); position++) {
        wide[firstRank + position] = band.sortedEdge(position);
      }
    }
  }
}
