package org.redzed.edges;

import org.redzed.core.Internal;

/**
 * A few edges per vertex that hold the minimum spanning forest and every edge that starts a loop:
 * only an edge with no detour through a third vertex can do either.
 */
@Internal
public final class Skeleton {
  private final PairSource source;
  private final EdgeBuffer edges;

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

  /** The key of the last edge that starts a loop; negative infinity if none does. */
  double lastBirthKey() {
    Forest forest = new Forest(source.size(), source.workspace);
    int[] closing = source.workspace.ints(size());
    int count = 0;
    for (int position = 0; position < size(); position++) {
      int high = forest.root(Edges.high(edge(position)));
      int low = forest.root(Edges.low(edge(position)));
      if (high == low) {
        closing[count++] = position;
      }
      forest.graft(Math.max(high, low), Math.min(high, low));
    }
    while (count > 0
        && source.hasDetour(edge(closing[count - 1]), edges.sortedKey(closing[count - 1]))) {
      count--;
    }
    double key = count == 0 ? Double.NEGATIVE_INFINITY : edges.sortedKey(closing[count - 1]);
    source.workspace.free(closing);
    return key;
  }
}
