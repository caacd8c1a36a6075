package org.redzed.filtration.cubical;

import static org.redzed.filtration.cubical.Directions.HERE;
import static org.redzed.filtration.cubical.StarTable.SADDLE_BITS;

import java.util.Arrays;
import org.redzed.core.Workspace;

/** The {@link Star} of every pixel of a torus, which together pair off nearly all its cells. */
final class Gradient {
  private static final int PLACE_BITS = 5;
  private static final int PLACE_MASK = (1 << PLACE_BITS) - 1;

  final Torus torus;
  final StarTable table;

  // By pixel: its star's number, then its place. A place is a direction that tells, for each axis,
  // whether the pixel is the first, an inner one or the last.
  private final int[] codes;
  // By place and direction: what leads to the neighbour's number.
  private final int[] offsets;
  // A bit for each pixel whose star has a critical cell, and how many of those have each star.
  private final long[] critical;
  private final int[] pixelsByStar;

  Gradient(Torus torus, double[] levels, Workspace workspace) {
    this.torus = torus;
    table = StarTable.of(torus.axes);
    codes = workspace.ints(torus.size);
    offsets = workspace.ints(Directions.COUNT << PLACE_BITS);
    pixelsByStar = workspace.ints(table.size());
    Arrays.fill(pixelsByStar, 0, table.size(), 0);
    critical = workspace.longs(words());
    fillOffsets();
    nameStars(levels, workspace);
    findCritical();
  }

  private void nameStars(double[] levels, Workspace workspace) {
    PlaneStars plane = torus.axes == 2 ? new PlaneStars(torus, levels, codes, workspace) : null;
    int width = torus.periods[0];
    for (int z = 0, row = 0; z < torus.periods[2]; z++) {
      for (int y = 0; y < torus.periods[1]; y++, row += width) {
        int place = HERE + placeAlong(1, y) + placeAlong(2, z);
        if (plane != null) {
          plane.nameRow(row, place, codes);
        } else {
          nameRow(levels, row, width, place);
        }
        codes[row]--;
        codes[row + width - 1]++;
        workspace.budget().work(4L * width);
      }
    }
    if (plane != null) {
      plane.free(workspace);
    }
  }

  int starNumber(int pixel) {
    return codes[pixel] >> PLACE_BITS;
  }

  int neighbour(int pixel, int direction) {
    return pixel + offsets[(codes[pixel] & PLACE_MASK) << PLACE_BITS | direction];
  }

  /** A copy of each pixel's code, which is never negative. */
  int[] copyCodes(Workspace workspace) {
    int[] copy = workspace.ints(torus.size);
    System.arraycopy(codes, 0, copy, 0, torus.size);
    return copy;
  }

  /** The neighbour that a slope leads to from a pixel with this code. */
  int next(int pixel, int code, StarTable.Slope slope) {
    return pixel + offsets[(code & PLACE_MASK) << PLACE_BITS | slope.next[code >> PLACE_BITS]];
  }

  /** The number of critical cells of one sort, given how many of them each star has. */
  int count(byte[] cellsByStar) {
    int count = 0;
    for (int star = 0; star < table.size(); star++) {
      count += cellsByStar[star] * pixelsByStar[star];
    }
    return count;
  }

  /** Lists so many such cells along the grid: the pixel, then the cell's index in its star. */
  int[] list(byte[] cellsByStar, int count, Workspace workspace) {
    int[] cells = workspace.ints(count + 2L);
    for (int word = 0, found = 0; word < words(); word++) {
      for (long bits = critical[word]; bits != 0; bits &= bits - 1) {
        int pixel = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        int here = cellsByStar[starNumber(pixel)];
        // Writing two cells for every pixel is quicker than asking whether it has any.
        cells[found] = pixel << SADDLE_BITS;
        cells[found + 1] = pixel << SADDLE_BITS | 1;
        for (int index = 2; index < here; index++) {
          cells[found + index] = pixel << SADDLE_BITS | index;
        }
        found += here;
      }
    }
    workspace.budget().work(count);
    return cells;
  }

  void free(Workspace workspace) {
    workspace.free(codes);
    workspace.free(critical);
  }

  private int words() {
    return (torus.size + Long.SIZE - 1) / Long.SIZE;
  }

  private void findCritical() {
    for (int word = 0; word < words(); word++) {
      int first = word * Long.SIZE;
      long bits = 0;
      for (int pixel = Math.min(torus.size, first + Long.SIZE) - 1; pixel >= first; pixel--) {
        bits = 2 * bits + table.hasCritical[starNumber(pixel)];
      }
      critical[word] = bits;
      for (; bits != 0; bits &= bits - 1) {
        pixelsByStar[starNumber(first + Long.numberOfTrailingZeros(bits))]++;
      }
    }
  }

  private int placeAlong(int axis, int at) {
    int side = at == 0 ? -1 : at == torus.periods[axis] - 1 ? 1 : 0;
    return axis < torus.axes ? side * Directions.unit(axis) : 0;
  }

  private void fillOffsets() {
    int first = Directions.first(torus.axes);
    int last = Directions.last(torus.axes);
    for (int place = first; place <= last; place++) {
      for (int direction = first; direction <= last; direction++) {
        int offset = 0;
        for (int axis = 0, stride = 1; axis < torus.axes; stride *= torus.periods[axis++]) {
          int step = Directions.step(direction, axis);
          boolean wraps = step == Directions.step(place, axis);
          offset += stride * step * (wraps ? 1 - torus.periods[axis] : 1);
        }
        offsets[place << PLACE_BITS | direction] = offset;
      }
    }
  }

  // At first a code holds a bit for each neighbour that enters before the pixel.
  private void nameRow(double[] levels, int row, int width, int place) {
    compareWithin(levels, row, width);
    for (int to = Directions.first(torus.axes) + 1; to < Directions.last(torus.axes); to += 3) {
      if (to != HERE) {
        compareRows(levels, row, row + offsets[place << PLACE_BITS | to], width, to - 1);
      }
    }
    for (int pixel = row; pixel < row + width; pixel++) {
      codes[pixel] = code(table.numberOf(codes[pixel]), place);
    }
  }

  private void compareWithin(double[] levels, int row, int width) {
    int last = row + width - 1;
    int lastIsEarlier = below(levels[last], levels[row]);
    int left = lastIsEarlier;
    for (int pixel = row; pixel < last; pixel++) {
      int right = below(levels[pixel + 1], levels[pixel]);
      codes[pixel] = (left | right << 2) << (HERE - 1);
      left = right ^ 1;
    }
    codes[last] = (left | (lastIsEarlier ^ 1) << 2) << (HERE - 1);
  }

  private void compareRows(double[] levels, int row, int other, int width, int firstBit) {
    boolean winsTies = other < row;
    double left = levels[other + width - 1];
    double middle = levels[other];
    for (int x = 0; x < width - 1; x++) {
      double right = levels[other + x + 1];
      codes[row + x] |= earlier(left, middle, right, levels[row + x], winsTies) << firstBit;
      left = middle;
      middle = right;
    }
    int last = row + width - 1;
    codes[last] |= earlier(left, middle, levels[other], levels[last], winsTies) << firstBit;
  }

  /** A bit for each of three neighbours that enters before a pixel. */
  static int earlier(double a, double b, double c, double level, boolean winsTies) {
    return winsTies
        ? (below(level, a) | below(level, b) << 1 | below(level, c) << 2) ^ 7
        : below(a, level) | below(b, level) << 1 | below(c, level) << 2;
  }

  /** 1 if a &lt; b, else 0, without a branch that noise would make unpredictable. */
  static int below(double a, double b) {
    return (int) (Double.doubleToRawLongBits(a - b) >>> 63);
  }

  static int code(int star, int place) {
    return star << PLACE_BITS | place;
  }
}
