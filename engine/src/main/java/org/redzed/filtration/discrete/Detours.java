package org.redzed.filtration.discrete;

/**
 * Finds the paths of two and three edges between the ends of an edge uv that is about to enter.
 *
 * <p>Few of the paths u-x-y-v can matter. All older paths of two edges from u to y are homologous
 * already, so one x serves for each y. And if x or y is, or is next to, a common neighbour w of u
 * and v, then the 4-cycle is a sum of uvw and of older cycles that are filled.
 */
interface Detours {
  int NONE = -1;

  /** Takes a path u-x-y-v. */
  interface Visitor {
    /** Returns whether more paths are wanted. */
    boolean visit(int x, int y);
  }

  /** Follows the graph, which has just got this edge. */
  void added(int u, int v);

  /** A neighbour of both, close to v; or {@link #NONE}. */
  int commonNeighbour(int u, int v);

  /**
   * Visits enough paths to span all new 4-cycles.
   *
   * @param common what {@link #commonNeighbour} has just returned for these two
   */
  void visitPaths(int u, int v, int common, Visitor visitor);
}
