package org.redzed.filtration.rips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeOrder;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.filtration.rips.edges.Skeleton;
import org.redzed.filtration.rips.edges.Star;
import org.redzed.filtration.rips.link.Simplices;
import org.redzed.filtration.rips.link.StoredImages;
import org.redzed.reduce.Images;
import org.redzed.reduce.Reduction;

/**
 * Carries H1 through a stretch of the filtration without ranking its edges. The skeleton gives the
 * births. Any other edge matters only if one of its triangles has an active edge, which shares an
 * end with it. So only the ends of active edges are watched, until they are too many.
 */
final class ActiveStretch {
  private static final int MAX_WATCHED = 256;
  // Work is counted in entries of a row that are read, which take about 0.4 ns each.
  private static final int ROWS_TO_OPEN = 4;
  private static final int WORK_PER_TRIANGLE = 64;
  private static final int WORK_SAVED_PER_EDGE = 16;
  private static final int NONE = -1;

  private final EdgeOrder order;
  private final Skeleton skeleton;
  private final Reduction reduction;
  private final StoredImages stored;
  private final Images images;
  private final Workspace workspace;
  private final int words;
  private final int age;
  private final @Nullable Watch[] watchOf;
  private final List<Watch> watched = new ArrayList<>();
  private final List<Watch> idle = new ArrayList<>();
  private final int[] simplex = new int[3];
  private final int[] terms = new int[3];
  private long work;
  private long allowance;
  // The edge at hand, which has not entered yet.
  private double key;
  private long edge;

  /** It starts after the edges ranked so far, when no loop is alive. */
  ActiveStretch(RipsComplex complex, Skeleton skeleton) {
    this.skeleton = skeleton;
    order = complex.order;
    reduction = complex.reduction;
    workspace = complex.workspace;
    stored = complex.enumerator.stored(1);
    images = stored.images;
    words = (order.vertexCount() + 63) / 64;
    age = order.count();
    watchOf = new Watch[order.vertexCount()];
  }

  /**
   * Returns true if H1 is complete. Otherwise it has stopped before {@link #edge}, and an edge of
   * the stretch whose image is not stored has image zero.
   *
   * @param advance the work that it may do beyond what it is seen to save
   */
  boolean follow(long advance) {
    int birth = skeleton.firstBirthAbove(order.reachedKey());
    allowance = advance;
    while (findNextEdge(birth) && isAffordable(advance)) {
      if (birth < skeleton.size() && edge == skeleton.edge(birth)) {
        startLoop();
        birth = skeleton.nextBirth(birth + 1);
      } else if (meetsActiveEdge()) {
        attachTriangles();
      }
      pass(Edges.high(edge));
      pass(Edges.low(edge));
      workspace.budget().work(order.vertexCount() / 4 + 16L);
    }
    idle.addAll(watched);
    idle.forEach(Watch::free);
    return key > order.lastKey();
  }

  double key() {
    return key;
  }

  long edge() {
    return edge;
  }

  private boolean findNextEdge(int birth) {
    key = birth < skeleton.size() ? skeleton.key(birth) : Double.POSITIVE_INFINITY;
    edge = birth < skeleton.size() ? skeleton.edge(birth) : 0;
    for (int i = 0; i < watched.size(); i++) {
      Watch watch = watched.get(i);
      if (Edges.precedes(watch.nextKey, watch.nextEdge, key, edge)) {
        key = watch.nextKey;
        edge = watch.nextEdge;
      }
    }
    return key <= order.lastKey();
  }

  private boolean isAffordable(long advance) {
    if (work >= allowance) {
      allowance = advance + WORK_SAVED_PER_EDGE * order.estimateUnranked(key);
    }
    return work < allowance && watched.size() < MAX_WATCHED;
  }

  private void startLoop() {
    simplex[0] = Edges.low(edge);
    simplex[1] = Edges.high(edge);
    activate(reduction.reduce(1, simplex, age, order.valueOf(key), terms, 0));
  }

  private boolean meetsActiveEdge() {
    return meetsActiveEdge(watchOf[Edges.high(edge)], Edges.low(edge))
        || meetsActiveEdge(watchOf[Edges.low(edge)], Edges.high(edge));
  }

  private boolean meetsActiveEdge(@Nullable Watch end, int otherEnd) {
    for (int word = 0; end != null && word < words; word++) {
      for (long bits = end.active[word]; bits != 0; bits &= bits - 1) {
        work += WORK_PER_TRIANGLE / 4;
        if (skeleton.isEarlier(vertexAt(word, bits), otherEnd, key, edge)) {
          return true;
        }
      }
    }
    return false;
  }

  // One triangle gives the edge its image, and each other one may kill a class. Those with no
  // active edge all say that the image is zero.
  private void attachTriangles() {
    Watch high = watch(Edges.high(edge));
    Watch low = watch(Edges.low(edge));
    int first = NONE;
    for (int word = 0; word < words && first == NONE; word++) {
      long plain = link(high, low, word) & ~(high.active[word] | low.active[word]);
      first = plain == 0 ? NONE : vertexAt(word, plain);
    }
    for (int word = 0; word < words; word++) {
      long bits = link(high, low, word) & (high.active[word] | low.active[word]);
      for (; bits != 0; bits &= bits - 1) {
        if (first == NONE) {
          first = vertexAt(word, bits);
        } else {
          reduceTriangle(first, vertexAt(word, bits));
        }
      }
    }
    activate(imageThrough(first));
  }

  private void reduceTriangle(int first, int other) {
    int image = imageThrough(first);
    int otherImage = imageThrough(other);
    if (image != otherImage) {
      terms[0] = image;
      terms[1] = images.signed(otherImage, 1);
      simplex[0] = Edges.low(edge);
      simplex[1] = Edges.high(edge);
      Simplices.insert(simplex, 0, 2, other);
      reduction.reduce(2, simplex, age, order.valueOf(key), terms, 2);
    }
  }

  // The image of the path from the edge's low end to its high end, by way of a third vertex.
  private int imageThrough(int third) {
    work += WORK_PER_TRIANGLE;
    terms[0] = imageOfStep(Edges.low(edge), third);
    terms[1] = imageOfStep(third, Edges.high(edge));
    return images.sum(terms, 0, 2);
  }

  private int imageOfStep(int from, int to) {
    simplex[0] = Math.min(from, to);
    simplex[1] = Math.max(from, to);
    return images.signed(stored.getOrZero(simplex, 0), from < to ? 0 : 1);
  }

  private void activate(int image) {
    if (image != Images.ZERO) {
      int low = Edges.low(edge);
      int high = Edges.high(edge);
      simplex[0] = low;
      simplex[1] = high;
      stored.put(simplex, 0, image);
      watch(low).active[high >> 6] |= 1L << high;
      watch(high).active[low >> 6] |= 1L << low;
    }
  }

  private Watch watch(int vertex) {
    Watch watch = watchOf[vertex];
    if (watch == null) {
      watch = idle.isEmpty() ? new Watch() : idle.remove(idle.size() - 1);
      watch.star.open(vertex, key, edge);
      watch.noteNext();
      watchOf[vertex] = watch;
      watched.add(watch);
      work += (long) ROWS_TO_OPEN * order.vertexCount();
    }
    return watch;
  }

  // Lets the edge enter at one end, or stops watching an end that has no active edge left.
  private void pass(int vertex) {
    Watch watch = watchOf[vertex];
    if (watch == null) {
      return;
    }
    if (keepsActiveEdge(watch)) {
      watch.star.advance();
      watch.noteNext();
      work += order.vertexCount();
    } else {
      watchOf[vertex] = null;
      watched.remove(watch);
      idle.add(watch);
    }
  }

  private boolean keepsActiveEdge(Watch watch) {
    for (int word = 0; word < words; word++) {
      for (; watch.active[word] != 0; watch.active[word] &= watch.active[word] - 1) {
        int other = vertexAt(word, watch.active[word]);
        if (images.current(imageOfStep(watch.star.vertex(), other)) != Images.ZERO) {
          return true;
        }
      }
    }
    return false;
  }

  private static long link(Watch first, Watch second, int word) {
    return first.star.neighbours(word) & second.star.neighbours(word);
  }

  private static int vertexAt(int word, long bits) {
    return word << 6 | Long.numberOfTrailingZeros(bits);
  }

  /** A watched vertex. */
  private final class Watch {
    final Star star = skeleton.newStar();
    // The other ends of its active edges, and perhaps of some whose images have become zero.
    final long[] active = workspace.longs(words);
    double nextKey;
    long nextEdge;

    Watch() {
      Arrays.fill(active, 0);
    }

    void noteNext() {
      nextKey = star.nextKey();
      nextEdge = star.nextEdge();
    }

    void free() {
      workspace.free(active);
      star.free();
    }
  }
}
