package org.redzed.cut;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.redzed.content.Coordinates;
import org.redzed.core.Budget;
import org.redzed.core.InvalidInputException;
import org.redzed.rows.RowTags;
import org.redzed.settings.Layout;
import org.redzed.settings.Settings;
import org.redzed.settings.Timing;

/**
 * Puts rows on a grid. A step of the grid gets the mean of the rows from its start up to the next,
 * column by column, and a step without any is a gap.
 */
final class Resampler {
  private final String id;
  private final Series given;
  private final Coordinates rows;
  private final Timeline times;
  private final Settings settings;
  private final Timing timing;
  private final BigDecimal step;
  private final Budget budget;
  private final DoubleArrayList values = new DoubleArrayList();
  private final RowTags.Builder tags = new RowTags.Builder();
  private final NavigableMap<Long, Supplier<String>> faults = new TreeMap<>();
  private int count;

  Resampler(String id, Series given, Settings settings, Budget budget) {
    this.id = id;
    this.given = given;
    this.rows = (Coordinates) given.content();
    this.times = given.times();
    this.settings = settings;
    this.timing = settings.cutting().timing();
    this.step = Objects.requireNonNull(timing.resample()).amount();
    this.budget = budget;
  }

  /**
   * Builds the grid from the first row's step to the last one's.
   *
   * @throws InvalidInputException for an empty step that the settings refuse, unless windows by
   *     time can keep that fault to themselves
   */
  Series resample() {
    BigDecimal next = stepOf(0);
    for (int from = 0; from < times.size(); ) {
      BigDecimal end = next.add(step);
      if (times.key(from) >= times.keyAt(end)) {
        BigDecimal start = stepOf(from);
        addHole(next, start, from);
        next = start;
        end = start.add(step);
      }
      int to = Math.max(from + 1, times.firstFrom(times.keyAt(end)));
      addMean(times.keyAt(next), from, to);
      next = end;
      from = to;
    }
    RowTags grid = tags.build();
    return new Series(
        rows.withValues(values.toDoubleArray()),
        grid,
        Timeline.of(id, grid, count, timing),
        faults);
  }

  private BigDecimal stepOf(int row) {
    BigDecimal origin = timing.originAmount();
    return origin.add(
        times.place(row).subtract(origin).divide(step, 0, RoundingMode.FLOOR).multiply(step));
  }

  private void addMean(long key, int from, int to) {
    for (int column = 0; column < rows.width(); column++) {
      double sum = 0;
      int known = 0;
      for (int row = from; row < to; row++) {
        double value = rows.value(row, column);
        sum += Double.isNaN(value) ? 0 : value;
        known += Double.isNaN(value) ? 0 : 1;
      }
      values.add(known == 0 ? Double.NaN : sum / known);
    }
    Map.Entry<Long, Supplier<String>> bad = given.faults().ceilingEntry(times.key(from));
    if (bad != null && bad.getKey() <= times.key(to - 1)) {
      faults.put(key, bad.getValue());
    }
    endRow(key, from);
  }

  /** The empty steps from one place up to another, where a row is. */
  private void addHole(BigDecimal start, BigDecimal end, int nextRow) {
    Layout.Missing missing = settings.layout().missing();
    BigDecimal last = end.subtract(step);
    if (missing == Layout.Missing.REFUSE) {
      String fault =
          "%s: no row lies between %s and %s, so --resample %s leaves a gap; pass --missing interpolate or skip"
              .formatted(id, times.value(nextRow - 1), times.value(nextRow), timing.resample());
      if (timing.window() == null) {
        throw new InvalidInputException(fault);
      }
      faults.put(times.keyAt(start), () -> fault);
      faults.put(times.keyAt(last), () -> fault);
    }
    double steps = end.subtract(start).divide(step, 0, RoundingMode.CEILING).doubleValue();
    boolean filled =
        missing == Layout.Missing.INTERPOLATE
            && Interpolation.fills(timing, steps, end.subtract(start).doubleValue());
    if (timing.window() != null && !filled && missing != Layout.Missing.DROP) {
      // Its two ends mark it for every window that also holds a row, however long it is.
      addGap(start, nextRow - 1);
      if (steps > 1) {
        addGap(last, nextRow - 1);
      }
    } else if (missing != Layout.Missing.DROP) {
      // Refused at once, where one stray date would ask for years of steps.
      long bytes = (long) Math.min(steps * bytesPerRow(), Long.MAX_VALUE / 2.0);
      budget.reserve(bytes);
      budget.release(bytes);
      for (BigDecimal at = start; at.compareTo(end) < 0; at = at.add(step)) {
        addGap(at, nextRow - 1);
      }
    }
  }

  private void addGap(BigDecimal place, int labelRow) {
    for (int column = 0; column < rows.width(); column++) {
      values.add(Double.NaN);
    }
    endRow(times.keyAt(place), labelRow);
  }

  private void endRow(long key, int labelRow) {
    budget.reserve(bytesPerRow());
    tags.order(times.type(), key, "");
    tags.labels(given.tags().labels(labelRow));
    tags.endRow();
    count++;
  }

  // The lists grow by halves, and are then copied.
  private long bytesPerRow() {
    return 3L * Double.BYTES * (rows.width() + 1);
  }
}
