package org.redzed.filtration.rips;

import java.util.Arrays;
import org.redzed.filtration.rips.graph.EdgeRanks;
import org.redzed.filtration.rips.link.CollapseTrees;
import org.redzed.filtration.rips.link.EdgeFates;
import org.redzed.filtration.rips.link.FaceImages;
import org.redzed.filtration.rips.link.LinkCollapse;
import org.redzed.filtration.rips.link.Simplices;

/** Reduces only the simplices that the collapse of each edge's link leaves over. */
final class LinkEnumerator extends Enumerator implements EdgeFates {
  private final CollapseTrees trees;
  private final LinkCollapse collapse;
  private final boolean keepsPartners;
  private FaceImages[] facesByDimension = {};
  private int[] simplex;
  private boolean topClassAlive;
  private boolean treesNeeded;

  LinkEnumerator(RipsComplex complex, boolean keepsPartners) {
    super(complex);
    this.keepsPartners = keepsPartners;
    trees = new CollapseTrees(workspace);
    collapse = new LinkCollapse(trees, topDimension, workspace);
    simplex = workspace.ints(0);
    treesNeeded = keepsPartners;
  }

  @Override
  void prepareForBand() {
    trees.makeRoom(order.count());
  }

  /** Adds the edges before a rank unseen. Their images must be stored, or be zero. */
  void passOver(int end) {
    prepareForBand();
    Arrays.fill(trees.roots(), graph.edgeCount(), end, CollapseTrees.CRITICAL);
    while (graph.edgeCount() < end) {
      graph.addUpTo(graph.edgeCount() + Math.min(EDGES_PER_STEP, end - graph.edgeCount()));
      workspace.budget().work(EDGES_PER_STEP);
    }
    topClassAlive = reduction.anyAliveFrom(topDimension);
  }

  @Override
  void advance(int limit) {
    int first = graph.edgeCount();
    graph.addCones(limit, trees.roots());
    skipped += graph.edgeCount() - first;
    if (graph.edgeCount() < limit) {
      super.advance(limit);
    }
  }

  @Override
  void attach(int high, int low) {
    int rank = graph.edgeCount();
    int nodesBefore = trees.nodesEnd();
    trees.setRoot(rank, collapse.collapse(graph.links(), high, low, topClassAlive));
    if (collapse.criticalEnd() > 0) {
      reduceCritical();
    }
    if (!treesNeeded) {
      // Every class above H1 is younger than this edge, so none of its triangles is looked up.
      trees.prune(rank, nodesBefore);
    }
    skipped += collapse.pairedOff();
  }

  @Override
  int image(int[] vertices, int dimension) {
    return faces(dimension).image(vertices);
  }

  @Override
  int partner(int[] vertices, int dimension) {
    return faces(dimension).partner(vertices);
  }

  @Override
  public long ofYoungest(int[] vertices, int offset, int width, int fromAge) {
    EdgeRanks ranks = graph.ranks();
    long youngest = -1;
    for (int j = 1; j < width; j++) {
      for (int i = 0; i < j; i++) {
        long rank = ranks.rank(vertices[offset + i], vertices[offset + j]);
        youngest = Math.max(youngest, rank << 32 | i << 16 | j);
      }
    }
    int rank = (int) (youngest >> 32);
    return rank < fromAge ? TOO_OLD : (long) trees.roots()[rank] << 32 | (int) youngest;
  }

  private void reduceCritical() {
    int[] critical = collapse.critical();
    for (int at = 0; at < collapse.criticalEnd(); at += critical[at] + 2) {
      int dimension = critical[at];
      simplex = workspace.grow(simplex, dimension + 1L);
      Simplices.sort(critical, at + 1, dimension + 1, simplex);
      reduce(simplex, dimension);
    }
    topClassAlive = reduction.anyAliveFrom(topDimension);
    treesNeeded = keepsPartners || reduction.anyAliveFrom(2);
  }

  private FaceImages faces(int dimension) {
    while (dimension >= facesByDimension.length) {
      int next = facesByDimension.length;
      facesByDimension = Arrays.copyOf(facesByDimension, next + 1);
      facesByDimension[next] = new FaceImages(next, this, trees, stored(next), workspace);
    }
    return facesByDimension[dimension];
  }
}
