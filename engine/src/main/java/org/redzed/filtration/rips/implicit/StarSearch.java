package org.redzed.filtration.rips.implicit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.filtration.rips.geometry.PointTree;
import org.redzed.reduce.Images;

/**
 * Finds deaths by watching the ends of the active edges, since only a triangle with such an edge
 * can kill a loop. It is quick while the loops are small, wherever they are.
 */
final class StarSearch {
  private static final int ABSENT = -1;
  private static final int NANOS_PER_EVENT = 100;
  private static final int NANOS_PER_THIRD = 4;
  private static final int NANOS_PER_LISTED = 30;

  private final ImplicitComplex complex;
  private final Images images;
  private final Budget budget;
  private final Stars stars;
  private long work;

  // The link's vertices that have an active edge to an end, and each one's position among them.
  // For each, the images of the steps from the low end to it, and from it to the high end.
  private final int[] positions;
  private int[] thirds = {};
  private int[] steps = {};
  private int thirdCount;

  StarSearch(PointTree tree, ImplicitComplex complex, Workspace workspace) {
    this.complex = complex;
    images = complex.loops();
    budget = workspace.budget();
    stars = new Stars(tree, workspace);
    positions = workspace.ints(tree.size());
    Arrays.fill(positions, ABSENT);
  }

  /** Whether it has something to look at before an edge. */
  boolean startsBefore(double key, long edge) {
    return stars.startBefore(key, edge);
  }

  /** Every edge with a smaller key has entered. */
  double nextKey() {
    return stars.first().nextKey;
  }

  void stop() {
    stars.closeAll();
  }

  /** About the nanoseconds that it has spent. */
  long work() {
    return work;
  }

  /** Takes in a loop that has just been born, at the edge at hand. */
  void noteBirth(int image) {
    activate(image);
  }

  // An edge between two stars comes up twice, and enters the first time.
  void step() {
    long before = work;
    WatchedStar star = stars.first();
    if (!star.keepsActiveEdge(images)) {
      stars.closeFirst();
      return;
    }
    if (star.nextEdge != WatchedStar.END_OF_LIST && complex.moveTo(star.nextKey, star.nextEdge)) {
      enter(star);
    }
    if (images.classes().anyAlive()) {
      stars.advanceFirst();
    } else {
      stars.closeAll();
    }
    work += NANOS_PER_EVENT;
    budget.work((work - before) / 4);
  }

  // One triangle gives the edge its image, and each other one may kill a class. Those with no
  // active edge all say that the image is zero.
  private void enter(WatchedStar star) {
    int high = Edges.high(complex.edge());
    int low = Edges.low(complex.edge());
    thirdCount = 0;
    listThirds(stars.of(low), high, 0);
    listThirds(stars.of(high), low, 1);
    boolean known = thirdCount > 0 && hasPlainThird(star, high + low - star.vertex);
    for (int i = 0; i < thirdCount; i++) {
      positions[thirds[i]] = ABSENT;
    }
    int image = Images.ZERO;
    for (int i = 0; i < thirdCount; i++) {
      int through = images.sum(steps, 2 * i, 2 * i + 2);
      if (known && through != image) {
        complex.reduceTriangle(thirds[i], image, through);
        if (!images.classes().anyAlive()) {
          return;
        }
      }
      image = images.current(known ? image : through);
      known = true;
    }
    activate(image);
  }

  private void listThirds(@Nullable WatchedStar end, int otherEnd, int side) {
    if (end == null) {
      return;
    }
    for (int at = 0; at < end.activeEnd; at += 2) {
      int third = end.active[at];
      if (complex.hasEntered(third, otherEnd)) {
        int position = positions[third] == ABSENT ? addThird(third) : positions[third];
        steps[2 * position + side] = images.signed(end.active[at + 1], side);
      }
    }
    work += (long) NANOS_PER_THIRD * end.activeEnd;
  }

  private int addThird(int third) {
    thirds = budget.grow(thirds, thirdCount + 1L);
    steps = budget.grow(steps, 2L * thirdCount + 2);
    thirds[thirdCount] = third;
    steps[2 * thirdCount] = Images.ZERO;
    steps[2 * thirdCount + 1] = Images.ZERO;
    positions[third] = thirdCount;
    return thirdCount++;
  }

  private boolean hasPlainThird(WatchedStar end, int otherEnd) {
    work += (long) NANOS_PER_THIRD * end.entered;
    for (int i = 0; i < end.entered; i++) {
      int third = end.neighbours[i];
      if (positions[third] == ABSENT && complex.hasEntered(third, otherEnd)) {
        return true;
      }
    }
    return false;
  }

  private void activate(int image) {
    if (image != Images.ZERO) {
      watch(Edges.low(complex.edge())).activate(Edges.high(complex.edge()), image);
      watch(Edges.high(complex.edge()))
          .activate(Edges.low(complex.edge()), images.signed(image, 1));
    }
  }

  private WatchedStar watch(int vertex) {
    WatchedStar star = stars.of(vertex);
    if (star == null) {
      star = stars.open(vertex, complex.key(), complex.edge());
      work += NANOS_PER_LISTED * (32L + 3L * star.entered);
    }
    return star;
  }
}
