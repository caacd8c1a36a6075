package org.redzed.filtration.cubical;

import org.redzed.core.InvalidInputException;
import org.redzed.core.Workspace;
import org.redzed.image.Image;
import org.redzed.value.Numbers;

/**
 * The exact Euclidean distance from each pixel's centre to the nearest one on the other side of a
 * level. Squared distances are whole numbers, and are found axis by axis as the lower envelope of
 * parabolas, after Meijster, Roerdink and Hesselink. Masked pixels are on neither side.
 */
final class SignedDistance {
  private static final long FAR = Long.MAX_VALUE;

  private final Image image;
  private final Workspace workspace;
  private final long[] squares;
  // The parabolas of one line's envelope: where each is lowest, how low, and where it takes over.
  private final int[] centres;
  private final long[] heights;
  private final long[] starts;

  private SignedDistance(Image image, Workspace workspace) {
    this.image = image;
    this.workspace = workspace;
    squares = workspace.longs(image.values().length);
    int[] shape = image.shape();
    long longest = 0;
    for (int axis = 0; axis < shape.length; axis++) {
      longest = Math.max(longest, shape[axis] + 2L * overhang(axis, shape[axis]));
    }
    centres = workspace.ints(longest);
    heights = workspace.longs(longest);
    starts = workspace.longs(longest);
  }

  /** Negative at or below the image's level, positive above it, and NaN where masked. */
  static double[] of(Image image, Workspace workspace) {
    double[] values = image.values();
    double level = image.distanceLevel().orElseThrow();
    if (!crosses(values, level)) {
      throw new InvalidInputException(
          "all pixels lie on one side of the level %s, so they have no distance to the other;"
                  .formatted(Numbers.spell(level))
              + " choose a level between the image's lowest and highest value");
    }
    double[] distances = workspace.doubles(values.length);
    SignedDistance transform = new SignedDistance(image, workspace);
    for (int side = -1; side <= 1; side += 2) {
      for (int i = 0; i < values.length; i++) {
        transform.squares[i] = sideOf(values[i], level) == -side ? 0 : FAR;
      }
      transform.spread();
      for (int i = 0; i < values.length; i++) {
        int own = sideOf(values[i], level);
        if (own != -side) {
          distances[i] = own == 0 ? Double.NaN : side * Math.sqrt((double) transform.squares[i]);
        }
      }
    }
    workspace.free(transform.squares);
    workspace.free(transform.centres);
    workspace.free(transform.heights);
    workspace.free(transform.starts);
    return distances;
  }

  /** Whether there are pixels on both sides of the level. */
  static boolean crosses(double[] values, double level) {
    boolean below = false;
    boolean above = false;
    for (int i = 0; i < values.length && !(below && above); i++) {
      below |= sideOf(values[i], level) < 0;
      above |= sideOf(values[i], level) > 0;
    }
    return below && above;
  }

  private static int sideOf(double value, double level) {
    return Math.abs(value) < Torus.ABSENT ? (value <= level ? -1 : 1) : 0;
  }

  // The nearest copy of a pixel along a periodic axis is at most half a period away.
  private int overhang(int axis, int length) {
    return image.isPeriodic(axis) ? length / 2 : 0;
  }

  private void spread() {
    int[] shape = image.shape();
    int pixels = image.values().length;
    for (int axis = shape.length - 1, stride = 1; axis >= 0; stride *= shape[axis--]) {
      for (int block = 0; block < pixels; block += stride * shape[axis]) {
        for (int first = block; first < block + stride; first++) {
          spreadAlong(first, stride, shape[axis], overhang(axis, shape[axis]));
          workspace.budget().work(4L * shape[axis]);
        }
      }
    }
  }

  private void spreadAlong(int first, int stride, int length, int overhang) {
    int count = 0;
    for (int at = -overhang; at < length + overhang; at++) {
      long height =
          squares[first + stride * (at < 0 ? at + length : at < length ? at : at - length)];
      if (height == FAR) {
        continue;
      }
      while (count > 0
          && height + square(starts[count - 1] - at) <= on(count - 1, starts[count - 1])) {
        count--;
      }
      long start = count == 0 ? 0 : takeover(count - 1, at, height);
      if (start < length) {
        centres[count] = at;
        heights[count] = height;
        starts[count++] = start;
      }
    }
    for (int at = length - 1; count > 0; at--) {
      squares[first + stride * at] = on(count - 1, at);
      count -= at == starts[count - 1] ? 1 : 0;
    }
  }

  /** The first place at which a new parabola lies below one of the envelope. */
  private long takeover(int parabola, int centre, long height) {
    long gap = height + square(centre) - heights[parabola] - square(centres[parabola]);
    return Math.floorDiv(gap, 2L * (centre - centres[parabola])) + 1;
  }

  private long on(int parabola, long at) {
    return heights[parabola] + square(at - centres[parabola]);
  }

  private static long square(long x) {
    return x * x;
  }
}
