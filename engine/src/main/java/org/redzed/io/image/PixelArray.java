package org.redzed.io.image;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.redzed.core.Internal;

/**
 * The numbers of a file or a cell that holds one image or several. Nothing large is decoded until
 * its pixels are read.
 *
 * @param shape the last axis varies fastest
 * @param usualAxes how many trailing axes form an image by the format's own word, or {@link
 *     #UNSTATED}
 * @param periodicAxes those that the file declares to wrap round
 */
@Internal
public record PixelArray(long[] shape, int usualAxes, Pixels pixels, List<Integer> periodicAxes) {
  public static final int UNSTATED = 0;

  /** Gives the numbers in order. */
  @FunctionalInterface
  public interface Pixels {
    /** Fills the start of the array with the next ones. */
    void read(double[] target, int count) throws IOException;
  }

  public PixelArray(long[] shape, int usualAxes, Pixels pixels) {
    this(shape, usualAxes, pixels, List.of());
  }

  /** Gives the numbers of an array from its start. */
  public static Pixels from(double[] values) {
    int[] next = {0};
    return (target, count) -> {
      System.arraycopy(values, next[0], target, 0, count);
      next[0] += count;
    };
  }

  /** The shape of a format that lists its fastest axis first. */
  public static long[] reversed(long[] lengths) {
    long[] shape = new long[lengths.length];
    Arrays.setAll(shape, axis -> lengths[lengths.length - 1 - axis]);
    return shape;
  }
}
