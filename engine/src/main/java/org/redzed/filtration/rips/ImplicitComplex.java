package org.redzed.filtration.rips;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeBuffer;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.filtration.rips.geometry.EdgeSieve;
import org.redzed.filtration.rips.geometry.Lune;
import org.redzed.filtration.rips.geometry.PointTree;
import org.redzed.filtration.rips.link.CollapseTrees;
import org.redzed.filtration.rips.link.EdgeFates;
import org.redzed.filtration.rips.link.FaceImages;
import org.redzed.filtration.rips.link.LinkCollapse;
import org.redzed.filtration.rips.link.SimplexMap;
import org.redzed.filtration.rips.link.Simplices;
import org.redzed.filtration.rips.link.StoredImages;
import org.redzed.reduce.Images;
import org.redzed.reduce.Reduction;

/**
 * A Rips complex in which only the edges that pass the {@link EdgeSieve} are sorted and attached.
 * All others are implicit: their apexes are found from the coordinates, if an image asks for one. A
 * simplex's age is the number of attached edges before its youngest edge.
 */
final class ImplicitComplex implements EdgeFates {
  /** While only deaths are sought, each band ends at this multiple of the key before it. */
  static final double BAND_GROWTH = 1.12;

  /** H0, which the caller keeps. */
  interface Joiner {
    /** Returns whether the edge joined two components. */
    boolean join(int first, int second, double key);
  }

  private final PointTree tree;
  private final Reduction reduction;
  private final Joiner joiner;
  private final DoubleUnaryOperator values;
  private final int topDimension;
  private final Workspace workspace;

  private final EdgeSieve sieve;
  private final Lune lune;
  private final LuneLinks links;
  private final EdgeBuffer band;
  private final CollapseTrees trees;
  private final LinkCollapse collapse;
  private final SimplexMap treeOfEdge;
  private final StoredImages[] stored;
  private final FaceImages[] faces;

  private long[] attached;
  private int count;
  private double key;
  private double reachedKey = Double.NEGATIVE_INFINITY;

  private final int[] ends = new int[2];
  private final int[] simplex;
  private final int[] face;
  private final int[] terms;

  ImplicitComplex(
      PointTree tree,
      int topDimension,
      double lastKey,
      Reduction reduction,
      Joiner joiner,
      DoubleUnaryOperator values,
      Workspace workspace) {
    this.tree = tree;
    this.topDimension = topDimension;
    this.reduction = reduction;
    this.joiner = joiner;
    this.values = values;
    this.workspace = workspace;
    sieve = new EdgeSieve(tree, topDimension, lastKey, workspace);
    lune = new Lune(tree, workspace);
    links = new LuneLinks(lune, workspace);
    band = new EdgeBuffer(workspace);
    trees = new CollapseTrees(workspace);
    collapse = new LinkCollapse(trees, topDimension, workspace);
    treeOfEdge = new SimplexMap(2, workspace);
    stored = new StoredImages[topDimension + 1];
    faces = new FaceImages[topDimension + 1];
    for (int dimension = 1; dimension <= topDimension; dimension++) {
      stored[dimension] = new StoredImages(dimension, reduction.images(dimension), workspace);
      faces[dimension] = new FaceImages(dimension, this, trees, stored[dimension], workspace);
    }
    attached = workspace.longs(0);
    simplex = new int[topDimension + 2];
    face = new int[topDimension + 1];
    terms = new int[topDimension + 2];
  }

  /** The number of edges attached. */
  int count() {
    return count;
  }

  /** The key of the last edge attached. */
  double key() {
    return key;
  }

  /** The end of the last band. */
  double reachedKey() {
    return reachedKey;
  }

  /**
   * Lets in the edges up to a key. Returns true if it stopped at an edge after which it is done.
   */
  boolean advance(double upTo, BooleanSupplier isDone) {
    band.clear();
    sieve.collectUpTo(upTo, band);
    band.sort();
    reachedKey = upTo;
    attached = workspace.grow(attached, (long) count + band.size());
    for (int position = 0; position < band.size(); position++) {
      long edge = band.sortedEdge(position);
      key = band.sortedKey(position);
      attached[count++] = edge;
      if (topDimension == 1) {
        attachComponents(Edges.high(edge), Edges.low(edge));
      } else {
        attachCritical(Edges.high(edge), Edges.low(edge));
      }
      if (isDone.getAsBoolean()) {
        return true;
      }
    }
    return false;
  }

  /** The current image of a simplex that has entered. */
  int image(int[] vertices, int dimension) {
    return reduction.images(dimension).classes().anyAlive()
        ? faces[dimension].image(vertices)
        : Images.ZERO;
  }

  @Override
  public long ofYoungest(int[] vertices, int offset, int width, int fromAge) {
    long youngest = -1;
    double youngestKey = -1;
    int positions = 0;
    for (int j = 1; j < width; j++) {
      for (int i = 0; i < j; i++) {
        long edge = Edges.of(vertices[offset + i], vertices[offset + j]);
        double edgeKey = keyOf(edge);
        if (Edges.precedes(youngestKey, youngest, edgeKey, edge)) {
          youngest = edge;
          youngestKey = edgeKey;
          positions = i << 16 | j;
        }
      }
    }
    if (fromAge >= count
        || Edges.precedes(youngestKey, youngest, keyOf(attached[fromAge]), attached[fromAge])) {
      return TOO_OLD;
    }
    return (long) treeOf(Edges.high(youngest), Edges.low(youngest)) << 32 | positions;
  }

  // An implicit edge's link is connected, so for H1 any of its vertices serves as the apex.
  private int treeOf(int high, int low) {
    ends[0] = low;
    ends[1] = high;
    int known = treeOfEdge.get(ends, 0);
    if (known != SimplexMap.ABSENT) {
      return known;
    }
    lune.open(high, low);
    int apex = topDimension == 1 ? lune.centre() : lune.apex(lune.centre(), Integer.MAX_VALUE);
    setTree(high, low, apex);
    return apex;
  }

  private void setTree(int high, int low, int collapsed) {
    ends[0] = low;
    ends[1] = high;
    treeOfEdge.put(ends, 0, collapsed);
  }

  private void attachComponents(int high, int low) {
    lune.open(high, low);
    int centre = lune.centre();
    setTree(high, low, centre == Lune.NONE ? CollapseTrees.CRITICAL : centre);
    if (centre == Lune.NONE) {
      Simplices.sort(ends, 0, 2, simplex);
      reduce(1);
    } else if (reduction.anyAliveFrom(1)) {
      int otherCount = lune.findOtherComponents(centre);
      for (int other : Arrays.copyOf(lune.found(), otherCount)) {
        simplex[0] = low;
        simplex[1] = high;
        Simplices.insert(simplex, 0, 2, other);
        reduce(2);
      }
    }
  }

  private void attachCritical(int high, int low) {
    setTree(high, low, collapse.collapse(links, high, low, reduction.anyAliveFrom(topDimension)));
    int[] critical = collapse.critical();
    for (int at = 0; at < collapse.criticalEnd(); at += critical[at] + 2) {
      Simplices.sort(critical, at + 1, critical[at] + 1, simplex);
      reduce(critical[at]);
    }
  }

  private void reduce(int dimension) {
    if (dimension == 1 && joiner.join(simplex[0], simplex[1], key)) {
      reduction.countReduced();
      return;
    }
    int termCount = dimension == 1 ? 0 : dimension + 1;
    for (int dropped = 0; dropped < termCount; dropped++) {
      Simplices.face(simplex, 0, dimension + 1, dropped, face, 0);
      terms[dropped] = reduction.images(dimension - 1).signed(image(face, dimension - 1), dropped);
    }
    int image =
        reduction.reduce(
            dimension, simplex, count - 1, values.applyAsDouble(key), terms, termCount);
    if (image != Images.ZERO) {
      stored[dimension].put(simplex, 0, image);
    }
  }

  private double keyOf(long edge) {
    return tree.key(Edges.high(edge), Edges.low(edge));
  }
}
