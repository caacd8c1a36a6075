package org.redzed.filtration.rips.link;

import org.redzed.core.Internal;
import org.redzed.core.Workspace;

/**
 * Records how each edge's link was collapsed, so that the fate of a simplex that was never visited
 * can be read back without the graph of that time.
 *
 * <p>A tree is an int. A vertex number is a leaf with that apex, and {@link #CRITICAL} a leaf with
 * none. A lower number points to a node: its apex, its number of branches, and for each branch, in
 * order, the vertex and its tree.
 */
@Internal
public final class CollapseTrees {
  public static final int CRITICAL = -1;

  private final Workspace workspace;
  private int[] roots;
  private int[] nodes;
  private int nodesEnd;

  public CollapseTrees(Workspace workspace) {
    this.workspace = workspace;
    roots = workspace.ints(0);
    nodes = workspace.ints(0);
  }

  public void makeRoom(int edgeCount) {
    roots = workspace.grow(roots, edgeCount);
  }

  /** Each edge's tree, by rank. */
  public int[] roots() {
    return roots;
  }

  public void setRoot(int rank, int tree) {
    roots[rank] = tree;
  }

  /** Stores a node whose branches are the pairs in {@code branches[from .. to)}. */
  int node(int apex, int[] branches, int from, int to) {
    int at = nodesEnd;
    nodes = workspace.grow(nodes, at + 2L + to - from);
    nodes[at] = apex;
    nodes[at + 1] = (to - from) / 2;
    System.arraycopy(branches, from, nodes, at + 2, to - from);
    nodesEnd = at + 2 + to - from;
    return CRITICAL - 1 - at;
  }

  /** Takes back the last edge's nodes. From then on only the edge itself can be looked up. */
  public void prune(int rank, int nodesBefore) {
    if (roots[rank] < CRITICAL) {
      roots[rank] = nodes[CRITICAL - 1 - roots[rank]];
      nodesEnd = nodesBefore;
    }
  }

  public int nodesEnd() {
    return nodesEnd;
  }

  /**
   * Follows a simplex down its youngest edge's tree, and returns the apex that it is paired by, or
   * {@link #CRITICAL}.
   *
   * @param rest the simplex's other vertices; those that join the base on the way become -1
   */
  int apexOf(int root, int[] rest, int count) {
    int tree = root;
    while (tree < CRITICAL) {
      int at = CRITICAL - 1 - tree;
      tree = nodes[at];
      search:
      for (int branch = at + 2 * nodes[at + 1]; branch > at; branch -= 2) {
        for (int i = 0; i < count; i++) {
          if (rest[i] == nodes[branch]) {
            rest[i] = -1;
            tree = nodes[branch + 1];
            break search;
          }
        }
      }
    }
    return tree;
  }
}
