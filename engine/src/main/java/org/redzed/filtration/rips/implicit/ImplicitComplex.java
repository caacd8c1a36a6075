package org.redzed.filtration.rips.implicit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.Edges;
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
 * A Rips complex to which only the edges that may change a bar are attached. All others are
 * implicit: their apexes are found from the coordinates, if an image asks for one. A simplex's age
 * is the number of attached edges before its youngest edge.
 */
@Internal
public final class ImplicitComplex implements EdgeFates {
  /** H0, which the caller keeps. */
  public interface Joiner {
    /** Returns whether the edge joined two components. */
    boolean join(int first, int second, double key);
  }

  private final PointTree tree;
  private final Reduction reduction;
  private final Joiner joiner;
  private final DoubleUnaryOperator values;
  private final int topDimension;
  private final Workspace workspace;

  private final Lune lune;
  private final LuneLinks links;
  private final CollapseTrees trees;
  private final LinkCollapse collapse;
  private final SimplexMap treeOfEdge;
  private final StoredImages[] stored;
  private final FaceImages[] faces;

  private long[] attached;
  private int count;

  // The edge at hand. Every edge before it has entered.
  private double key = Double.NEGATIVE_INFINITY;
  private long edge;
  private long moves;

  private final int[] ends = new int[2];
  private final int[] simplex;
  private final int[] face;
  private final int[] terms;

  public ImplicitComplex(
      PointTree tree,
      int topDimension,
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
    lune = new Lune(tree, workspace);
    links = new LuneLinks(lune, workspace);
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

  /** The key of the edge at hand. */
  public double key() {
    return key;
  }

  long edge() {
    return edge;
  }

  /** How many edges have been at hand. */
  public long moves() {
    return moves;
  }

  /** The images of edges. */
  public Images loops() {
    return stored[1].images;
  }

  /** Makes an edge the one at hand, unless it has entered. Those in between must change no bar. */
  public boolean moveTo(double nextKey, long next) {
    if (!Edges.precedes(key, edge, nextKey, next)) {
      return false;
    }
    key = nextKey;
    edge = next;
    moves++;
    return true;
  }

  /** Whether the edge between two vertices comes before the one at hand. */
  boolean hasEntered(int first, int second) {
    return Edges.precedes(tree.key(first, second), Edges.of(first, second), key, edge);
  }

  /** Attaches the edge at hand with all its simplices. */
  public void attach() {
    noteAttached(edge);
    int high = Edges.high(edge);
    int low = Edges.low(edge);
    setTree(high, low, collapse.collapse(links, high, low, reduction.anyAliveFrom(topDimension)));
    int[] critical = collapse.critical();
    for (int at = 0; at < collapse.criticalEnd(); at += critical[at] + 2) {
      Simplices.sort(critical, at + 1, critical[at] + 1, simplex);
      reduce(critical[at]);
    }
  }

  /** For H1: attaches an edge that starts a loop, perhaps ahead of time, and returns its image. */
  int startLoop(double birthKey, long birth) {
    noteAttached(birth);
    name(birth);
    int image = reduction.reduce(1, simplex, count - 1, values.applyAsDouble(birthKey), terms, 0);
    stored[1].put(simplex, 0, image);
    return image;
  }

  /** For H1: reduces a triangle for each further component of the link of the edge at hand. */
  void attachTriangles() {
    lune.open(Edges.high(edge), Edges.low(edge));
    int centre = lune.centre();
    int otherCount = centre == Lune.NONE ? 0 : lune.findOtherComponents(centre);
    for (int other : Arrays.copyOf(lune.found(), otherCount)) {
      name(edge);
      Simplices.insert(simplex, 0, 2, other);
      reduce(2);
    }
  }

  /** For H1: reduces a triangle of the edge at hand, given the images of the two ways along it. */
  void reduceTriangle(int third, int direct, int through) {
    name(edge);
    Simplices.insert(simplex, 0, 2, third);
    terms[0] = direct;
    terms[1] = loops().signed(through, 1);
    reduction.reduce(2, simplex, count - 1, values.applyAsDouble(key), terms, 2);
  }

  /** The current image of a step between two vertices. All earlier loops must have been born. */
  public int imageOfStep(int from, int to) {
    face[0] = Math.min(from, to);
    face[1] = Math.max(from, to);
    return from == to
        ? Images.ZERO
        : loops().signed(loops().current(image(face, 1)), from < to ? 0 : 1);
  }

  @Override
  public long ofYoungest(int[] vertices, int offset, int width, int fromAge) {
    long youngest = -1;
    double youngestKey = -1;
    int positions = 0;
    for (int j = 1; j < width; j++) {
      for (int i = 0; i < j; i++) {
        long side = Edges.of(vertices[offset + i], vertices[offset + j]);
        double sideKey = tree.key(side);
        if (Edges.precedes(youngestKey, youngest, sideKey, side)) {
          youngest = side;
          youngestKey = sideKey;
          positions = i << 16 | j;
        }
      }
    }
    if (fromAge >= count
        || Edges.precedes(youngestKey, youngest, tree.key(attached[fromAge]), attached[fromAge])) {
      return TOO_OLD;
    }
    return (long) treeOf(Edges.high(youngest), Edges.low(youngest)) << 32 | positions;
  }

  // For H1 any vertex of the link serves as the apex: once the edge is in, all give one image.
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

  private int image(int[] vertices, int dimension) {
    return reduction.images(dimension).classes().anyAlive()
        ? faces[dimension].image(vertices)
        : Images.ZERO;
  }

  private void noteAttached(long next) {
    attached = workspace.grow(attached, count + 1L);
    attached[count++] = next;
  }

  private void name(long named) {
    simplex[0] = Edges.low(named);
    simplex[1] = Edges.high(named);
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
}
