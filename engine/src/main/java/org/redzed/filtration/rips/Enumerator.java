package org.redzed.filtration.rips;

import java.util.Arrays;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeOrder;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.filtration.rips.graph.Components;
import org.redzed.filtration.rips.graph.Graph;
import org.redzed.filtration.rips.link.FaceImages;
import org.redzed.filtration.rips.link.Simplices;
import org.redzed.filtration.rips.link.StoredImages;
import org.redzed.reduce.Images;
import org.redzed.reduce.Reduction;

/**
 * Feeds the reduction the simplices that enter with each edge: the edge joined with the cliques of
 * its link. Subclasses differ in how many of them they leave out.
 */
abstract class Enumerator {
  static final int NO_PARTNER = FaceImages.NO_PARTNER;

  /** The most edges between two polls of the budget. */
  static final int EDGES_PER_STEP = 256;

  final EdgeOrder order;
  final Graph graph;
  final Reduction reduction;
  final Workspace workspace;
  final int topDimension;
  long skipped;

  private final Components components;
  private StoredImages[] storedByDimension = {};
  private int[] face;
  private int[] faceImages;

  Enumerator(RipsComplex complex) {
    order = complex.order;
    graph = complex.graph;
    reduction = complex.reduction;
    components = complex.components;
    workspace = complex.workspace;
    topDimension = complex.topDimension;
    face = workspace.ints(0);
    faceImages = workspace.ints(0);
  }

  /** Takes in the simplices of the graph's next edge, before the edge is added to the graph. */
  abstract void attach(int high, int low);

  /** The current image of a simplex that has entered. */
  abstract int image(int[] simplex, int dimension);

  /** The vertex whose coface killed the simplex at its birth, unseen by the reduction, if any. */
  abstract int partner(int[] simplex, int dimension);

  void prepareForBand() {}

  /** Takes in the next edge, and perhaps more of those before a rank. */
  void advance(int limit) {
    long edge = order.edge(graph.edgeCount());
    attach(Edges.high(edge), Edges.low(edge));
    graph.addUpTo(graph.edgeCount() + 1);
  }

  /** Reduces a simplex of the current edge, stores its image, and returns it. */
  final int reduce(int[] simplex, int dimension) {
    int rank = graph.edgeCount();
    if (dimension == 1 && components.join(order.edge(rank), order.value(rank))) {
      reduction.countReduced();
      return Images.ZERO;
    }
    int count = dimension == 1 ? 0 : gatherFaceImages(simplex, dimension, -1);
    int image = reduceWith(simplex, dimension, faceImages, count);
    if (image != Images.ZERO) {
      stored(dimension).put(simplex, 0, image);
    }
    return image;
  }

  /** Reduces a simplex of the current edge, given the terms of its boundary's image. */
  final int reduceWith(int[] simplex, int dimension, int[] terms, int count) {
    int rank = graph.edgeCount();
    return reduction.reduce(dimension, simplex, rank, order.value(rank), terms, count);
  }

  /** The image that one face must have for the simplex's boundary to have image zero. */
  final int imageThrough(int[] simplex, int dimension, int faceWithout) {
    Images images = reduction.images(dimension - 1);
    int count = gatherFaceImages(simplex, dimension, faceWithout);
    return images.signed(images.sum(faceImages, 0, count), faceWithout + 1);
  }

  final boolean anyAlive(int dimension) {
    return reduction.images(dimension).classes().anyAlive();
  }

  final StoredImages stored(int dimension) {
    while (dimension >= storedByDimension.length) {
      int next = storedByDimension.length;
      storedByDimension = Arrays.copyOf(storedByDimension, next + 1);
      storedByDimension[next] = new StoredImages(next, reduction.images(next), workspace);
    }
    return storedByDimension[dimension];
  }

  private int gatherFaceImages(int[] simplex, int dimension, int except) {
    if (!anyAlive(dimension - 1)) {
      return 0;
    }
    face = workspace.grow(face, dimension);
    faceImages = workspace.grow(faceImages, dimension + 1L);
    Images images = reduction.images(dimension - 1);
    int count = 0;
    for (int dropped = 0; dropped <= dimension; dropped++) {
      if (dropped != except) {
        Simplices.face(simplex, 0, dimension + 1, dropped, face, 0);
        faceImages[count++] = images.signed(image(face, dimension - 1), dropped);
      }
    }
    return count;
  }
}
