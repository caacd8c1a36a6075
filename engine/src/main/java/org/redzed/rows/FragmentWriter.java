package org.redzed.rows;

import java.util.Arrays;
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
  static final String TWO_SHAPES =
      "its rows give different periodic cells; make each frame a dataset of its own with --id";

  private static final double[] GAP = {Double.NaN};
  private static final long FLUSH_BYTES = 4 << 20;
  private static final int BYTES_PER_ROW = 12;
  private static final int BYTES_PER_BUFFER = 600;

  private final Settings settings;
  private final Kind kind;
  private final Layout.Missing missing;
  private final boolean windowsByTime;
  private final boolean takesInfinity;
  private final String source;
  private final String unit;
  private final Consumer<Fragment> sink;
  private final Map<String, RowBuffer> buffers = new LinkedHashMap<>();
  private List<String> valueNames = List.of();
  private boolean boundaries;
  private @Nullable RowBuffer current;
  private @Nullable String[] labels = new String[0];
  private final RowOrder order = new RowOrder();
  private @Nullable String textOrderDoubt;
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
    this.settings = settings;
    this.kind = kind;
    this.missing = settings.layout().missing();
    this.windowsByTime = settings.cutting().timing().window() != null;
    this.takesInfinity = !kind.hasCoordinates() || settings.filtration().usesLevelSets();
    this.source = source;
    this.unit = unit;
    this.sink = sink;
  }

  public Settings settings() {
    return settings;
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

  /**
   * The numbers that describe the selected dataset beyond its rows: the length of each of an
   * image's axes, or a cloud's periodic cell. All that are given for a dataset must be the same.
   */
  public void shape(long position, double[] numbers) {
    RowBuffer buffer = buffer();
    if (buffer.shape.length == 0) {
      buffer.shape = numbers.clone();
    } else if (!Arrays.equals(buffer.shape, numbers)) {
      fail(position, TWO_SHAPES);
    }
  }

  /**
   * The next row's order value: a whole number, days from 1970, or microseconds from 1970. Call
   * this, or one like it, once for each order column.
   */
  public void order(ValueType type, long key) {
    order.add(type, key, "");
  }

  public void order(double number) {
    order(ValueType.DOUBLE, ValueType.keyOf(number));
  }

  public void order(String text) {
    order.add(ValueType.STRING, 0, text);
  }

  /** As {@link #order(String)}, with a warning where numbers in a user's text may sort wrongly. */
  public void orderByText(String text) {
    if (order.changesDigits(text)) {
      if (textOrderDoubt == null) {
        textOrderDoubt = TextOrder.doubt(text, order.isEmpty());
      }
      warn(textOrderDoubt);
    }
    order(text);
  }

  /** The type of the order value that was given for the next row. */
  public ValueType orderType() {
    return order.type();
  }

  /** Adds a row, and keeps no reference to the array. NaN stands for a gap. */
  public void row(long position, double[] values, int count) {
    // A matrix may have gaps on its diagonal, so its rows are checked once they are all known.
    for (int i = 0; i < count && !kind.isMatrix() && kind != Kind.IMAGE; i++) {
      if (Double.isNaN(values[i]) && missing == Layout.Missing.DROP) {
        order.clear();
        return;
      } else if (Double.isNaN(values[i]) && missing == Layout.Missing.REFUSE) {
        badRow(position, gapFault(nameOf(i, count)));
        return;
      } else if (!takesInfinity && Double.isInfinite(values[i])) {
        badRow(position, nameOf(i, count) + " is infinite; give a finite value or remove the row");
        return;
      }
    }
    add(position, values, count);
  }

  /**
   * Reports, in place of {@link #row}, one whose order value was given but whose numbers are bad.
   * It fails the windows by time that hold it, or else the dataset.
   */
  public void badRow(long position, String fault) {
    if (!windowsByTime || order.isEmpty()) {
      fail(position, fault);
      return;
    }
    RowBuffer buffer = add(position, GAP, GAP.length);
    if (buffer.status == Status.OK) {
      buffer.badRows.add(buffer.ends.size() - 1);
      buffer.faults.add(fault);
      buffered += fault.length();
    }
  }

  /** As {@link #row}, for an edge whose vertices have names. An empty name is a gap. */
  public void namedEdge(long position, String from, String to, double length) {
    Map<String, Integer> names = buffer().vertexNames;
    int known = names.size();
    row(position, new double[] {numberOf(from, names), numberOf(to, names), length}, 3);
    buffered += Fragment.BYTES_PER_NAME * (names.size() - known);
  }

  private static double numberOf(String name, Map<String, Integer> names) {
    return name.isEmpty() ? Double.NaN : names.computeIfAbsent(name, unseen -> names.size());
  }

  /** Reports a row that lacks its order value: it is refused or dropped, as the settings say. */
  public void gap(long position, String what) {
    order.clear();
    if (missing == Layout.Missing.REFUSE) {
      fail(position, gapFault(what));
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
    order.clear();
  }

  /** Attaches a warning to the selected dataset. */
  public void warn(String warning) {
    List<String> warnings = buffer().warnings;
    if (!warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  /** Tells what was left out of the selected dataset. It does not fail {@code --strict}. */
  public void note(String note) {
    List<String> notes = buffer().notes;
    if (!notes.contains(note)) {
      notes.add(note);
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
    order.clear();
  }

  private RowBuffer add(long position, double[] values, int count) {
    RowBuffer buffer = buffer();
    long tagBytes = buffer.tags.bytes();
    try {
      if (buffer.status == Status.OK) {
        order.writeTo(buffer);
        buffer.tags.labels(labels);
        buffer.add(position, values, count);
        buffered += 8L * count + BYTES_PER_ROW + buffer.tags.bytes() - tagBytes;
      }
    } catch (InvalidInputException e) {
      fail(position, Objects.requireNonNull(e.getMessage()));
    }
    order.clear();
    return buffer;
  }

  private String gapFault(String what) {
    return what
        + " is missing or NaN; fill it in, or pass --missing "
        + (windowsByTime ? "drop, skip or interpolate" : "drop");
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

  private String nameOf(int value, int count) {
    return valueNames.size() == count
        ? "the value in column '" + valueNames.get(value) + "'"
        : "value " + (value + 1);
  }
}
