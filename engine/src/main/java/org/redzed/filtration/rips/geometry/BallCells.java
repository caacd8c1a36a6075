package org.redzed.filtration.rips.geometry;

import org.redzed.core.Budget;
import org.redzed.core.Internal;

/** A cloud cut into the largest nodes of a {@link BallTree} that have at most some radius. */
@Internal
public final class BallCells {
  private final BallTree balls;
  private final double radius;
  private final Budget budget;
  private final int[] cellOfVertex;
  private int[] nodes = {};
  private int count;

  private int[] near = {};
  private int nearCount;

  public BallCells(BallTree balls, double radius, Budget budget) {
    this.balls = balls;
    this.radius = radius;
    this.budget = budget;
    cellOfVertex = budget.ints(balls.size(BallTree.ROOT));
    cut(BallTree.ROOT);
  }

  public BallTree balls() {
    return balls;
  }

  public int count() {
    return count;
  }

  public int node(int cell) {
    return nodes[cell];
  }

  /** The node of the cell that holds a vertex. */
  public int nodeOf(int vertex) {
    return nodes[cellOfVertex[vertex]];
  }

  /**
   * Puts in {@link #near}, in order, the cells from a given one on that may have an edge shorter
   * than a length to a cell, and counts them.
   */
  public int listNear(int cell, int from, double length) {
    nearCount = 0;
    list(BallTree.ROOT, nodes[cell], balls.start(nodes[from]), length);
    budget.work(16L * nearCount);
    return nearCount;
  }

  public int[] near() {
    return near;
  }

  public void free() {
    budget.free(cellOfVertex);
    budget.free(nodes);
    budget.free(near);
  }

  private void cut(int node) {
    if (balls.radius(node) > radius) {
      cut(2 * node);
      cut(2 * node + 1);
      return;
    }
    for (int i = balls.size(node) - 1; i >= 0; i--) {
      cellOfVertex[balls.vertex(node, i)] = count;
    }
    nodes = budget.grow(nodes, count + 1L);
    nodes[count++] = node;
  }

  private void list(int node, int centre, int firstPosition, double length) {
    if (!balls.mayBeWithin(node, centre, length) || balls.end(node) <= firstPosition) {
      return;
    }
    if (balls.radius(node) > radius) {
      list(2 * node, centre, firstPosition, length);
      list(2 * node + 1, centre, firstPosition, length);
    } else {
      near = budget.grow(near, nearCount + 1L);
      near[nearCount++] = cellOfVertex[balls.vertex(node)];
    }
  }
}
