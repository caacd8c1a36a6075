package org.redzed.value;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.Set;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;

/** The type of an order column, or of a label in a file. */
@Internal
public enum ValueType {
  /** Values are {@link Long}. */
  LONG,
  /** Values are {@link Double}. */
  DOUBLE,
  /** Values are {@link LocalDate}; keys count days from 1970. */
  DATE,
  /** Values are {@link Instant}; keys count microseconds from 1970. */
  TIMESTAMP,
  /** Values are {@link String}. */
  STRING;

  private static final long MICROS_PER_DAY = 86_400_000_000L;

  /** The narrowest type that holds the values of both. */
  public ValueType widen(ValueType other) {
    if (this == other) {
      return this;
    }
    Set<ValueType> both = EnumSet.of(this, other);
    if (both.equals(EnumSet.of(LONG, DOUBLE))) {
      return DOUBLE;
    }
    return both.equals(EnumSet.of(DATE, TIMESTAMP)) ? TIMESTAMP : STRING;
  }

  /**
   * The value that a label from a file spells.
   *
   * @throws InvalidInputException if it is not of this type
   */
  public Object parse(String text) {
    try {
      return switch (this) {
        case LONG -> Long.valueOf(text);
        case DOUBLE -> Double.valueOf(text);
        case DATE -> LocalDate.parse(text);
        case TIMESTAMP ->
            text.indexOf('T') < 0 ? convert(LocalDate.parse(text)) : Instant.parse(text);
        case STRING -> text;
      };
    } catch (NumberFormatException | DateTimeException e) {
      throw new InvalidInputException(
          "the label '%s' is no %s, unlike the others in its column; correct it"
              .formatted(text, Choices.spell(this)));
    }
  }

  /** A diagram's window start or end as a value of this type, which is its own or a wider one. */
  public Object convert(Object value) {
    if (this == DOUBLE && value instanceof Long whole) {
      return whole.doubleValue();
    } else if (this == TIMESTAMP && value instanceof LocalDate date) {
      return date.atStartOfDay().toInstant(ZoneOffset.UTC);
    }
    return this == STRING ? Keys.spell(value) : value;
  }

  /** A key that orders as the number does. */
  public static long keyOf(double number) {
    return flipNegative(Double.doubleToLongBits(number + 0.0));
  }

  /** The key of the next wider type for the same value. */
  public long widenKey(long key) {
    return this == LONG ? keyOf((double) key) : key * MICROS_PER_DAY;
  }

  public Object valueOfKey(long key) {
    return switch (this) {
      case LONG -> key;
      case DOUBLE -> Double.longBitsToDouble(flipNegative(key));
      case DATE -> LocalDate.ofEpochDay(key);
      case TIMESTAMP -> Instant.EPOCH.plus(key, ChronoUnit.MICROS);
      case STRING -> throw new IllegalStateException("text has no key");
    };
  }

  private static long flipNegative(long bits) {
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }
}
