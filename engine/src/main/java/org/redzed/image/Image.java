package org.redzed.image;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;

/**
 * A signal, a picture or a volume, and the way in which it is filtered. By default its pixels are
 * closed cubes that enter in the order of their values. A pixel that is infinite or NaN never does.
 *
 * <pre>{@code
 * Diagram bright = new RedZeD().compute(Image.of(rows).superlevel(), options);
 * }</pre>
 *
 * <p>Pixels are numbered row by row, as in NumPy: the last axis varies fastest. The methods that
 * return an image leave this one as it is.
 */
public final class Image {
  /** The most axes that an image can have. */
  @Internal public static final int MAX_AXES = 3;

  /** The most pixels that an image can have: those of a volume with 512 on each side. */
  @Internal public static final int MAX_PIXELS = 1 << 27;

  private final double[] values;
  private final int[] shape;
  private final boolean superlevel;
  private final boolean vertices;
  private final int periodicAxes;
  private final OptionalDouble distanceLevel;

  private Image(
      double[] values,
      int[] shape,
      boolean superlevel,
      boolean vertices,
      int periodicAxes,
      OptionalDouble distanceLevel) {
    this.values = values;
    this.shape = shape;
    this.superlevel = superlevel;
    this.vertices = vertices;
    this.periodicAxes = periodicAxes;
    this.distanceLevel = distanceLevel;
  }

  /** An image of one to three axes. The values are not copied, so leave them unchanged. */
  public static Image of(double[] values, int... shape) {
    int pixels = countPixels(Arrays.stream(shape).asLongStream().toArray());
    if (pixels != values.length) {
      throw new InvalidInputException(
          "an image of this shape has %d pixels, but there are %d values"
              .formatted(pixels, values.length));
    }
    return new Image(values, shape.clone(), false, false, 0, OptionalDouble.empty());
  }

  /** A signal. The values are not copied, so leave them unchanged. */
  public static Image of(double[] samples) {
    return of(samples, samples.length);
  }

  /** A picture with one array per row. */
  public static Image of(double[][] rows) {
    int width = rows.length == 0 ? 0 : rows[0].length;
    double[] flat = new double[countPixels(rows.length, width)];
    copyRows(rows, width, flat, 0);
    return of(flat, rows.length, width);
  }

  /** A volume with one picture per slice. */
  public static Image of(double[][][] slices) {
    int height = slices.length == 0 ? 0 : slices[0].length;
    int width = height == 0 ? 0 : slices[0][0].length;
    double[] flat = new double[countPixels(slices.length, height, width)];
    for (int i = 0; i < slices.length; i++) {
      requireSame("slice", i, slices[i].length, height, "rows");
      copyRows(slices[i], width, flat, i * height * width);
    }
    return of(flat, slices.length, height, width);
  }

  /** Lets the highest pixels enter first. Bars and the threshold are those of the negated image. */
  public Image superlevel() {
    return new Image(values, shape, true, vertices, periodicAxes, distanceLevel);
  }

  /** Makes the pixels the vertices of the complex, so that diagonal neighbours do not touch. */
  public Image pixelsAsVertices() {
    return new Image(values, shape, superlevel, true, periodicAxes, distanceLevel);
  }

  /** Joins the two ends of each of these axes, which count from 0. */
  public Image periodic(int... axes) {
    int bits = periodicAxes;
    for (int axis : axes) {
      if (axis < 0 || axis >= shape.length) {
        throw new InvalidInputException(
            "axis %d cannot be periodic: the image's axes are numbered from 0 to %d"
                .formatted(axis, shape.length - 1));
      }
      bits |= 1 << axis;
    }
    return new Image(values, shape, superlevel, vertices, bits, distanceLevel);
  }

  /**
   * Filters by each pixel's Euclidean distance to the nearest pixel on the other side of a level.
   * The distance is negative for the pixels at or below the level.
   */
  public Image signedDistance(double level) {
    if (!Double.isFinite(level)) {
      throw new IllegalArgumentException("the level must be finite, not " + level);
    }
    return new Image(values, shape, superlevel, vertices, periodicAxes, OptionalDouble.of(level));
  }

  /** The number of pixels along each axis. */
  public int[] shape() {
    return shape.clone();
  }

  @Internal
  public double[] values() {
    return values;
  }

  @Internal
  public boolean isSuperlevel() {
    return superlevel;
  }

  @Internal
  public boolean hasVertexPixels() {
    return vertices;
  }

  @Internal
  public boolean isPeriodic(int axis) {
    return (periodicAxes >> axis & 1) != 0;
  }

  @Internal
  public OptionalDouble distanceLevel() {
    return distanceLevel;
  }

  /** The pixels of a shape. Readers ask before they decode, since it refuses one beyond a limit. */
  @Internal
  public static int countPixels(long... shape) {
    if (shape.length < 1 || shape.length > MAX_AXES) {
      throw new InvalidInputException("an image has 1 to 3 axes, not " + shape.length);
    }
    double pixels = 1;
    for (long length : shape) {
      if (length < 1) {
        throw new InvalidInputException("an image of " + describe(shape) + " has no pixels");
      }
      pixels *= (double) length;
    }
    if (pixels > MAX_PIXELS) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "an image of %s is over the limit of %,d pixels; store it in smaller parts",
              describe(shape),
              MAX_PIXELS));
    }
    return (int) pixels;
  }

  /** A shape as messages give it: {@code 28 x 28}. */
  @Internal
  public static String describe(long... shape) {
    return Arrays.stream(shape).mapToObj(Long::toString).collect(Collectors.joining(" x "));
  }

  private static void copyRows(double[][] rows, int width, double[] flat, int start) {
    for (int i = 0; i < rows.length; i++) {
      requireSame("row", i, rows[i].length, width, "pixels");
      System.arraycopy(rows[i], 0, flat, start + i * width, width);
    }
  }

  private static void requireSame(String part, int index, int length, int first, String unit) {
    if (length != first) {
      throw new InvalidInputException(
          "%s %d has %d %s and the first has %d; give them all the same number"
              .formatted(part, index, length, unit, first));
    }
  }
}
