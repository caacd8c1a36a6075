package org.redzed.filtration.rips.edges;

import org.jspecify.annotations.Nullable;

/**
 * The edges of a space, each with a key. An edge's value in the filtration never falls as its key
 * rises; for a Euclidean cloud the key is the squared length, which spares a root per pair.
 */
interface EdgeSource {
  int size();

  /** The vertices' birth values; null if all are 0. No edge is below its ends. */
  default double @Nullable [] births() {
    return null;
  }

  default double value(double key) {
    return key;
  }

  /** The greatest finite key whose value is within the threshold. */
  default double lastKey(double threshold) {
    return Math.min(threshold, Double.MAX_VALUE);
  }

  /**
   * Per vertex, a value after which it gets no more edges, and another vertex has all its
   * neighbours. Only a sparse filtration has them, after {@link #collect}.
   */
  default double[] retirements() {
    throw new UnsupportedOperationException("no vertex retires");
  }

  /** About what a pair costs in a scan, as a part of what an edge costs once it is in a band. */
  default double scanCost() {
    return 0.04;
  }

  /** Adds the edges with {@code above < key <= upTo}. */
  void collect(double above, double upTo, EdgeBuffer target);

  /** Whether some edge has a greater key that is finite. */
  boolean hasEdgeAbove(double key);

  /** About how many edges have a key no greater. */
  long estimateEdges(double upTo);

  /** A key greater than {@code above} with about that many edges between; it may be infinite. */
  double bandEnd(double above, long edges);
}
