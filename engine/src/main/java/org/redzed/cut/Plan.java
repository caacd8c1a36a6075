package org.redzed.cut;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.redzed.content.Content;
import org.redzed.content.Coordinates;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.settings.Cutting;
import org.redzed.value.Numbers;

/** Which windows and samples a dataset, or a slice of one, stands for. */
@Internal
public final class Plan implements Serializable {
  private static final long serialVersionUID = 1;

  /** The one diagram of a dataset that failed. */
  public static final Plan SINGLE = new Plan(0, 0, 0, 1, 1, null);

  public final int windowRows;
  final int stride;

  /** The most points in a diagram. */
  public final int sampleSize;

  private final int repeats;
  private final int count;
  // The whole dataset's diagrams are numbered window by window. Null stands for all of them.
  private final int @Nullable [] chosen;

  private Plan(
      int windowRows, int stride, int sampleSize, int repeats, int count, int @Nullable [] chosen) {
    this.windowRows = windowRows;
    this.stride = stride;
    this.sampleSize = sampleSize;
    this.repeats = repeats;
    this.count = count;
    this.chosen = chosen;
  }

  /**
   * Lays out the diagrams of a dataset.
   *
   * @throws InvalidInputException if it is too short for one
   */
  public static Plan of(String id, Content content, Cutting cutting) {
    int rows = content.rowCount();
    int window = Objects.requireNonNullElse(cutting.window(), rows);
    int stride = Objects.requireNonNullElse(cutting.stride(), window);
    if (window > rows) {
      throw new InvalidInputException(
          "%s: with %s it is too short for a window, which needs at least %d; lower --window"
              .formatted(id, Numbers.count(rows, "row"), window));
    }
    if (content instanceof Coordinates series && series.span() > window) {
      throw new InvalidInputException(
          "%s: a %s of %s is too short for the embedding, which needs at least %d; lower --embed-dim or --embed-delay"
              .formatted(
                  id,
                  cutting.window() == null ? "series" : "window",
                  Numbers.count(window, "row"),
                  series.span()));
    }
    long count = ((rows - window) / stride + 1L) * cutting.repeats();
    if (count > Integer.MAX_VALUE) {
      throw new InvalidInputException(
          "%s: its %s are over the limit of %d; raise --stride or lower --repeats"
              .formatted(id, Numbers.count(count, "diagram"), Integer.MAX_VALUE));
    }
    int sampleSize = Objects.requireNonNullElse(cutting.sample(), Integer.MAX_VALUE);
    return new Plan(window, stride, sampleSize, cutting.repeats(), (int) count, null);
  }

  public int count() {
    return count;
  }

  public int window(int index) {
    return number(index) / repeats;
  }

  public int sample(int index) {
    return number(index) % repeats;
  }

  /** The first row of a diagram's window, in the whole dataset. */
  public int firstRow(int index) {
    return window(index) * stride;
  }

  public Plan choose(int[] indices) {
    int[] numbers = Arrays.stream(indices).map(this::number).toArray();
    return new Plan(windowRows, stride, sampleSize, repeats, numbers.length, numbers);
  }

  private int number(int index) {
    Objects.checkIndex(index, count);
    return chosen == null ? index : chosen[index];
  }
}
