package org.redzed.cut;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.redzed.content.Content;
import org.redzed.content.ImageRows;
import org.redzed.core.Internal;
import org.redzed.image.Image;
import org.redzed.rows.RowTags;
import org.redzed.settings.Settings;

/**
 * The patches of an image, row by row. An image that is not cut is one such patch. A patch starts
 * and ends at the numbers of its first and last pixel.
 */
@Internal
public final class Tiles implements Windows {
  private static final long serialVersionUID = 1;

  private final ImageRows held;
  private final @Nullable String[] labels;
  private final int stride;
  // By axis: a tile's length, and the number of tiles.
  private final int[] lengths;
  private final int[] counts;

  private Tiles(
      ImageRows held, @Nullable String[] labels, int stride, int[] lengths, int[] counts) {
    this.held = held;
    this.labels = labels;
    this.stride = stride;
    this.lengths = lengths;
    this.counts = counts;
  }

  /** An axis shorter than a tile is taken whole. Unfinished tiles are left out, with a note. */
  public static Tiles of(ImageRows image, RowTags tags, Settings settings, Consumer<String> notes) {
    int side = Objects.requireNonNullElse(settings.filtration().image().tile(), Integer.MAX_VALUE);
    int stride = Objects.requireNonNullElse(settings.cutting().stride(), side);
    int[] shape = image.wholeShape();
    int[] lengths = new int[shape.length];
    int[] counts = new int[shape.length];
    long[] covered = new long[shape.length];
    boolean leavesRest = false;
    for (int axis = 0; axis < shape.length; axis++) {
      lengths[axis] = Math.min(side, shape[axis]);
      counts[axis] = (shape[axis] - lengths[axis]) / stride + 1;
      covered[axis] = (counts[axis] - 1L) * stride + lengths[axis];
      leavesRest |= covered[axis] < shape[axis];
    }
    if (leavesRest) {
      notes.accept(
          "whole tiles span %s of its %s pixels, and the rest is left out"
              .formatted(
                  Image.describe(covered),
                  Image.describe(Arrays.stream(shape).asLongStream().toArray())));
    }
    return new Tiles(image, tags.labels(0), stride, lengths, counts);
  }

  @Override
  public int count() {
    return product(counts);
  }

  @Override
  public ImageRows content(int window) {
    return held.box(origin(window), lengths);
  }

  @Override
  public int rowCount(int window) {
    return lengths[0];
  }

  @Override
  public int pointCount(int window) {
    return product(lengths);
  }

  @Override
  public Object start(int window) {
    return numberOf(origin(window));
  }

  @Override
  public Object end(int window) {
    int[] origin = origin(window);
    Arrays.setAll(origin, axis -> origin[axis] + lengths[axis] - 1);
    return numberOf(origin);
  }

  @Override
  public @Nullable String[] labels(int window) {
    return labels;
  }

  /** Pixels and their corners are numbered differently, so the filtration numbers both itself. */
  @Override
  public IntUnaryOperator numbering(int window) {
    return IntUnaryOperator.identity();
  }

  // Once two tiles differ along an axis, those between them may lie anywhere along the later ones.
  @Override
  public Windows keeping(int first, int last) {
    int[] start = origin(first);
    int[] box = origin(last);
    boolean apart = false;
    for (int axis = 0; axis < box.length; axis++) {
      int lastStart = apart ? (counts[axis] - 1) * stride : box[axis];
      start[axis] = apart ? 0 : start[axis];
      box[axis] = lastStart - start[axis] + lengths[axis];
      apart |= lastStart != start[axis];
    }
    return new Tiles(held.box(start, box), labels, stride, lengths, counts);
  }

  @Override
  public Content held() {
    return held;
  }

  @Override
  public long bytes() {
    return held.bytes();
  }

  private int[] origin(int window) {
    int[] origin = new int[counts.length];
    for (int axis = counts.length - 1, rest = window; axis >= 0; rest /= counts[axis--]) {
      origin[axis] = rest % counts[axis] * stride;
    }
    return origin;
  }

  private long numberOf(int[] pixel) {
    int[] shape = held.wholeShape();
    long number = 0;
    for (int axis = 0; axis < shape.length; axis++) {
      number = number * shape[axis] + pixel[axis];
    }
    return number;
  }

  private static int product(int[] factors) {
    int product = 1;
    for (int factor : factors) {
      product *= factor;
    }
    return product;
  }
}
