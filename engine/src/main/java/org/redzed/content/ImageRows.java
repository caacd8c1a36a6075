package org.redzed.content;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.image.Image;
import org.redzed.rows.SortedRows;
import org.redzed.value.Fingerprint;
import org.redzed.value.Numbers;

/** The pixels of an image, or of a box within one. Its rows run along the first axis. */
@Internal
public final class ImageRows implements Content {
  private static final long serialVersionUID = 1;
  private static final int MIN_NUMBERED_COLUMNS = 4;

  private final double[] values;
  private final int[] shape;
  // Where the box starts in the whole image, and that image's shape.
  private final int[] origin;
  private final int[] wholeShape;

  private ImageRows(double[] values, int[] shape, int[] origin, int[] wholeShape) {
    this.values = values;
    this.shape = shape;
    this.origin = origin;
    this.wholeShape = wholeShape;
  }

  /** Rows that come without a shape are those of a picture, or a signal's samples. */
  public static ImageRows gather(SortedRows rows, Consumer<String> warnings) {
    long[] stated = Arrays.stream(rows.shape()).mapToLong(length -> (long) length).toArray();
    long[] shape = stated.length > 0 ? stated : shapeOfGrid(rows, warnings);
    int pixels;
    try {
      pixels = Image.countPixels(shape);
    } catch (InvalidInputException e) {
      throw rows.refusalOfAll(String.valueOf(e.getMessage()));
    }
    if (rows.valueCount() != pixels) {
      throw rows.refusalOfAll("it holds several images; give each an id of its own");
    }
    double[] values = new double[pixels];
    for (int row = 0, at = 0; row < rows.count(); row++) {
      rows.moveTo(row).copyTo(values, at, rows.length());
      at += rows.length();
    }
    int[] lengths = Arrays.stream(shape).mapToInt(Math::toIntExact).toArray();
    return new ImageRows(values, lengths, new int[lengths.length], lengths);
  }

  private static long[] shapeOfGrid(SortedRows rows, Consumer<String> warnings) {
    int width = rows.moveTo(0).length();
    String first = rows.position();
    int corner = Double.isNaN(rows.get(0)) ? 1 : 0;
    if (width >= MIN_NUMBERED_COLUMNS
        && rows.count() > 1
        && IntStream.range(corner, width).allMatch(x -> rows.get(x) == x - corner)) {
      warnings.accept(
          "its first row counts from 0, and was read as pixels; if it numbers the columns, save the grid without header and index");
    }
    for (int row = 1; row < rows.count(); row++) {
      if (rows.moveTo(row).length() != width) {
        throw rows.refusal(
            "the row has %s, and %s has %d; give every row the same number, with nan where a pixel is masked"
                .formatted(Numbers.count(rows.length(), "pixel"), first, width));
      }
    }
    return width == 1 ? new long[] {rows.count()} : new long[] {rows.count(), width};
  }

  /** The box's own pixels, filtered in the default way. */
  public Image image() {
    return Image.of(values, shape);
  }

  public int[] wholeShape() {
    return wholeShape.clone();
  }

  public int[] origin() {
    return origin.clone();
  }

  public boolean isWhole() {
    return Arrays.equals(shape, wholeShape);
  }

  /**
   * The whole image's number for one of the box's pixels.
   *
   * @param extra 1 for the corners of pixels, of which each axis has one more; else 0
   */
  public int numberInWhole(int number, int extra) {
    int inWhole = 0;
    for (int axis = shape.length - 1, rest = number, stride = 1; axis >= 0; axis--) {
      inWhole += stride * (origin[axis] + rest % (shape[axis] + extra));
      rest /= shape[axis] + extra;
      stride *= wholeShape[axis] + extra;
    }
    return inWhole;
  }

  /** A box within this one, whose start counts from that of the whole image. */
  public ImageRows box(int[] start, int[] lengths) {
    if (Arrays.equals(lengths, shape)) {
      return this;
    }
    int last = shape.length - 1;
    double[] part = new double[Arrays.stream(lengths).reduce(1, (a, b) -> a * b)];
    for (int at = 0; at < part.length; at += lengths[last]) {
      int from = 0;
      for (int axis = last, rest = at, stride = 1; axis >= 0; stride *= shape[axis--]) {
        from += stride * (start[axis] - origin[axis] + rest % lengths[axis]);
        rest /= lengths[axis];
      }
      System.arraycopy(values, from, part, at, lengths[last]);
    }
    return new ImageRows(part, lengths.clone(), start.clone(), wholeShape);
  }

  @Override
  public int rowCount() {
    return shape[0];
  }

  @Override
  public int pointCount(int from, int to) {
    return values.length / shape[0] * (to - from);
  }

  @Override
  public ImageRows rows(int from, int to) {
    int[] start = origin.clone();
    int[] lengths = shape.clone();
    start[0] += from;
    lengths[0] = to - from;
    return box(start, lengths);
  }

  @Override
  public int dimension() {
    return shape.length;
  }

  // The lengths after the first decide the numbers of pixels, so an image may gain rows.
  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.add(shape).add(Arrays.copyOfRange(wholeShape, 1, shape.length)).add(values);
  }

  @Override
  public long bytes() {
    return (long) Double.BYTES * values.length;
  }
}
