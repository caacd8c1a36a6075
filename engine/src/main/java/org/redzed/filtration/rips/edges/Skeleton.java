package org.redzed.filtration.rips.edges;

import org.redzed.core.Internal;

/**
 * A few edges per vertex that hold the minimum spanning forest and every edge that starts a loop:
 * only an edge with no detour through a third vertex can do either.
 */
@Internal
public final class Skeleton {
  private final PairSource source;
  private final EdgeBuffer edges;
  // Positions of edges outside the forest. Births still to come are in [closingStart, closingEnd).
  private int[] closing = {};
  private int closingStart;
  private int closingEnd;

  Skeleton(PairSource source, double lastKey) {
    this.source = source;
    edges = new EdgeBuffer(source.workspace);
    source.collectSkeleton(lastKey, edges);
    edges.sort();
  }

  public int size() {
    return edges.size();
  }

  /** The edges come in filtration order. */
  public long edge(int position) {
    return edges.sortedEdge(position);
  }

  public double value(int position) {
    return source.value(edges.sortedKey(position));
  }

  int countUpTo(double key) {
    return edges.countUpTo(key);
  }

  /** The key of the last edge that starts a loop; negative infinity if none does. */
  public double lastBirthKey() {
    findClosingEdges();
    while (closingEnd > 0 && !startsLoop(closing[closingEnd - 1])) {
      closingEnd--;
    }
    return closingEnd == 0 ? Double.NEGATIVE_INFINITY : edges.sortedKey(closing[closingEnd - 1]);
  }

  /**
   * The least key above the given one at which a loop starts; infinite if there is none. Call
   * {@link #lastBirthKey} first, and never ask for a lower key than before.
   */
  double nextBirthKey(double above) {
    for (; closingStart < closingEnd; closingStart++) {
      double key = edges.sortedKey(closing[closingStart]);
      if (key > above && startsLoop(closing[closingStart])) {
        return key;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private void findClosingEdges() {
    Forest forest = new Forest(source.size(), source.workspace);
    closing = source.workspace.ints(size());
    for (int position = 0; position < size(); position++) {
      if (!forest.join(Edges.high(edge(position)), Edges.low(edge(position)))) {
        closing[closingEnd++] = position;
      }
    }
  }

  private boolean startsLoop(int position) {
    return !source.hasDetour(edge(position), edges.sortedKey(position));
  }
}
