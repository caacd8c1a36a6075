package org.redzed.filtration.cubical;

import static org.redzed.filtration.cubical.Directions.HERE;
import static org.redzed.filtration.cubical.Gradient.below;
import static org.redzed.filtration.cubical.Gradient.code;
import static org.redzed.filtration.cubical.Gradient.earlier;

import org.redzed.core.Workspace;

/**
 * Finds the stars of a picture row by row, and compares each pair of neighbours only once.
 *
 * <p>A pixel has four forward bits. They tell which of its neighbours enter before it: the one to
 * its right, and the three in the next row. Its other four neighbours' forward bits tell the rest.
 */
final class PlaneStars {
  private static final int FORWARD_BITS = 4;
  // In the forward bits of a pixel and the one before it: its own, and the one that points at it.
  private static final int FROM_OWN_ROW = 0b0001_1111;
  // In the forward bits of the three pixels above it: those that point at it.
  private static final int FROM_ABOVE = 0b1000_0100_0010;
  private static final byte[] STARS = starsByBits();

  private final double[] levels;
  private final int width;
  private final int size;
  // The forward bits of the row that was named last, and those of its first pixel again.
  private final int[] above;

  /** Overwrites the last row's codes, which it needs to start with the first. */
  PlaneStars(Torus torus, double[] levels, int[] codes, Workspace workspace) {
    this.levels = levels;
    width = torus.periods[0];
    size = torus.size;
    above = workspace.ints(width + 1L);
    nameRow(size - width, HERE, codes);
  }

  /** Writes the codes of the row that starts at a pixel. Rows must come in order. */
  void nameRow(int row, int place, int[] codes) {
    int next = (row + width) % size;
    boolean winsTies = next < row;
    int last = width - 1;
    int firstIsEarlier = below(levels[row + last], levels[row]) ^ 1;
    above[width] = above[0];
    int ownRow = firstIsEarlier;
    int rowAbove = above[last] << FORWARD_BITS | above[0];
    double level = levels[row];
    double left = levels[next + last];
    double middle = levels[next];
    for (int x = 0; x < last; x++) {
      double following = levels[row + x + 1];
      double right = levels[next + x + 1];
      int forward = below(following, level) | earlier(left, middle, right, level, winsTies) << 1;
      ownRow = ownRow << FORWARD_BITS | forward;
      rowAbove = rowAbove << FORWARD_BITS | above[x + 1];
      above[x] = forward;
      codes[row + x] = code(STARS[index(ownRow, rowAbove)], place);
      level = following;
      left = middle;
      middle = right;
    }
    above[last] = firstIsEarlier | earlier(left, middle, levels[next], level, winsTies) << 1;
    ownRow = ownRow << FORWARD_BITS | above[last];
    rowAbove = rowAbove << FORWARD_BITS | above[width];
    codes[row + last] = code(STARS[index(ownRow, rowAbove)], place);
  }

  void free(Workspace workspace) {
    workspace.free(above);
  }

  private static int index(int ownRow, int rowAbove) {
    return (ownRow & FROM_OWN_ROW) | (rowAbove & FROM_ABOVE) << FORWARD_BITS;
  }

  private static byte[] starsByBits() {
    byte[] stars = new byte[index(-1, -1) + 1];
    for (int forward = 0; forward < 1 << FORWARD_BITS; forward++) {
      // Bit i is set if the neighbour in the direction HERE - 4 + i enters after the pixel.
      for (int later = 0; later < 1 << FORWARD_BITS; later++) {
        int ownRow = (later >> 3) << FORWARD_BITS | forward;
        int rowAbove = (later & 1) << 11 | (later >> 1 & 1) << 6 | (later >> 2 & 1) << 1;
        int neighbours = forward << (HERE + 1) | (~later & 15) << (HERE - 4);
        stars[index(ownRow, rowAbove)] = (byte) StarTable.of(2).numberOf(neighbours);
      }
    }
    return stars;
  }
}
