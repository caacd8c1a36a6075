package org.redzed.filtration.rips.edges;

import org.redzed.core.Internal;

/**
 * An edge's two ends in a long, the higher vertex first. Edges are ordered by key, and then by this
 * number.
 */
@Internal
public final class Edges {
  private Edges() {}

  public static long of(int first, int second) {
    return (long) Math.max(first, second) << 32 | Math.min(first, second);
  }

  public static int high(long edge) {
    return (int) (edge >>> 32);
  }

  public static int low(long edge) {
    return (int) edge;
  }

  public static boolean precedes(double key, long edge, double otherKey, long other) {
    return key < otherKey || (key == otherKey && edge < other);
  }
}
