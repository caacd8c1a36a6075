package org.redzed.filtration.rips.implicit;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import org.redzed.core.Budget;
import org.redzed.filtration.rips.edges.EdgeBuffer;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.filtration.rips.geometry.BallTree;
import org.redzed.filtration.rips.geometry.PointTree;

/**
 * For each image, the first triangle of a band whose boundary has it. That triangle makes the image
 * zero, so the later ones kill nothing. It is found by branch and bound on triples of nodes.
 */
final class FirstTriangles {
  private static final int BYTES_PER_IMAGE = 64;

  private final PointTree tree;
  private final BallTree balls;
  private final Budget budget;
  private final double endKey;
  private final Int2ObjectOpenHashMap<First> firsts = new Int2ObjectOpenHashMap<>();

  FirstTriangles(BallTree balls, double endKey, Budget budget) {
    tree = balls.tree();
    this.balls = balls;
    this.endKey = endKey;
    this.budget = budget;
  }

  /** Takes in three nodes all of whose triangles have one image, or its negative. */
  void offer(int a, int b, int c, int image) {
    First first = firsts.get(Math.abs(image));
    if (first == null) {
      budget.reserve(BYTES_PER_IMAGE);
      first = new First(endKey);
      firsts.put(Math.abs(image), first);
    }
    if (balls.mayBeWithin(b, c, first.length)) {
      search(a, b, c, first);
    }
  }

  /** Adds the triangles' youngest edges. */
  void moveEdgesTo(EdgeBuffer target) {
    for (First first : firsts.values()) {
      if (first.key < endKey) {
        target.add(first.edge, first.key);
      }
    }
    budget.release((long) BYTES_PER_IMAGE * firsts.size());
    firsts.clear();
  }

  // The last two nodes are known to be near enough.
  private void search(int a, int b, int c, First first) {
    if (!balls.mayBeWithin(a, b, first.length) || !balls.mayBeWithin(a, c, first.length)) {
      return;
    }
    budget.work(8);
    if (balls.radius(a) >= balls.radius(b) && balls.radius(a) >= balls.radius(c)) {
      split(a, b, c, first);
    } else if (balls.radius(b) >= balls.radius(c)) {
      split(b, c, a, first);
    } else {
      split(c, a, b, first);
    }
  }

  private void split(int largest, int b, int c, First first) {
    if (balls.isVertex(largest)) {
      take(balls.vertex(largest), balls.vertex(b), balls.vertex(c), first);
    } else {
      search(2 * largest, b, c, first);
      search(2 * largest + 1, b, c, first);
    }
  }

  private void take(int a, int b, int c, First first) {
    long youngest = later(later(Edges.of(a, b), Edges.of(b, c)), Edges.of(c, a));
    if (Edges.precedes(tree.key(youngest), youngest, first.key, first.edge)) {
      first.key = tree.key(youngest);
      first.edge = youngest;
      first.length = BallTree.lengthAbove(first.key);
    }
  }

  private long later(long one, long other) {
    return Edges.precedes(tree.key(one), one, tree.key(other), other) ? other : one;
  }

  /** The youngest edge of the best triangle so far. */
  private static final class First {
    double key;
    long edge;
    double length;

    First(double key) {
      this.key = key;
      length = BallTree.lengthAbove(key);
    }
  }
}
