package org.redzed.filtration.rips.graph;

import it.unimi.dsi.fastutil.ints.IntList;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeOrder;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.filtration.rips.edges.Forest;
import org.redzed.filtration.rips.edges.Skeleton;
import org.redzed.reduce.BarList;

/** H0, where the reduction is union-find: a vertex's image is the oldest of its component. */
@Internal
public final class Components {
  private final EdgeOrder order;
  private final BarList bars;
  private final Forest forest;
  private final Budget budget;
  private int count;
  private int skeletonJoined;

  public Components(EdgeOrder order, BarList bars, Workspace workspace) {
    this.order = order;
    this.bars = bars;
    budget = workspace.budget();
    count = order.vertexCount();
    forest = new Forest(count, workspace);
  }

  /** A copy of the components so far. */
  public Forest snapshot(Workspace workspace) {
    return forest.copy(workspace);
  }

  public boolean isConnected() {
    return count <= 1;
  }

  /** Returns whether the edge joined two components. */
  public boolean join(long edge, double value) {
    int first = forest.root(Edges.low(edge));
    int second = forest.root(Edges.high(edge));
    if (first == second) {
      return false;
    }
    boolean firstIsOlder =
        order.birth(first) == order.birth(second)
            ? first < second
            : order.birth(first) < order.birth(second);
    int younger = firstIsOlder ? second : first;
    forest.graft(younger, firstIsOlder ? first : second);
    count--;
    report(younger, value, IntList.of(Edges.low(edge), Edges.high(edge)));
    return true;
  }

  /** Joins along the edges of a skeleton, from the end of the last such call up to a position. */
  public void joinUpTo(Skeleton skeleton, int end) {
    for (; skeletonJoined < end && !isConnected(); skeletonJoined++) {
      join(skeleton.edge(skeletonJoined), skeleton.value(skeletonJoined));
      budget.work(4);
    }
  }

  public void reportOpenBars() {
    for (int vertex = 0; vertex < order.vertexCount(); vertex++) {
      if (forest.root(vertex) == vertex && order.isWithinThreshold(vertex)) {
        report(vertex, Double.POSITIVE_INFINITY, IntList.of());
      }
    }
  }

  private void report(int vertex, double death, IntList edge) {
    if (bars.keeps(order.birth(vertex), death)) {
      bars.add(0, order.birth(vertex), death, IntList.of(vertex), edge, null, null);
    }
  }
}
