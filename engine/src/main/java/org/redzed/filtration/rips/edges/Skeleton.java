package org.redzed.filtration.rips.edges;

import java.util.Arrays;
import org.redzed.core.Internal;

/**
 * A few edges per vertex that hold the minimum spanning forest and every edge that starts a loop:
 * only an edge with no detour through a third vertex can do either.
 */
@Internal
public final class Skeleton {
  // So many of each end's nearest neighbours are tried as a detour before all vertices are.
  private static final int NEAREST = 4;
  private static final int NONE = -1;

  private final PairSource source;
  private final EdgeBuffer edges;
  private final Forest forest;
  // Positions of edges outside the forest. Births still to come are in [closingStart, closingEnd).
  private int[] closing = {};
  private int closingStart;
  private int closingEnd;
  private int knownBirth = NONE;
  private int[] nearest = {};

  /** It takes over a forest with the components just before the first of the edges. */
  Skeleton(PairSource source, EdgeBuffer edges, Forest forest) {
    this.source = source;
    this.edges = edges;
    this.forest = forest;
    edges.sort();
  }

  public int size() {
    return edges.size();
  }

  /** The edges come in filtration order. */
  public long edge(int position) {
    return edges.sortedEdge(position);
  }

  public double key(int position) {
    return edges.sortedKey(position);
  }

  public double value(int position) {
    return source.value(key(position));
  }

  /** How many of its edges enter before an edge. */
  public int countBefore(double key, long edge) {
    return edges.countBefore(key, edge);
  }

  /** Whether an edge of the space, given by its ends, enters before another. */
  public boolean isEarlier(int first, int second, double key, long edge) {
    return source.isEarlier(first, second, edge, key);
  }

  /** Spokes in the same space, still to be opened. */
  public Spokes newSpokes() {
    return new Spokes(source);
  }

  /** The key of the last edge that starts a loop; negative infinity if none does. */
  public double lastBirthKey() {
    findClosingEdges();
    while (closingEnd > 0 && !startsLoop(closing[closingEnd - 1])) {
      closingEnd--;
    }
    return closingEnd == 0 ? Double.NEGATIVE_INFINITY : key(closing[closingEnd - 1]);
  }

  /**
   * The first position from the given one on whose edge starts a loop; the size if there is none.
   * Call {@link #lastBirthKey} first, and never ask from before an earlier start.
   */
  public int nextBirth(int from) {
    for (; closingStart < closingEnd; closingStart++) {
      int position = closing[closingStart];
      if (position >= from && (position == knownBirth || startsLoop(position))) {
        knownBirth = position;
        return position;
      }
    }
    return size();
  }

  /** The same, from the first edge above a key. */
  public int firstBirthAbove(double key) {
    return nextBirth(countBefore(key, Long.MAX_VALUE));
  }

  private void findClosingEdges() {
    closing = source.workspace.ints(size());
    nearest = source.workspace.ints((long) NEAREST * source.size());
    Arrays.fill(nearest, NONE);
    for (int position = 0; position < size(); position++) {
      int high = Edges.high(edge(position));
      int low = Edges.low(edge(position));
      noteNeighbour(high, low);
      noteNeighbour(low, high);
      if (!forest.join(high, low)) {
        closing[closingEnd++] = position;
      }
    }
  }

  private void noteNeighbour(int vertex, int neighbour) {
    for (int at = NEAREST * vertex; at < NEAREST * (vertex + 1); at++) {
      if (nearest[at] == NONE) {
        nearest[at] = neighbour;
        return;
      }
    }
  }

  private boolean startsLoop(int position) {
    long edge = edge(position);
    double key = key(position);
    return !hasNearDetour(Edges.low(edge), Edges.high(edge), key)
        && !hasNearDetour(Edges.high(edge), Edges.low(edge), key)
        && !source.hasDetour(edge, key);
  }

  // An end's neighbours are listed in order, so those before the other end have earlier edges.
  private boolean hasNearDetour(int end, int otherEnd, double key) {
    long edge = Edges.of(end, otherEnd);
    for (int at = NEAREST * end; at < NEAREST * (end + 1) && nearest[at] != otherEnd; at++) {
      if (source.isEarlier(nearest[at], otherEnd, edge, key)) {
        return true;
      }
    }
    return false;
  }
}
