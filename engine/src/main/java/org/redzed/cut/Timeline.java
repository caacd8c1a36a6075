package org.redzed.cut;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.rows.RowTags;
import org.redzed.settings.Extent;
import org.redzed.settings.Timing;
import org.redzed.value.Numbers;
import org.redzed.value.ValueType;

/**
 * The ascending order values of a dataset's rows, as places on a line. A place is an exact decimal
 * in the column's unit, or in microseconds, so that bounds such as 0.3 are the ones people mean.
 */
@Internal
public final class Timeline {
  private static final BigDecimal DAY = BigDecimal.valueOf(Extent.MICROS_PER_DAY);
  private static final BigDecimal LOWEST = BigDecimal.valueOf(Long.MIN_VALUE);
  private static final BigDecimal HIGHEST = BigDecimal.valueOf(Long.MAX_VALUE);

  private final ValueType type;
  private final long[] keys;

  private Timeline(ValueType type, long[] keys) {
    this.type = type;
    this.keys = keys;
  }

  /**
   * Takes order values that are numbers, dates or times.
   *
   * @throws InvalidInputException if one is infinite
   */
  public static Timeline of(String id, RowTags tags, int rows, Timing timing) {
    ValueType given = tags.orderType();
    ValueType type = timing.boundType(given);
    long[] keys = new long[rows];
    Arrays.setAll(
        keys, row -> type == given ? tags.orderKey(row) : given.widenKey(tags.orderKey(row)));
    Timeline timeline = new Timeline(type, keys);
    if (!Double.isFinite(timeline.distance(0, rows - 1))) {
      throw new InvalidInputException(
          id + ": an order value is infinite; correct or remove its row");
    }
    return timeline;
  }

  ValueType type() {
    return type;
  }

  int size() {
    return keys.length;
  }

  long key(int row) {
    return keys[row];
  }

  Object value(int row) {
    return type.valueOfKey(keys[row]);
  }

  BigDecimal place(int row) {
    return switch (type) {
      case DOUBLE -> new BigDecimal(Numbers.spell((Double) value(row)));
      case DATE -> BigDecimal.valueOf(keys[row]).multiply(DAY);
      default -> BigDecimal.valueOf(keys[row]);
    };
  }

  /** The key of a place that this type can hold. */
  long keyAt(BigDecimal place) {
    if (type == ValueType.DOUBLE) {
      return ValueType.keyOf(place.doubleValue());
    }
    BigDecimal units = type == ValueType.DATE ? place.divide(DAY, 0, RoundingMode.CEILING) : place;
    return units.max(LOWEST).min(HIGHEST).longValue();
  }

  /** The first row at or after a key; the size if there is none. */
  int firstFrom(long key) {
    int low = 0;
    int high = keys.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (keys[middle] < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** From one row to another, in the unit of places. */
  double distance(int from, int to) {
    return between(keys[from], keys[to]);
  }

  double between(long fromKey, long toKey) {
    if (type == ValueType.DOUBLE) {
      return (Double) type.valueOfKey(toKey) - (Double) type.valueOfKey(fromKey);
    }
    // As doubles, large keys such as nanoseconds would lose their last digits.
    double units =
        (fromKey ^ toKey) >= 0 ? (double) (toKey - fromKey) : (double) toKey - (double) fromKey;
    return type == ValueType.DATE ? units * Extent.MICROS_PER_DAY : units;
  }

  /** The distances between neighbouring rows that differ, ascending. */
  double[] steps() {
    return IntStream.range(1, keys.length)
        .mapToDouble(row -> distance(row - 1, row))
        .filter(step -> step > 0)
        .sorted()
        .toArray();
  }

  /** The lower median of {@link #steps}; 0 if there are none. */
  static double usual(double[] steps) {
    return steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
  }
}
