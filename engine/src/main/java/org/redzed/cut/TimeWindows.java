package org.redzed.cut;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.value.ValueType;

/**
 * Windows by time, or by the values of a numeric order column. Window k is [origin + k stride,
 * origin + k stride + length), so nothing about it depends on the rows of another.
 */
@Internal
public final class TimeWindows extends RowRanges {
  private static final long serialVersionUID = 1;

  private final ValueType type;
  private final int count;
  // From position first on.
  private final TimeWindow[] windows;
  private final int first;
  // The ascending indices of whole windows whose rows give no diagram.
  private final int[] barren;
  private final @Nullable String strayFault;

  TimeWindows(Series series, List<TimeWindow> windows, int[] barren, @Nullable String strayFault) {
    super(series.content(), series.tags());
    this.type = series.times().type();
    this.count = windows.size();
    this.windows = windows.toArray(TimeWindow[]::new);
    this.first = 0;
    this.barren = barren;
    this.strayFault = strayFault;
  }

  private TimeWindows(TimeWindows whole, int first, int last) {
    super(whole, first, last);
    this.type = whole.type;
    this.count = whole.count;
    this.windows = Arrays.copyOfRange(whole.windows, first - whole.first, last - whole.first + 1);
    this.first = first;
    this.barren = new int[0];
    this.strayFault = whole.strayFault;
  }

  /** The classes that travel with it. */
  public static List<Class<?>> wireClasses() {
    return List.of(TimeWindows.class, TimeWindow.class, TimeWindow[].class);
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public int index(int window) {
    return at(window).index;
  }

  @Override
  public Object start(int window) {
    return type.valueOfKey(at(window).start);
  }

  @Override
  public Object end(int window) {
    return type.valueOfKey(at(window).end);
  }

  /** Vertices count from the window's first row, since earlier rows come and go. */
  @Override
  public IntUnaryOperator numbering(int window) {
    return IntUnaryOperator.identity();
  }

  @Override
  public Windows keeping(int firstKept, int lastKept) {
    return new TimeWindows(this, firstKept, lastKept);
  }

  @Override
  public @Nullable String fault(int window) {
    return at(window).fault;
  }

  @Override
  public @Nullable String strayFault() {
    return strayFault;
  }

  @Override
  public OptionalInt givenRows(int window) {
    return OptionalInt.of(at(window).givenRows);
  }

  @Override
  public boolean mayLackRows(int window) {
    return at(window).mayLackRows;
  }

  @Override
  public boolean supersedes(int index) {
    return Arrays.binarySearch(barren, index) >= 0;
  }

  @Override
  int from(int window) {
    return at(window).from;
  }

  @Override
  int to(int window) {
    return at(window).to;
  }

  private TimeWindow at(int window) {
    return windows[window - first];
  }
}
