package org.redzed.filtration.rips.edges;

import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.space.EdgeList;

/** An edge list, which is sorted in one band. Its keys are values. */
final class ListSource implements EdgeSource {
  private final EdgeList edges;
  private final @Nullable VertexWeights weights;
  private final Budget budget;

  ListSource(EdgeList edges, @Nullable VertexWeights weights, Budget budget) {
    this.edges = edges;
    this.weights = weights;
    this.budget = budget;
  }

  @Override
  public int size() {
    return edges.size();
  }

  @Override
  public double @Nullable [] births() {
    return weights == null ? null : weights.births();
  }

  @Override
  public void collect(double above, double upTo, EdgeBuffer target) {
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      double key = key(edge);
      if (key > above && key <= upTo) {
        target.add(Edges.of(edges.from(edge), edges.to(edge)), key);
      }
    }
  }

  @Override
  public boolean hasEdgeAbove(double key) {
    return estimateEdges(key) < estimateEdges(Double.MAX_VALUE);
  }

  /** The exact count. */
  @Override
  public long estimateEdges(double upTo) {
    long count = 0;
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      count += key(edge) <= upTo ? 1 : 0;
    }
    return count;
  }

  @Override
  public double bandEnd(double above, long count) {
    return Double.POSITIVE_INFINITY;
  }

  private double key(int edge) {
    budget.work(1);
    double length = edges.length(edge);
    return weights == null ? length : weights.edgeValue(length, edges.from(edge), edges.to(edge));
  }
}
