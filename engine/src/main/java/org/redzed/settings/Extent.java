package org.redzed.settings;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redzed.core.Internal;
import org.redzed.value.ValueType;

/**
 * A length or a place along the order column.
 *
 * @param amount in the column's own unit, or in microseconds if it is a time
 */
@Internal
public record Extent(BigDecimal amount, boolean isTime) implements Serializable {
  public static final long MICROS_PER_DAY = 86_400_000_000L;

  private static final Pattern FORM =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d{1,3})?) ?([a-z]*)");
  private static final Pattern ZONED = Pattern.compile(".*T.*(?:Z|[+-]\\d\\d:\\d\\d)");

  /** From the largest down. The first name is the one that stored settings use. */
  private enum Unit {
    WEEK(7 * MICROS_PER_DAY, "w", "week", "weeks"),
    DAY(MICROS_PER_DAY, "d", "day", "days"),
    HOUR(3_600_000_000L, "h", "hour", "hours"),
    MINUTE(60_000_000, "m", "min", "minute", "minutes"),
    SECOND(1_000_000, "s", "sec", "second", "seconds"),
    MILLISECOND(1000, "ms"),
    MICROSECOND(1, "us");

    private final BigDecimal micros;
    private final String names;

    Unit(long micros, String... names) {
      this.micros = BigDecimal.valueOf(micros);
      this.names = String.join(" ", names);
    }

    List<String> names() {
      return List.of(names.split(" "));
    }
  }

  public Extent {
    amount = amount.stripTrailingZeros();
  }

  /**
   * Reads a number, or a time with a unit such as {@code 10m}.
   *
   * @throws SettingsException if it is neither
   */
  public static Extent length(String text) {
    Matcher form = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (form.matches() && form.group(2).isEmpty()) {
      return new Extent(new BigDecimal(form.group(1)), false);
    }
    // In pandas and ISO 8601 a capital M is a month, which has no fixed length.
    if (form.matches() && !text.strip().endsWith("M")) {
      for (Unit unit : Unit.values()) {
        if (unit.names().contains(form.group(2))) {
          return new Extent(new BigDecimal(form.group(1)).multiply(unit.micros), true);
        }
      }
    }
    throw new SettingsException(
        "'%s' is not a number, nor a time with a unit such as 500ms, 30s, 10m, 1h or 7d"
            .formatted(text));
  }

  /**
   * Reads a number, or an ISO date with or without a time and an offset.
   *
   * @throws SettingsException if it is neither
   */
  public static Extent place(String text) {
    String iso = text.strip().replace(' ', 'T');
    try {
      Matcher form = FORM.matcher(iso.toLowerCase(Locale.ROOT));
      if (form.matches() && form.group(2).isEmpty()) {
        return new Extent(new BigDecimal(form.group(1)), false);
      }
      String timed = iso.contains("T") ? iso : iso + "T00:00";
      Instant time =
          OffsetDateTime.parse(ZONED.matcher(timed).matches() ? timed : timed + "Z").toInstant();
      return new Extent(
          BigDecimal.valueOf(
              Math.addExact(
                  Math.multiplyExact(time.getEpochSecond(), 1_000_000L), time.getNano() / 1000)),
          true);
    } catch (DateTimeException | ArithmeticException e) {
      throw new SettingsException(
          "'%s' is not a number, nor a time such as 2024-03-01 or 2024-03-01T06:00:00+01:00"
              .formatted(text));
    }
  }

  /** Whether it is a whole number of steps. */
  public boolean isMultipleOf(BigDecimal step) {
    return amount.remainder(step).signum() == 0;
  }

  /** As a length, in the largest unit that divides it: 3600s and 60m are both {@code 1h}. */
  @Override
  public String toString() {
    for (Unit unit : Unit.values()) {
      if (isTime && (isMultipleOf(unit.micros) || unit == Unit.MICROSECOND)) {
        return amount.divide(unit.micros).stripTrailingZeros().toPlainString()
            + unit.names().get(0);
      }
    }
    return amount.toPlainString();
  }

  String asPlace() {
    return isTime ? ValueType.TIMESTAMP.valueOfKey(amount.longValue()).toString() : toString();
  }
}
