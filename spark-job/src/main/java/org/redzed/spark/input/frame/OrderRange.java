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

  /** Whether all of this lies after all of another. */
  public boolean isAfter(OrderRange other) {
    return text == other.text
        && (text
            ? low.compareTo(other.high) > 0
            : new BigDecimal(low).compareTo(new BigDecimal(other.high)) > 0);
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
