package org.redzed.filtration.rips.implicit;

import org.redzed.core.Budget;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.filtration.rips.geometry.PointTree;
import org.redzed.filtration.rips.geometry.Shell;
import org.redzed.reduce.Images;

/** A watched vertex: its neighbours out to some key, and the images of its active edges. */
final class WatchedStar {
  /**
   * In place of the next edge, once those listed have entered. It follows every edge of its key.
   */
  static final long END_OF_LIST = Long.MAX_VALUE;

  // A list grows by this factor in the key; by less once it is long.
  private static final double SHORT_LIST_GROWTH = 2.2;
  private static final double LONG_LIST_GROWTH = 1.4;
  private static final int MAX_SHORT_LIST = 32;
  private static final int OWN_BYTES = 112;

  private final PointTree tree;
  private final Shell shell;
  private final Budget budget;

  int vertex;
  double nextKey;
  long nextEdge;

  /** Those whose edges have entered come first, and the others follow in their order. */
  int[] neighbours = {};

  int entered;
  private int listed;
  private double listedKey;

  /** For each active edge, its other end and the image of the step there. Some may be zero now. */
  int[] active = {};

  int activeEnd;

  WatchedStar(PointTree tree, Shell shell, Budget budget) {
    this.tree = tree;
    this.shell = shell;
    this.budget = budget;
    budget.reserve(OWN_BYTES);
  }

  /** Moves to a vertex, just after an edge has entered. */
  void open(int centre, double key, long edge) {
    vertex = centre;
    activeEnd = 0;
    listed = 0;
    listedKey = -1;
    entered = list(key, edge);
    findNext();
  }

  /** Lets the next edge enter, or lists more of them at the end of the list. */
  void advance() {
    if (entered < listed) {
      entered++;
    } else {
      list(listedKey, END_OF_LIST);
    }
    findNext();
  }

  void activate(int other, int image) {
    active = budget.grow(active, activeEnd + 2L);
    active[activeEnd++] = other;
    active[activeEnd++] = image;
  }

  boolean keepsActiveEdge(Images images) {
    while (activeEnd > 0 && images.current(active[activeEnd - 1]) == Images.ZERO) {
      activeEnd -= 2;
    }
    return activeEnd > 0;
  }

  private void findNext() {
    nextEdge = entered < listed ? Edges.of(vertex, neighbours[entered]) : END_OF_LIST;
    nextKey = entered < listed ? tree.key(nextEdge) : listedKey;
  }

  // Returns how many of those added do not follow the edge.
  private int list(double key, long edge) {
    double growth = listed > MAX_SHORT_LIST ? LONG_LIST_GROWTH : SHORT_LIST_GROWTH;
    double end = growth * key + Double.MIN_NORMAL;
    int count = shell.list(vertex, listedKey, end);
    int early = shell.sortAfter(key, edge);
    neighbours = budget.grow(neighbours, (long) listed + count);
    System.arraycopy(shell.members(), 0, neighbours, listed, count);
    listed += count;
    listedKey = end;
    return early;
  }
}
