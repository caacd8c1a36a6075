package org.redzed.spark.input.frame;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.redzed.core.Internal;

/**
 * The lowest and highest of some order values, in a form that compares whatever width or class
 * their column had. It is a class, as Kryo cannot write records.
 */
@Internal
public final class OrderRange implements Serializable {
  private static final long serialVersionUID = 1;

  // Numbers and times are spelled as exact decimals.
  private final boolean text;
  private final String low;
  private final String high;

  /** For messages. */
  public final String description;

  private OrderRange(boolean text, String low, String high, String description) {
    this.text = text;
    this.low = low;
    this.high = high;
    this.description = description;
  }

  /** Takes values as a Spark row holds them. */
  public static OrderRange of(Object low, Object high) {
    Object first = CellTexts.modern(low);
    Object last = CellTexts.modern(high);
    return new OrderRange(
        first instanceof String, spell(first), spell(last), first + " to " + last);
  }

  /** Whether this lies after another. They may share an end, as exports with both bounds do. */
  public boolean isAfter(OrderRange other) {
    if (text != other.text) {
      return false;
    }
    int gap = compare(low, other.high);
    return gap > 0 || (gap == 0 && compare(low, other.low) > 0 && compare(high, other.high) > 0);
  }

  private int compare(String first, String second) {
    return text ? first.compareTo(second) : new BigDecimal(first).compareTo(new BigDecimal(second));
  }

  private static String spell(Object value) {
    if (value instanceof LocalDate day) {
      return spell(day.atStartOfDay());
    } else if (value instanceof LocalDateTime time) {
      return spell(time.toInstant(ZoneOffset.UTC));
    } else if (value instanceof Instant time) {
      return BigDecimal.valueOf(time.getEpochSecond())
          .add(BigDecimal.valueOf(time.getNano(), 9))
          .toString();
    } else if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      return new BigDecimal(Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, number)))
          .toString();
    }
    return value.toString();
  }
}
