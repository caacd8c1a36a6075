package org.redzed.cut;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.redzed.core.Budget;
import org.redzed.core.InvalidInputException;
import org.redzed.settings.Extent;
import org.redzed.settings.Timing;
import org.redzed.value.Numbers;

/** Lays out the {@link TimeWindows} that an input covers whole. */
final class TimeCutter {
  private final String id;
  private final Series series;
  private final Timeline times;
  private final Coverage coverage;
  private final Gaps gaps;
  private final Budget budget;
  private final Timing timing;
  private final BigDecimal length;
  private final BigDecimal stride;
  private final List<TimeWindow> windows = new ArrayList<>();
  private final IntArrayList barren = new IntArrayList();
  private final NavigableMap<Long, Supplier<String>> strayFaults;
  private int withGap;
  private int tooShort;

  /** The coverage is that of the rows as they were given, before any were put on a grid. */
  TimeCutter(String id, Series series, Coverage coverage, Timing timing, Budget budget) {
    this.id = id;
    this.series = series;
    this.times = series.times();
    this.coverage = coverage;
    this.gaps = new Gaps(series.content());
    this.budget = budget;
    this.timing = timing;
    this.length = Objects.requireNonNull(timing.window()).amount();
    this.stride = Objects.requireNonNull(timing.stride()).amount();
    this.strayFaults = new TreeMap<>(series.faults());
  }

  /**
   * Visits only the windows that hold a row, so a long hole costs nothing.
   *
   * @throws InvalidInputException if an index would overflow
   */
  TimeWindows cut(Consumer<String> notes) {
    long last = indexAt(times.place(times.size() - 1), times.size() - 1);
    for (long index = firstHolding(0); index <= last; index++) {
      BigDecimal start = timing.originAmount().add(stride.multiply(BigDecimal.valueOf(index)));
      long startKey = times.keyAt(start);
      long endKey = times.keyAt(start.add(length));
      int from = times.firstFrom(startKey);
      int to = times.firstFrom(endKey);
      if (from == to && from < times.size()) {
        index = Math.max(index, firstHolding(from) - 1);
      } else if (from < to && coverage.isWhole(startKey, endKey) && isWithinGrid(start)) {
        add((int) index, startKey, endKey, from, to);
      }
    }
    note(notes);
    Map.Entry<Long, Supplier<String>> stray = strayFaults.firstEntry();
    return new TimeWindows(
        series, windows, barren.toIntArray(), stray == null ? null : stray.getValue().get());
  }

  private void add(int index, long start, long end, int from, int to) {
    boolean holdsGap = gaps.between(from, to) > 0;
    int given = coverage.countRows(start, end);
    if (holdsGap && given == 0) {
      // It lies inside a hole, like the windows that are never visited.
      strayFaults.subMap(start, end).clear();
      return;
    }
    boolean doubtful = coverage.isDoubtful(start, end);
    Map.Entry<Long, Supplier<String>> bad = series.faults().ceilingEntry(start);
    String fault = bad != null && bad.getKey() < end ? bad.getValue().get() : null;

    if (fault != null || (!holdsGap && series.content().pointCount(from, to) > 0)) {
      budget.reserve(TimeWindow.BYTES + (fault == null ? 0 : fault.length()));
      windows.add(new TimeWindow(index, start, end, from, to, given, doubtful, fault));
      strayFaults.subMap(start, end).clear();
      return;
    }
    withGap += holdsGap ? 1 : 0;
    tooShort += holdsGap ? 0 : 1;
    if (!doubtful && !isOpenEnded(from, to)) {
      barren.add(index);
    }
  }

  /** A gap at either end of the input might be filled from rows that were not given. */
  private boolean isOpenEnded(int from, int to) {
    return (from == 0 && gaps.between(0, 1) > 0)
        || (to == times.size() && gaps.between(to - 1, to) > 0);
  }

  /** A grid that is finer than the rows ends with the last of them, short of their coverage. */
  private boolean isWithinGrid(BigDecimal start) {
    Extent step = timing.resample();
    return step == null
        || (times.key(0) <= times.keyAt(start)
            && times.key(times.size() - 1)
                >= times.keyAt(start.add(length).subtract(step.amount())));
  }

  private long firstHolding(int row) {
    return indexAt(times.place(row).subtract(length), row) + 1;
  }

  /** That of the last window that starts at or before a place. */
  private long indexAt(BigDecimal place, int row) {
    BigDecimal index = place.subtract(timing.originAmount()).divide(stride, 0, RoundingMode.FLOOR);
    if (index.abs().compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) >= 0) {
      throw new InvalidInputException(
          "%s: the window at %s would have the index %s, past the limit of %d; set --window-origin near the data's start, or raise --stride"
              .formatted(id, times.value(row), index.toPlainString(), Integer.MAX_VALUE));
    }
    return index.longValue();
  }

  private void note(Consumer<String> notes) {
    Gaps.noteSkipped(withGap, notes);
    if (tooShort > 0) {
      notes.accept(
          "left out %s with too few rows for the embedding"
              .formatted(Numbers.count(tooShort, "window")));
    }
    if (windows.isEmpty() && withGap + tooShort == 0) {
      notes.accept(
          "its rows, from %s to %s, do not fill a window of %s yet"
              .formatted(times.value(0), times.value(times.size() - 1), timing.window()));
    }
  }
}
