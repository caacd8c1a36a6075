package org.redzed.spark.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.redzed.content.ImageRows;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Term;
import org.redzed.image.Image;
import org.redzed.space.PointCloud;

/**
 * An image with the pixels and loops of its longest bars. A volume is seen along its first axis, as
 * the mean of its slices. Places are coordinates in the whole image, of which this may be a tile.
 */
final class MarkedImage {
  private static final int MAX_SIDE = 512;
  private static final int MAX_STRETCHES = 4000;
  private static final int BARS_PER_DIMENSION = 8;
  private static final int MAX_LOOP_EDGES = 20_000;
  private static final int OPAQUE = 0xFF000000;
  private static final int ALL_CHANNELS = 0x010101;

  private final double[] values;
  private final int[] shape;
  private final int[] origin;
  private final int[] wholeShape;
  private final boolean vertexPixels;

  private MarkedImage(Image image, int[] origin, int[] wholeShape, boolean vertexPixels) {
    values = image.values();
    shape = image.shape();
    this.origin = origin;
    this.wholeShape = wholeShape;
    this.vertexPixels = vertexPixels;
  }

  static Json draw(ImageRows rows, List<Bar> bars, boolean vertexPixels) {
    return new MarkedImage(rows.image(), rows.origin(), rows.wholeShape(), vertexPixels).draw(bars);
  }

  /** The same for a series of one column, whose bars number its samples from {@code first} on. */
  static Json draw(PointCloud series, int first, List<Bar> bars, boolean vertexPixels) {
    double[] samples = new double[series.size()];
    Arrays.setAll(samples, sample -> series.coordinate(sample, 0));
    int[] whole = {first + samples.length};
    return new MarkedImage(Image.of(samples), new int[] {first}, whole, vertexPixels).draw(bars);
  }

  private Json draw(List<Bar> bars) {
    List<Json> marks = new ArrayList<>();
    for (int dimension = 0; dimension <= shape.length; dimension++) {
      int wanted = dimension;
      bars.stream()
          .filter(
              bar ->
                  bar.dimension() == wanted && (bar.birthSimplex() != null || bar.cycle() != null))
          .sorted(Entry.BY_LENGTH)
          .limit(BARS_PER_DIMENSION)
          .forEach(bar -> marks.add(mark(bar)));
    }
    Json json =
        new Json()
            .put("origin", IntStream.of(origin).boxed().toList())
            .put("shape", IntStream.of(shape).boxed().toList())
            .put("marks", marks);
    return shape.length == 1 ? json.put("samples", samples()) : json.put("png", png());
  }

  private Json mark(Bar bar) {
    List<Term> cycle = bar.cycle();
    boolean loop = cycle != null && bar.dimension() == 1 && cycle.size() <= MAX_LOOP_EDGES;
    return new Json()
        .put("dimension", bar.dimension())
        .put("bar", Entry.cells(bar))
        .put("birth", pixel(bar.birthSimplex()))
        .put("death", pixel(bar.deathSimplex()))
        .put("birthHeight", height(bar.birthSimplex()))
        .put("deathHeight", height(bar.deathSimplex()))
        .put(
            "edges",
            loop && cycle != null
                ? cycle.stream()
                    .map(edge -> edge.vertices().stream().map(this::corner).toList())
                    .toList()
                : null);
  }

  private @Nullable List<Double> pixel(@Nullable List<Integer> named) {
    return named == null || named.isEmpty() ? null : place(named.get(0), 0);
  }

  /** A signal's own value at a mark, which its thinned samples may lack. */
  private @Nullable Double height(@Nullable List<Integer> named) {
    return shape.length > 1 || named == null || named.isEmpty()
        ? null
        : values[named.get(0) - origin[0]];
  }

  // The corners of top cells lie between the pixels, and each axis has one more of them.
  private List<Double> corner(int number) {
    return place(number, vertexPixels ? 0 : 1);
  }

  private List<Double> place(int number, int extra) {
    double[] place = new double[shape.length];
    for (int axis = shape.length - 1, rest = number; axis >= 0; axis--) {
      place[axis] = rest % (wholeShape[axis] + extra) - extra / 2.0;
      rest /= wholeShape[axis] + extra;
    }
    return Arrays.stream(place).boxed().toList();
  }

  /** The lowest and highest sample of each stretch, so that every peak shows. */
  private List<List<Object>> samples() {
    int step = 1 + (values.length - 1) / MAX_STRETCHES;
    List<List<Object>> points = new ArrayList<>();
    for (int start = 0; start < values.length; start += step) {
      int[] present =
          IntStream.range(start, Math.min(values.length, start + step))
              .filter(at -> Double.isFinite(values[at]))
              .toArray();
      if (present.length == 0) {
        points.add(List.of(start, "-"));
        continue;
      }
      int low = present[0];
      int high = low;
      for (int at : present) {
        low = values[at] < values[low] ? at : low;
        high = values[at] > values[high] ? at : high;
      }
      IntStream.of(low, high)
          .sorted()
          .distinct()
          .forEach(at -> points.add(List.of(at, values[at])));
    }
    return points;
  }

  private String png() {
    int height = shape[shape.length - 2];
    int width = shape[shape.length - 1];
    int rows = Math.min(height, MAX_SIDE);
    int columns = Math.min(width, MAX_SIDE);
    double[] means = new double[rows * columns];
    int[] counts = new int[means.length];
    for (int pixel = 0; pixel < values.length; pixel++) {
      long y = (long) (pixel / width % height) * rows / height;
      int at = (int) (y * columns + (long) (pixel % width) * columns / width);
      if (Double.isFinite(values[pixel])) {
        counts[at]++;
        means[at] += values[pixel] / counts[at] - means[at] / counts[at];
      }
    }
    DoubleSummaryStatistics range =
        IntStream.range(0, means.length)
            .filter(at -> counts[at] > 0)
            .mapToDouble(at -> means[at])
            .summaryStatistics();
    BufferedImage picture = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB);
    for (int at = 0; at < means.length; at++) {
      int grey =
          (int) Math.round(255 * (means[at] - range.getMin()) / (range.getMax() - range.getMin()));
      picture.setRGB(
          at % columns, at / columns, counts[at] == 0 ? 0 : OPAQUE | grey * ALL_CHANNELS);
    }
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(encode(picture));
  }

  private static byte[] encode(BufferedImage picture) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(picture, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
