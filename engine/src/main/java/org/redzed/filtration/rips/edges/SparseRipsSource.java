package org.redzed.filtration.rips.edges;

import java.util.Arrays;
import org.redzed.core.Workspace;
import org.redzed.space.Norm;
import org.redzed.space.NormedCloud;

/**
 * The edges of a sparse Rips filtration, after Sheehy. Points are taken farthest first, and a
 * point's radius r is its distance from those before it. From 2r / ε on its edges enter later, and
 * from 2r / (ε(1 - ε)) on it gets no more. Its keys are values.
 */
final class SparseRipsSource implements EdgeSource {
  // Far above rounding.
  private static final double MARGIN = 1.001;

  private final NormedCloud embedding;
  private final Workspace workspace;
  private final KdTree tree;

  // Values that are squared chords are no metric, so the construction runs on their roots.
  private final boolean squared;
  private final double epsilon;

  // By position in the tree: the key to the nearest point taken, or -1 once it is taken itself;
  // and from then on its radius.
  private final double[] gaps;
  private final double[] radii;

  // Per node, the position of its greatest gap, and whether any of its points is taken.
  private final int[] farthest;
  private final int[] anyTaken;

  private final double[] keys;
  private int newest;
  private double above;
  private double upTo;
  private double greatestValue = Double.NEGATIVE_INFINITY;

  SparseRipsSource(NormedCloud embedding, double approximation, Workspace workspace) {
    this.embedding = embedding;
    this.workspace = workspace;
    squared = embedding.isSquaredChord();
    epsilon = squared ? approximation / (1 + Math.sqrt(1 - approximation)) : approximation;
    tree = new KdTree(embedding, workspace);
    gaps = workspace.doubles(size());
    keys = workspace.doubles(size());
    radii = workspace.doubles(size());
    farthest = workspace.ints(2L * tree.firstLeaf());
    anyTaken = workspace.ints(2L * tree.firstLeaf());
  }

  @Override
  public int size() {
    return embedding.size();
  }

  @Override
  public void collect(double above, double upTo, EdgeBuffer target) {
    this.above = above;
    this.upTo = upTo;
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    Arrays.fill(anyTaken, 0);
    for (int node = KdTree.ROOT; node < 2 * tree.firstLeaf(); node++) {
      farthest[node] = tree.start(node);
    }
    for (int taken = 0; taken < size(); taken++) {
      newest = farthest[KdTree.ROOT];
      radii[newest] = taken == 0 ? Double.POSITIVE_INFINITY : distance(gaps[newest]);
      double reach = radii[newest] * (2 - epsilon) / (epsilon * (1 - epsilon));
      double reachKey = embedding.lastKeyWithin(MARGIN * (squared ? reach * reach : reach));
      connect(KdTree.ROOT, reachKey, target);
      gaps[newest] = -1;
      narrowGaps(KdTree.ROOT);
    }
  }

  @Override
  public double[] retirements() {
    double[] values = workspace.doubles(size());
    for (int position = 0; position < size(); position++) {
      double length = MARGIN * 2 * radii[position] / (epsilon * (1 - epsilon));
      values[tree.point(position)] = squared ? length * length : length;
    }
    return values;
  }

  /** Call it after {@link #collect}. */
  @Override
  public boolean hasEdgeAbove(double key) {
    return greatestValue > key;
  }

  /** Counting the edges would cost as much as listing them, so the buffer is left to grow. */
  @Override
  public long estimateEdges(double upTo) {
    return 0;
  }

  @Override
  public double bandEnd(double above, long edges) {
    return Double.POSITIVE_INFINITY;
  }

  private void connect(int node, double reachKey, EdgeBuffer target) {
    if (anyTaken[node] == 0 || leastKey(node) > reachKey) {
      return;
    }
    if (!tree.isLeaf(node)) {
      connect(2 * node, reachKey, target);
      connect(2 * node + 1, reachKey, target);
      return;
    }
    tree.row(newest, node, keys);
    for (int position = tree.start(node), end = tree.end(node); position < end; position++) {
      // A repeated point has no radius, and is joined to its first copy alone.
      double key =
          gaps[position] < 0 && radii[position] > 0 ? keys[position] : Double.POSITIVE_INFINITY;
      double value =
          key <= reachKey ? entry(key, radii[position], radii[newest]) : Double.POSITIVE_INFINITY;
      if (value < Double.POSITIVE_INFINITY) {
        greatestValue = Math.max(greatestValue, value);
        if (value > above && value <= upTo) {
          target.add(Edges.of(tree.point(newest), tree.point(position)), value);
        }
      }
    }
  }

  // An end's weight grows at half the rate of the scale, and the edge enters when its length and
  // both weights fit. Once both ends grow, it never does.
  private double entry(double key, double olderRadius, double radius) {
    double length = distance(key);
    if (length * epsilon <= 2 * radius) {
      return embedding.length(key);
    }
    double delayed = Math.max(length, 2 * (length - radius / epsilon));
    if (length * epsilon > olderRadius + radius || delayed * epsilon * (1 - epsilon) > 2 * radius) {
      return Double.POSITIVE_INFINITY;
    }
    return squared ? delayed * delayed : delayed;
  }

  private void narrowGaps(int node) {
    int start = tree.start(node);
    int end = tree.end(node);
    boolean holdsNewest = start <= newest && newest < end;
    if (!holdsNewest && leastKey(node) >= gaps[farthest[node]]) {
      return;
    }
    anyTaken[node] |= holdsNewest && radii[newest] > 0 ? 1 : 0;
    if (!tree.isLeaf(node)) {
      narrowGaps(2 * node);
      narrowGaps(2 * node + 1);
      int left = farthest[2 * node];
      int right = farthest[2 * node + 1];
      farthest[node] = gaps[left] >= gaps[right] ? left : right;
      return;
    }
    tree.row(newest, node, keys);
    for (int position = start; position < end; position++) {
      gaps[position] =
          gaps[position] > 0 ? Math.min(gaps[position], keys[position]) : gaps[position];
    }
    for (int position = start; position < end; position++) {
      farthest[node] = gaps[position] > gaps[farthest[node]] ? position : farthest[node];
    }
  }

  // A box bounds no key that may be taken with either sign.
  private double leastKey(int node) {
    workspace.budget().work(8L * embedding.dimension());
    return embedding.norm() == Norm.SUM_OF_SQUARES_UP_TO_SIGN
        ? 0
        : tree.leastKey(tree.point(newest), node);
  }

  private double distance(double key) {
    return squared ? Math.sqrt(embedding.length(key)) : embedding.length(key);
  }
}
