package org.redzed.filtration.cubical;

import static org.redzed.filtration.cubical.Directions.HERE;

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
  private final int[] pixelsByStar;

  Gradient(Torus torus, double[] levels, Workspace workspace) {
    this.torus = torus;
    table = StarTable.of(torus.axes);
    codes = workspace.ints(torus.size);
    offsets = workspace.ints(Directions.COUNT << PLACE_BITS);
    pixelsByStar = workspace.ints(table.size());
    Arrays.fill(pixelsByStar, 0, table.size(), 0);
    fillOffsets();
    int width = torus.periods[0];
    for (int z = 0, row = 0; z < torus.periods[2]; z++) {
      for (int y = 0; y < torus.periods[1]; y++, row += width) {
        int place = HERE + placeAlong(1, y) + placeAlong(2, z);
        compareWithin(levels, row, width);
        for (int to = Directions.first(torus.axes) + 1; to < Directions.last(torus.axes); to += 3) {
          if (to != HERE) {
            compareRows(levels, row, row + offsets[place << PLACE_BITS | to], width, to - 1);
          }
        }
        nameStars(row, width, place);
        workspace.budget().work(4L * width);
      }
    }
  }

  int starNumber(int pixel) {
    return codes[pixel] >> PLACE_BITS;
  }

  int neighbour(int pixel, int direction) {
    return pixel + offsets[(codes[pixel] & PLACE_MASK) << PLACE_BITS | direction];
  }

  int countExtrema(StarTable.Slope slope) {
    int count = 0;
    for (int star = 0; star < table.size(); star++) {
      count += slope.next[star] == HERE ? pixelsByStar[star] : 0;
    }
    return count;
  }

  int countSaddles(StarTable.Slope slope) {
    int count = 0;
    for (int star = 0; star < table.size(); star++) {
      count += slope.saddleCount[star] * pixelsByStar[star];
    }
    return count;
  }

  void free(Workspace workspace) {
    workspace.free(codes);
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

  // Until nameStars, a code holds a bit for each neighbour that enters before the pixel.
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

  private static int earlier(double a, double b, double c, double level, boolean winsTies) {
    return winsTies
        ? (below(level, a) | below(level, b) << 1 | below(level, c) << 2) ^ 7
        : below(a, level) | below(b, level) << 1 | below(c, level) << 2;
  }

  /** 1 if a &lt; b, else 0, without a branch that noise would make unpredictable. */
  static int below(double a, double b) {
    return (int) (Double.doubleToRawLongBits(a - b) >>> 63);
  }

  private void nameStars(int row, int width, int place) {
    boolean flat = torus.axes < Directions.AXES;
    for (int pixel = row; pixel < row + width; pixel++) {
      int star = flat ? table.numberInPlane(codes[pixel]) : table.numberOf(codes[pixel]);
      pixelsByStar[star]++;
      codes[pixel] = star << PLACE_BITS | place;
    }
    codes[row]--;
    codes[row + width - 1]++;
  }
}
