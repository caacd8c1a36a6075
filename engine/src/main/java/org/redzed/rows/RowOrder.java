package org.redzed.rows;

import java.util.Arrays;
import org.redzed.core.InvalidInputException;
import org.redzed.settings.Extent;
import org.redzed.value.ValueType;

/**
 * The order values of the row that is being written, one for each order column. A date and a time
 * in the first two columns are one value.
 */
final class RowOrder {
  // A time of day is read as one on the first day of 1970, and its offset may move it off that day.
  private static final long CLOCK_LIMIT = 2 * Extent.MICROS_PER_DAY;

  private ValueType[] types = new ValueType[0];
  private long[] keys = new long[0];
  private String[] texts = new String[0];
  // For each column, that of the last text with a digit in it; 0 before the first.
  private int[] digitTextLengths = new int[0];
  private int count;
  private int given;

  void add(ValueType type, long key, String text) {
    given++;
    if (given == 2 && types[0] == ValueType.DATE && type == ValueType.TIMESTAMP) {
      keys[0] = Math.abs(key) < CLOCK_LIMIT ? ValueType.DATE.widenKey(keys[0]) + key : key;
      types[0] = ValueType.TIMESTAMP;
      return;
    }
    makeRoom();
    types[count] = type;
    keys[count] = key;
    texts[count++] = text;
  }

  /** Whether the next column's text holds digits, and differs in length from the last that did. */
  boolean changesDigits(String text) {
    makeRoom();
    int last = digitTextLengths[count];
    if (text.length() == last || text.chars().noneMatch(Character::isDigit)) {
      return false;
    }
    digitTextLengths[count] = text.length();
    return last > 0;
  }

  boolean isEmpty() {
    return count == 0;
  }

  ValueType type() {
    return types[0];
  }

  void clear() {
    count = 0;
    given = 0;
  }

  /**
   * Gives a buffer's next row these values.
   *
   * @throws InvalidInputException if they cannot be compared with the earlier ones
   */
  void writeTo(RowBuffer buffer) {
    if (buffer.ends.isEmpty()) {
      while (buffer.tieBreakers.size() < count - 1) {
        buffer.tieBreakers.add(new RowTags.Builder());
      }
    } else if (count > 0 && buffer.tieBreakers.size() != count - 1) {
      throw new InvalidInputException(
          "the first order column mixes dates with times; give all rows the same kind of value");
    }
    for (int column = 0; column < count; column++) {
      RowTags.Builder tags = column == 0 ? buffer.tags : buffer.tieBreakers.get(column - 1);
      tags.order(types[column], keys[column], texts[column]);
    }
  }

  private void makeRoom() {
    if (count == types.length) {
      types = Arrays.copyOf(types, count + 1);
      keys = Arrays.copyOf(keys, count + 1);
      texts = Arrays.copyOf(texts, count + 1);
      digitTextLengths = Arrays.copyOf(digitTextLengths, count + 1);
    }
  }
}
