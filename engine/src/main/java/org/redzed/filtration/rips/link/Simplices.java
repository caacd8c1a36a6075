package org.redzed.filtration.rips.link;

import org.redzed.core.Internal;

/** Simplices as runs of ascending vertices in int arrays. */
@Internal
public final class Simplices {
  private Simplices() {}

  /** Copies vertices to the start of the target, in ascending order. */
  public static void sort(int[] vertices, int offset, int count, int[] target) {
    for (int i = 0; i < count; i++) {
      insert(target, 0, i, vertices[offset + i]);
    }
  }

  /** Adds a vertex to a simplex in place, and returns its position. */
  public static int insert(int[] simplex, int offset, int count, int vertex) {
    int position = count;
    for (; position > 0 && simplex[offset + position - 1] > vertex; position--) {
      simplex[offset + position] = simplex[offset + position - 1];
    }
    simplex[offset + position] = vertex;
    return position;
  }

  /** Copies a simplex without the vertex at one position. */
  public static void face(int[] simplex, int offset, int count, int dropped, int[] target, int at) {
    for (int i = 0; i < count - 1; i++) {
      target[at + i] = simplex[offset + i + ((dropped - i - 1) >>> 31)];
    }
  }
}
