package org.redzed.filtration.rips.edges;

import java.util.Arrays;
import org.redzed.core.Internal;
import org.redzed.filtration.rips.kernels.Kernels;

/** The edges at one vertex: those that have entered, and the others one by one in their order. */
@Internal
public final class Spokes {
  private final PairSource source;
  // The key to each vertex, or infinity once the edge to it has entered.
  private final double[] pending;
  private final long[] neighbours;
  private int vertex;
  private int next;

  Spokes(PairSource source) {
    this.source = source;
    pending = source.workspace.doubles(source.size());
    neighbours = source.workspace.longs((source.size() + 63) / 64);
  }

  /** Moves to a vertex, just before an edge enters. */
  public void open(int centre, double key, long edge) {
    vertex = centre;
    source.row(centre, 0, source.size(), pending);
    pending[centre] = Double.POSITIVE_INFINITY;
    Arrays.fill(neighbours, 0);
    for (int other = 0, size = source.size(); other < size; other++) {
      if (pending[other] <= key && (pending[other] < key || Edges.of(centre, other) < edge)) {
        enter(other);
      }
    }
    findNext();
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

  /** Lets the next edge enter. */
  public void advance() {
    enter(next);
    findNext();
  }

  /** One word of the bit set of the vertices to which an edge has entered. */
  public long neighbours(int word) {
    return neighbours[word];
  }

  public void free() {
    source.workspace.free(neighbours);
    source.workspace.free(pending);
  }

  private void enter(int other) {
    neighbours[other >> 6] |= 1L << other;
    pending[other] = Double.POSITIVE_INFINITY;
  }

  // The edges at one vertex that tie enter in the order of their other ends.
  private void findNext() {
    next = Kernels.BEST.positionOfLeast(pending, source.size());
  }
}
