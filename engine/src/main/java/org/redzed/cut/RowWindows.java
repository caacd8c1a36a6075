package org.redzed.cut;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redzed.content.Content;
import org.redzed.content.Coordinates;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.rows.RowTags;
import org.redzed.settings.Cutting;
import org.redzed.value.Numbers;

/** Windows of a fixed number of rows. A dataset that is not cut is one such window. */
@Internal
public final class RowWindows extends RowRanges {
  private static final long serialVersionUID = 1;

  private final int length;
  private final int stride;
  private final int count;
  // Where some windows hold a gap, the indices of the others, from position firstKept on.
  private final int @Nullable [] kept;
  private final int firstKept;

  private RowWindows(Content content, RowTags tags, int length, int stride) {
    super(content, tags);
    this.length = length;
    this.stride = stride;
    int all = (content.rowCount() - length) / stride + 1;
    Gaps gaps = new Gaps(content);
    kept =
        gaps.isEmpty()
            ? null
            : IntStream.range(0, all)
                .filter(index -> gaps.between(index * stride, index * stride + length) == 0)
                .toArray();
    count = kept == null ? all : kept.length;
    firstKept = 0;
  }

  private RowWindows(RowWindows whole, int first, int last) {
    super(whole, first, last);
    length = whole.length;
    stride = whole.stride;
    count = whole.count;
    kept =
        whole.kept == null ? null : IntStream.rangeClosed(first, last).map(whole::index).toArray();
    firstKept = first;
  }

  /**
   * Cuts a dataset, and leaves out the windows that hold a gap.
   *
   * @throws InvalidInputException if it is too short for one
   */
  public static RowWindows of(
      String id, Content content, RowTags tags, Cutting cutting, Consumer<String> notes) {
    int rows = content.rowCount();
    int length = Objects.requireNonNullElse(cutting.window(), rows);
    if (length > rows) {
      throw new InvalidInputException(
          "%s: with %s it is too short for a window, which needs at least %d; lower --window"
              .formatted(id, Numbers.count(rows, "row"), length));
    }
    if (content instanceof Coordinates series && series.span() > length) {
      throw new InvalidInputException(
          "%s: a %s of %s is too short for the embedding, which needs at least %d; lower --embed-dim or --embed-delay"
              .formatted(
                  id,
                  cutting.window() == null ? "series" : "window",
                  Numbers.count(length, "row"),
                  series.span()));
    }
    int stride = Objects.requireNonNullElse(cutting.stride(), length);
    RowWindows windows = new RowWindows(content, tags, length, stride);
    Gaps.noteSkipped((rows - length) / stride + 1 - windows.count, notes);
    return windows;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public int index(int window) {
    return kept == null ? window : kept[window - firstKept];
  }

  @Override
  public Object start(int window) {
    return orderValue(from(window));
  }

  @Override
  public Object end(int window) {
    return orderValue(to(window) - 1);
  }

  @Override
  public IntUnaryOperator numbering(int window) {
    int offset = held().hasVertexPerRow() ? from(window) : 0;
    return vertex -> offset + vertex;
  }

  @Override
  public Windows keeping(int first, int last) {
    return new RowWindows(this, first, last);
  }

  @Override
  int from(int window) {
    return index(window) * stride;
  }

  @Override
  int to(int window) {
    return from(window) + length;
  }
}
