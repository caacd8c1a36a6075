package org.redzed.filtration.cubical;

import static org.redzed.filtration.cubical.Directions.AXES;
import static org.redzed.filtration.cubical.Directions.HERE;

import java.util.Arrays;

/**
 * The cells that enter with one vertex, paired off as far as their shape allows. A cell and its
 * partner change no bar; the cells left over are critical. Cells are named by {@link Directions}.
 *
 * <p>The star is a cone over a part of an octahedron. A spanning forest of that part pairs edges
 * with squares, and cubes collapse from the outside, so no two critical cells could cancel.
 */
final class Star {
  private static final byte UNSEEN = -1;

  private final int axes;
  private final int members;
  // A critical cell is its own partner.
  private final byte[] partners = new byte[Directions.COUNT];
  // Faces come before their cofaces, and partners are adjacent.
  private final byte[] sequence;
  private int front;

  /** Pairs the cells whose bits are set. They must include their faces at the vertex. */
  Star(int axes, int members) {
    this.axes = axes;
    this.members = members;
    sequence = new byte[Integer.bitCount(members)];
    Arrays.fill(partners, UNSEEN);
    if (sequence.length == 1) {
      append(HERE, HERE);
    }
    for (int cell = 0; cell < Directions.COUNT; cell++) {
      if (isFree(cell, 1)) {
        append(front == 0 ? HERE : cell, cell);
        growTree(front - 1);
      }
    }
    collapseCubes();
    for (int cell = 0; cell < Directions.COUNT; cell++) {
      if (isFree(cell, 2)) {
        append(cell, cell);
      }
    }
  }

  int size() {
    return sequence.length;
  }

  /** The cell at a place in the order of entry. */
  int cell(int place) {
    return sequence[place];
  }

  /** The cell itself if it is critical, and -1 if it is not in the star. */
  int partner(int cell) {
    return partners[cell];
  }

  /** The critical cells of one dimension, in the order of entry. */
  int[] critical(int dimension) {
    int[] found = new int[sequence.length];
    int count = 0;
    for (byte cell : sequence) {
      if (partners[cell] == cell && Directions.dimension(cell) == dimension) {
        found[count++] = cell;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** A neighbour that enters after the vertex, or {@code HERE} if there is none. */
  int laterNeighbour() {
    for (int cell = Directions.first(axes); cell <= Directions.last(axes); cell++) {
      if (!has(cell)) {
        return laterCorner(cell);
      }
    }
    return HERE;
  }

  /** The later neighbour that the pairs lead to from one side, -1 or 1, of a top cell's face. */
  int exit(int face, int side) {
    int axis = 0;
    while (Directions.step(face, axis) != 0) {
      axis++;
    }
    int top = face + side * Directions.unit(axis);
    while (has(top)) {
      top = 2 * partners[top] - top;
    }
    return laterCorner(top);
  }

  // A missing cell whose faces are all here is missing because of its far corner.
  private int laterCorner(int missing) {
    int cell = missing;
    for (int axis = 0; axis < AXES; axis++) {
      int face = Directions.without(cell, axis);
      cell = has(face) ? cell : face;
    }
    return cell;
  }

  // Breadth first, so that most edges are paired with a square along the root.
  private void growTree(int rootPlace) {
    for (int place = rootPlace; place < front; place++) {
      int edge = sequence[place];
      for (int other = 0; other < Directions.COUNT && Directions.dimension(edge) == 1; other++) {
        if (isFree(other, 1) && isFree(edge + other - HERE, 2)) {
          append(other, edge + other - HERE);
        }
      }
    }
  }

  // The first cube to collapse is the last to enter, so these fill the sequence from its end.
  private void collapseCubes() {
    int back = sequence.length;
    if (back == Directions.COUNT) {
      partners[0] = 0;
      sequence[--back] = 0;
    }
    for (int before = -1; before != back; ) {
      before = back;
      for (int cube = 0; cube < Directions.COUNT; cube++) {
        for (int axis = 0; axis < AXES && isFree(cube, 3); axis++) {
          int square = Directions.without(cube, axis);
          if (isFree(square, 2) && !isFree(2 * square - cube, 3)) {
            pair(square, cube);
            sequence[--back] = (byte) cube;
            sequence[--back] = (byte) square;
          }
        }
      }
    }
  }

  private void append(int face, int coface) {
    pair(face, coface);
    sequence[front++] = (byte) face;
    if (coface != face) {
      sequence[front++] = (byte) coface;
    }
  }

  private void pair(int face, int coface) {
    partners[face] = (byte) coface;
    partners[coface] = (byte) face;
  }

  private boolean has(int cell) {
    return (members >> cell & 1) != 0;
  }

  private boolean isFree(int cell, int dimension) {
    return has(cell) && partners[cell] == UNSEEN && Directions.dimension(cell) == dimension;
  }
}
