package org.redzed.filtration.rips.edges;

import org.redzed.core.Internal;
import org.redzed.filtration.rips.kernels.Kernels;

/** The edges at one vertex that have not entered, one by one in their order. */
@Internal
public final class Spokes {
  private final PairSource source;
  // The key to each vertex, or infinity once the edge to it has entered.
  private final double[] pending;
  private int vertex;
  private int next;

  Spokes(PairSource source) {
    this.source = source;
    pending = source.workspace.doubles(source.size() + Kernels.ROW_PADDING);
  }

  /** Moves to a vertex just before an edge enters, and writes the bit set of its neighbours. */
  public void open(int centre, double key, long edge, long[] neighbours, int start) {
    vertex = centre;
    source.row(centre, 0, source.size(), pending);
    pending[centre] = Double.POSITIVE_INFINITY;
    Kernels.BEST.takeBelow(pending, source.size(), key, neighbours, start);
    findNext();
    while (nextKey() == key && nextEdge() < edge) {
      int other = advance();
      neighbours[start + (other >> 6)] |= 1L << other;
    }
  }

  public int vertex() {
    return vertex;
  }

  /** Infinite if no edge is left. */
  public double nextKey() {
    return pending[next];
  }

  public long nextEdge() {
    return Edges.of(vertex, next);
  }

  /** Lets the next edge enter, and returns its other end. */
  public int advance() {
    int other = next;
    pending[other] = Double.POSITIVE_INFINITY;
    findNext();
    return other;
  }

  public void free() {
    source.workspace.free(pending);
  }

  // The edges at one vertex that tie enter in the order of their other ends.
  private void findNext() {
    next = Kernels.BEST.positionOfLeast(pending, source.size());
  }
}
