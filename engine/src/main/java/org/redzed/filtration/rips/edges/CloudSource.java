package org.redzed.filtration.rips.edges;

import org.jspecify.annotations.Nullable;
import org.redzed.core.Workspace;
import org.redzed.space.Norm;
import org.redzed.space.NormedCloud;

/** A cloud, whose keys are computed whenever they are needed. */
final class CloudSource extends PairSource {
  private static final int MIN_POINTS_FOR_TREE = 1024;
  private static final int MAX_LOW_DIMENSION = 4;

  private final NormedCloud embedding;
  private final Norm norm;
  private final Axes axes;
  private @Nullable KdTree tree;

  CloudSource(NormedCloud embedding, Workspace workspace) {
    super(embedding.size(), workspace);
    this.embedding = embedding;
    norm = embedding.norm();
    axes = new Axes(embedding, point -> point, workspace.budget());
  }

  @Override
  public double value(double key) {
    return embedding.length(key);
  }

  @Override
  public double lastKey(double threshold) {
    return embedding.lastKeyWithin(threshold);
  }

  @Override
  double key(int first, int second) {
    int dimension = embedding.dimension();
    return norm.key(embedding.coordinates(), first * dimension, second * dimension, dimension);
  }

  @Override
  void row(int vertex, int from, int to, double[] row) {
    axes.row(vertex, from, to, row);
  }

  @Override
  public double scanCost() {
    return super.scanCost() * (1 + embedding.dimension() / (hasFastRows() ? 32.0 : 4.0));
  }

  @Override
  boolean hasFastRows() {
    return norm == Norm.SUM_OF_SQUARES;
  }

  @Override
  public void collect(double above, double upTo, EdgeBuffer target) {
    if (suitsTree() && estimateEdges(upTo) < (long) size() * size() / pairsPerEdgeForTree()) {
      tree().collect(above, upTo, target);
    } else {
      super.collect(above, upTo, target);
    }
  }

  @Override
  void collectSkeleton(double lastKey, EdgeBuffer target) {
    if (suitsTreeSkeleton()) {
      new TreeSkeleton(tree(), lastKey, target, workspace.budget()).collect();
    } else {
      super.collectSkeleton(lastKey, target);
    }
  }

  @Override
  boolean hasDetour(long edge, double key) {
    if (tree == null) {
      return super.hasDetour(edge, key);
    }
    return tree.anyNearBoth(edge, key, third -> isDetour(third, edge, key));
  }

  // The higher the dimension, the fewer boxes a search can pass over.
  private int pairsPerEdgeForTree() {
    return embedding.dimension() <= MAX_LOW_DIMENSION ? 16 : 512;
  }

  private boolean suitsTree() {
    return size() >= MIN_POINTS_FOR_TREE && norm != Norm.SUM_OF_SQUARES_UP_TO_SIGN;
  }

  private boolean suitsTreeSkeleton() {
    return suitsTree() && norm == Norm.SUM_OF_SQUARES && embedding.dimension() <= MAX_LOW_DIMENSION;
  }

  private KdTree tree() {
    if (tree == null) {
      tree = new KdTree(embedding, workspace);
    }
    return tree;
  }
}
