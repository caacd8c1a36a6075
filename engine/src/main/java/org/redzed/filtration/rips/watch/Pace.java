package org.redzed.filtration.rips.watch;

import java.util.function.LongUnaryOperator;
import org.redzed.core.Internal;

/**
 * When H1 moves from one way of following its edges to the next. It changes no bar.
 *
 * @param firstBand about how many edges an {@link Opening} starts with; 0 for no opening
 * @param fewActiveEdges an opening ends after a band that leaves no more than these
 * @param advance from the number of edges up to the last birth, the work that an {@link
 *     ActiveStretch} may do beyond what it is seen to save
 */
@Internal
public record Pace(int firstBand, int fewActiveEdges, LongUnaryOperator advance) {
  private static final int MAX_SMALL_VERTICES = 1024;
  private static final int FIRST_EDGES_PER_VERTEX = 10;
  private static final int FEW_ACTIVE_EDGES = 32;

  // In a small space, a stretch may cost about as much as ranking the edges to the last birth.
  private static final int ADVANCE_PER_EDGE = 64;
  // So few edges per vertex are ranked sooner than they are watched.
  private static final int CHEAP_EDGES_PER_VERTEX = 16;
  // A tiny space would rank most of its edges in its next band.
  private static final int MAX_TINY_VERTICES = 128;
  private static final int TINY_ADVANCE = 1 << 17;

  public static Pace usual(int vertices) {
    int firstBand = vertices <= MAX_SMALL_VERTICES ? FIRST_EDGES_PER_VERTEX * vertices : 0;
    return new Pace(firstBand, FEW_ACTIVE_EDGES, edges -> advance(vertices, edges));
  }

  private static long advance(int vertices, long edgesToLastBirth) {
    if (vertices <= MAX_TINY_VERTICES) {
      return TINY_ADVANCE;
    }
    long edges = Math.max(0, edgesToLastBirth - (long) CHEAP_EDGES_PER_VERTEX * vertices);
    return vertices < MAX_SMALL_VERTICES ? ADVANCE_PER_EDGE * edges : 0;
  }
}
