package org.redzed.filtration.rips;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeBuffer;
import org.redzed.filtration.rips.geometry.PlaneSkeleton;
import org.redzed.filtration.rips.geometry.PointTree;
import org.redzed.filtration.rips.geometry.Polygons;
import org.redzed.filtration.rips.implicit.ImplicitComplex;
import org.redzed.reduce.Images;
import org.redzed.reduce.Reduction;

/**
 * H0 and H1 in the plane, from a complex that has the same bars as the Rips filtration: the edges
 * with no detour, and each polygon between them as one cell, which enters when triangles fill it.
 */
final class PlaneComplex {
  // The bars carry no simplices, so any name serves.
  private static final int[] NAMELESS = new int[3];
  private static final int BATCH = 64;

  private final PlaneSkeleton skeleton;
  private final Polygons polygons;
  private final Workspace workspace;

  // Edges by their numbers, and polygons by theirs after those, which is the order among ties.
  private final EdgeBuffer cells;
  private final int[] batchCells = new int[BATCH];
  private final double[] batchKeys = new double[BATCH];
  private final int[] batchEnds = new int[2 * BATCH];

  private PlaneComplex(PointTree tree, PlaneSkeleton skeleton, Workspace workspace) {
    this.skeleton = skeleton;
    this.workspace = workspace;
    polygons = new Polygons(tree, skeleton, workspace);
    cells = new EdgeBuffer(workspace);
  }

  /** Null if a walk is too long, or some points too close for the rules of the plane. */
  static @Nullable PlaneComplex of(PointTree tree, int maxWalk, Workspace workspace) {
    PlaneSkeleton skeleton = new PlaneSkeleton(tree, workspace);
    if (!skeleton.isResolved()) {
      return null;
    }
    PlaneComplex complex = new PlaneComplex(tree, skeleton, workspace);
    for (int polygon = 0; polygon < complex.polygons.count(); polygon++) {
      if (complex.polygons.length(polygon) > maxWalk) {
        return null;
      }
    }
    return complex;
  }

  int edgeCount() {
    return skeleton.edgeCount();
  }

  void reduce(Reduction reduction, ImplicitComplex.Joiner joiner, DoubleUnaryOperator values) {
    Images images = reduction.images(1);
    // Per edge, the epoch of its image in the high half, and the image in the low half.
    long[] imageOfEdge = workspace.longs(edgeCount());
    int[] terms = workspace.ints(0);
    Arrays.fill(imageOfEdge, -1);
    for (int age = 0; age < cells.size(); age++) {
      int slot = age % BATCH;
      if (slot == 0) {
        fetch(age);
      }
      int cell = batchCells[slot];
      double key = batchKeys[slot];
      if (cell >= edgeCount()) {
        int polygon = cell - edgeCount();
        terms = workspace.grow(terms, polygons.length(polygon));
        int count = 0;
        for (int step = 0; step < polygons.length(polygon); step++) {
          int half = polygons.half(polygon, step);
          long image = imageOfEdge[half / 2];
          terms[count] = images.signed((int) image, half);
          count += image >> 32 == images.epoch() ? 1 : 0;
        }
        reduction.reduce(2, NAMELESS, age, values.applyAsDouble(key), terms, count);
      } else if (joiner.join(batchEnds[2 * slot], batchEnds[2 * slot + 1], key)) {
        reduction.countReduced();
      } else {
        int image = reduction.reduce(1, NAMELESS, age, values.applyAsDouble(key), terms, 0);
        imageOfEdge[cell] = (long) images.epoch() << 32 | image;
      }
    }
  }

  // In their order the cells jump all over the cloud. With no branch between them, many reads can
  // wait for memory at once.
  private void fetch(int firstAge) {
    for (int slot = 0; slot < Math.min(BATCH, cells.size() - firstAge); slot++) {
      batchCells[slot] = (int) cells.sortedEdge(firstAge + slot);
      batchKeys[slot] = cells.sortedKey(firstAge + slot);
      int edge = Math.min(batchCells[slot], edgeCount() - 1);
      batchEnds[2 * slot] = skeleton.origin(2 * edge);
      batchEnds[2 * slot + 1] = skeleton.origin(2 * edge + 1);
    }
    workspace.budget().work(32L * BATCH);
  }

  /** Sorts the cells up to a key. Returns false if some points are too close for their polygon. */
  boolean listCells(PolygonFilling filling, double lastKey) {
    cells.makeRoom((long) edgeCount() + polygons.count());
    for (int edge = 0; edge < edgeCount(); edge++) {
      if (skeleton.key(edge) <= lastKey) {
        cells.add(edge, skeleton.key(edge));
      }
    }
    int[] walk = workspace.ints(0);
    for (int polygon = 0; polygon < polygons.count(); polygon++) {
      int length = polygons.length(polygon);
      walk = workspace.grow(walk, length);
      boolean closes = true;
      for (int step = 0; step < length; step++) {
        walk[step] = skeleton.origin(polygons.half(polygon, step));
        closes &= skeleton.key(polygons.half(polygon, step) / 2) <= lastKey;
      }
      double key = closes ? filling.key(walk, length, lastKey) : Double.POSITIVE_INFINITY;
      for (int step = 0; step < length; step++) {
        if (!skeleton.isResolved(walk[step], Math.min(key, lastKey))) {
          return false;
        }
      }
      if (key <= lastKey) {
        cells.add((long) edgeCount() + polygon, key);
      }
    }
    cells.sort();
    return true;
  }
}
