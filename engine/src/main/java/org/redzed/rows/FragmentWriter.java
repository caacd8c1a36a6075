package org.redzed.rows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.settings.Kind;
import org.redzed.settings.Layout;
import org.redzed.settings.Settings;
import org.redzed.value.ValueType;

/**
 * Turns the rows of one source into fragments of bounded size. Select a row's dataset, give its
 * labels and order value if there are such columns, and then its numbers. Bad rows fail their own
 * dataset and no other.
 */
@Internal
public final class FragmentWriter {
  private static final long FLUSH_BYTES = 4 << 20;
  private static final int BYTES_PER_ROW = 12;
  private static final int BYTES_PER_BUFFER = 600;

  private final Kind kind;
  private final boolean dropsGaps;
  private final String source;
  private final String unit;
  private final Consumer<Fragment> sink;
  private final Map<String, RowBuffer> buffers = new LinkedHashMap<>();
  private List<String> valueNames = List.of();
  private boolean boundaries;
  private @Nullable RowBuffer current;
  private @Nullable String[] labels = new String[0];
  private @Nullable ValueType orderType;
  private long orderKey;
  private String orderText = "";
  // Of the last order text with a digit in it.
  private int digitTextLength = -1;
  private long buffered;
  private int sequence;

  /**
   * Starts a source.
   *
   * @param source names the file or table in messages, and orders rows from several sources
   * @param unit what positions count, such as "line" or "row"
   */
  public FragmentWriter(
      Settings settings, Kind kind, String source, String unit, Consumer<Fragment> sink) {
    this.kind = kind;
    this.dropsGaps = settings.layout().missing() == Layout.Missing.DROP;
    this.source = source;
    this.unit = unit;
    this.sink = sink;
  }

  /** Names the columns behind a row's numbers, for messages. */
  public void valueNames(List<String> names) {
    valueNames = List.copyOf(names);
  }

  /** Declares that a complex's rows are cells: a dimension, then the numbers of the faces. */
  public void holdsBoundaries() {
    boundaries = true;
  }

  /** The next rows belong to this dataset, which may have more rows anywhere. */
  public void select(String datasetId) {
    if (current == null || !current.origin.datasetId.equals(datasetId)) {
      open(datasetId, Origin.GROUPED);
    }
  }

  /** The rows up to {@link #endWhole} are a dataset, and no other dataset may have its id. */
  public void beginWhole(String datasetId, long position) {
    flush();
    open(datasetId, position);
  }

  public void endWhole() {
    flush();
  }

  /** The values of {@link Layout#labels} for the next rows of the selected dataset. */
  public void labels(@Nullable String[] values) {
    labels = values;
  }

  /** The next row's order value: a whole number, days from 1970, or microseconds from 1970. */
  public void order(ValueType type, long key) {
    orderType = type;
    orderKey = key;
  }

  public void order(double number) {
    order(ValueType.DOUBLE, ValueType.keyOf(number));
  }

  public void order(String text) {
    orderType = ValueType.STRING;
    orderText = text;
  }

  /** As {@link #order(String)}, with a warning where numbers in a user's text may sort wrongly. */
  public void orderByText(String text) {
    if (text.length() != digitTextLength && text.chars().anyMatch(Character::isDigit)) {
      if (digitTextLength >= 0) {
        warn("the order values are sorted as text, so t10 comes before t2; use numbers or dates");
      }
      digitTextLength = text.length();
    }
    order(text);
  }

  /** Adds a row, and keeps no reference to the array. NaN stands for a gap. */
  public void row(long position, double[] values, int count) {
    RowBuffer buffer = buffer();
    if (buffer.status != Status.OK || !isComplete(position, values, count)) {
      return;
    }
    long tagBytes = buffer.tags.bytes();
    try {
      if (orderType != null) {
        buffer.tags.order(orderType, orderKey, orderText);
      }
    } catch (InvalidInputException e) {
      fail(position, Objects.requireNonNull(e.getMessage()));
      return;
    }
    buffer.tags.labels(labels);
    buffer.add(position, values, count);
    buffered += 8L * count + BYTES_PER_ROW + buffer.tags.bytes() - tagBytes;
  }

  /** Reports a row that lacks something: it is dropped or refused, as the settings say. */
  public void gap(long position, String what) {
    if (!dropsGaps) {
      fail(position, what + " is missing or NaN; fill it in, or pass --missing drop");
    }
  }

  /** Fails the selected dataset. The position is negative where none applies. */
  public void fail(long position, String fault) {
    fail(Status.INVALID, position, fault);
  }

  public void fail(Status status, long position, String fault) {
    RowBuffer buffer = current != null ? current : buffer();
    if (buffer.ends.isEmpty() && buffer.status == Status.OK) {
      buffer.tags.labels(labels);
    }
    buffer.fail(status, position, fault);
  }

  /** Attaches a warning to the selected dataset. */
  public void warn(String warning) {
    List<String> warnings = buffer().warnings;
    if (!warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  /** Hands on all that is buffered. Call it after the last row. */
  public void flush() {
    for (RowBuffer buffer : buffers.values()) {
      sink.accept(new Fragment(buffer, sequence++));
    }
    buffers.clear();
    buffered = 0;
    current = null;
  }

  private void open(String datasetId, long start) {
    if (buffered > FLUSH_BYTES) {
      flush();
    }
    current = buffers.get(datasetId);
    if (current == null) {
      current = new RowBuffer(new Origin(datasetId, source, unit, start, kind, boundaries));
      buffers.put(datasetId, current);
      buffered += BYTES_PER_BUFFER;
    }
    labels = new String[0];
    orderType = null;
  }

  /** The selected dataset's buffer, with room for a row. */
  private RowBuffer buffer() {
    RowBuffer buffer = Objects.requireNonNull(current, "no dataset is selected");
    if (buffered > FLUSH_BYTES && buffer.status == Status.OK && !buffer.ends.isEmpty()) {
      flush();
      buffer = new RowBuffer(buffer.origin);
      buffers.put(buffer.origin.datasetId, buffer);
      current = buffer;
    }
    return buffer;
  }

  // A matrix may have gaps on its diagonal, so its rows are checked once they are all known.
  private boolean isComplete(long position, double[] values, int count) {
    for (int i = 0; i < count && !kind.isMatrix(); i++) {
      if (Double.isNaN(values[i])) {
        gap(position, nameOf(i, count));
        return false;
      }
      if (kind.hasCoordinates() && Double.isInfinite(values[i])) {
        fail(position, nameOf(i, count) + " is infinite; give a finite value or remove the row");
        return false;
      }
    }
    return true;
  }

  private String nameOf(int value, int count) {
    return valueNames.size() == count
        ? "the value in column '" + valueNames.get(value) + "'"
        : "value " + (value + 1);
  }
}
