package org.redzed.filtration.rips;

import org.jspecify.annotations.Nullable;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.Watches.Watch;
import org.redzed.filtration.rips.edges.EdgeOrder;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.filtration.rips.edges.Skeleton;
import org.redzed.filtration.rips.edges.Spokes;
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
  // Work is counted in entries of a row that are read, which take about 0.4 ns each.
  private static final int ROWS_TO_OPEN = 4;
  private static final int WORK_PER_TRIANGLE = 64;
  private static final int WORK_SAVED_PER_EDGE = 16;

  private final EdgeOrder order;
  private final Skeleton skeleton;
  private final Reduction reduction;
  private final StoredImages stored;
  private final Images images;
  private final Workspace workspace;
  private final int words;
  private final int age;
  private final Watches watches;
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
    watches = new Watches(skeleton, order.vertexCount(), workspace);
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
    if (key > order.lastKey()) {
      return true;
    }
    for (int slot = 0; slot < watches.count(); slot++) {
      storeImages(watches.get(slot));
    }
    watches.free();
    return false;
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
    if (watches.count() > 0) {
      Spokes spokes = watches.earliest();
      if (Edges.precedes(spokes.nextKey(), spokes.nextEdge(), key, edge)) {
        key = spokes.nextKey();
        edge = spokes.nextEdge();
      }
    }
    return key <= order.lastKey();
  }

  private boolean isAffordable(long advance) {
    if (work >= allowance) {
      allowance = advance + WORK_SAVED_PER_EDGE * order.estimateUnranked(key);
    }
    return work < allowance && watches.count() < Watches.MAX_COUNT;
  }

  private void startLoop() {
    simplex[0] = Edges.low(edge);
    simplex[1] = Edges.high(edge);
    activate(reduction.reduce(1, simplex, age, order.valueOf(key), terms, 0));
  }

  private boolean meetsActiveEdge() {
    Watch high = watches.of(Edges.high(edge));
    Watch low = watches.of(Edges.low(edge));
    if (high == null || low == null) {
      return meetsActiveEdge(high, Edges.low(edge)) || meetsActiveEdge(low, Edges.high(edge));
    }
    long any = 0;
    for (int word = 0; word < words; word++) {
      any |= link(high, low, word) & (high.active[word] | low.active[word]);
    }
    return any != 0;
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
    int image = Images.ZERO;
    boolean known = false;
    for (int word = 0; word < words; word++) {
      known |= (link(high, low, word) & ~(high.active[word] | low.active[word])) != 0;
    }
    for (int word = 0; word < words; word++) {
      long bits = link(high, low, word) & (high.active[word] | low.active[word]);
      for (; bits != 0; bits &= bits - 1) {
        int third = vertexAt(word, bits);
        int through = imageThrough(low, third, high);
        if (known && through != image) {
          reduceTriangle(third, image, through);
          if (!images.classes().anyAlive()) {
            watches.closeAll();
            return;
          }
        }
        image = images.current(known ? image : through);
        known = true;
      }
    }
    activate(image);
  }

  private void reduceTriangle(int third, int image, int through) {
    terms[0] = image;
    terms[1] = images.signed(through, 1);
    simplex[0] = Edges.low(edge);
    simplex[1] = Edges.high(edge);
    Simplices.insert(simplex, 0, 2, third);
    reduction.reduce(2, simplex, age, order.valueOf(key), terms, 2);
  }

  private int imageThrough(Watch from, int third, Watch to) {
    work += WORK_PER_TRIANGLE;
    terms[0] = from.imageTo(third);
    terms[1] = images.signed(to.imageTo(third), 1);
    return images.sum(terms, 0, 2);
  }

  private void activate(int image) {
    if (image != Images.ZERO) {
      watch(Edges.low(edge)).activate(Edges.high(edge), image);
      watch(Edges.high(edge)).activate(Edges.low(edge), images.signed(image, 1));
    }
  }

  private Watch watch(int vertex) {
    Watch watch = watches.of(vertex);
    if (watch != null) {
      return watch;
    }
    work += (long) ROWS_TO_OPEN * order.vertexCount();
    return watches.open(vertex, key, edge);
  }

  // Lets the edge enter at one end, or stops watching an end that has no active edge left.
  private void pass(int vertex) {
    Watch watch = watches.of(vertex);
    if (watch != null && keepsActiveEdge(watch)) {
      watches.advance(watch);
      work += order.vertexCount();
    } else if (watch != null) {
      watches.close(watch);
    }
  }

  private boolean keepsActiveEdge(Watch watch) {
    for (int word = 0; word < words; word++) {
      for (; watch.active[word] != 0; watch.active[word] &= watch.active[word] - 1) {
        if (images.current(watch.imageTo(vertexAt(word, watch.active[word]))) != Images.ZERO) {
          return true;
        }
      }
    }
    return false;
  }

  private void storeImages(Watch watch) {
    simplex[0] = watch.spokes.vertex();
    for (int word = simplex[0] >> 6; word < words; word++) {
      for (long bits = watch.active[word]; bits != 0; bits &= bits - 1) {
        simplex[1] = vertexAt(word, bits);
        if (simplex[1] > simplex[0]) {
          stored.put(simplex, 0, watch.imageTo(simplex[1]));
        }
      }
    }
  }

  private static long link(Watch first, Watch second, int word) {
    return first.spokes.neighbours(word) & second.spokes.neighbours(word);
  }

  private static int vertexAt(int word, long bits) {
    return word << 6 | Long.numberOfTrailingZeros(bits);
  }
}
