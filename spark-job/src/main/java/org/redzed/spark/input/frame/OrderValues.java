package org.redzed.spark.input.frame;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;
import org.redzed.io.time.Dates;
import org.redzed.rows.FragmentWriter;
import org.redzed.value.ValueType;

/**
 * Turns a column's order values into those that a dataset sorts by, and back.
 *
 * @param measured whether windows are laid out along it, so that its values must be the numbers
 *     that people read: a float's 0.7 is then 0.7, and a decimal the nearest double
 */
record OrderValues(String name, DataType type, boolean measured) implements Serializable {
  // A decimal has at most 38 digits. With this added, all have 40, and so sort as text.
  private static final BigInteger DECIMAL_OFFSET = BigInteger.TEN.pow(39).shiftLeft(1);
  private static final int MAX_LONG_DIGITS = 18;

  /** Null if the column cannot order rows. */
  @Nullable ValueType valueType() {
    if (type instanceof StringType) {
      return ValueType.STRING;
    } else if (type.equals(DataTypes.DateType)) {
      return ValueType.DATE;
    } else if (type.equals(DataTypes.TimestampType) || type.equals(DataTypes.TimestampNTZType)) {
      return ValueType.TIMESTAMP;
    } else if (type instanceof DecimalType decimal) {
      return decimal.scale() == 0 && decimal.precision() <= MAX_LONG_DIGITS
          ? ValueType.LONG
          : ValueType.DOUBLE;
    } else if (type.equals(DataTypes.DoubleType) || type.equals(DataTypes.FloatType)) {
      return ValueType.DOUBLE;
    }
    return type instanceof NumericType ? ValueType.LONG : null;
  }

  /**
   * Gives the writer a row's order value, or else reports the row and returns false.
   *
   * @param dates reads text in a column whose type is that of timestamps
   * @param keepsDays whether a date read from text stays one, as a time may follow it
   */
  boolean write(
      @Nullable Object cell, Dates dates, boolean keepsDays, long position, FragmentWriter writer) {
    Object value = cell == null ? null : CellTexts.modern(cell);
    if (value == null || value.equals(Double.NaN) || value.equals(Float.NaN) || value.equals("")) {
      writer.gap(position, "the value in column '" + name + "'");
      return false;
    } else if (value instanceof String text) {
      value = type instanceof StringType ? Dates.sortable(text) : dates.parse(text);
      if (value == null) {
        writer.fail(
            position,
            "the date '%s' in column '%s' is text that cannot be ordered; give its pattern with --date-format"
                .formatted(text, name));
        return false;
      }
      Optional.ofNullable(dates.centuryDoubt(true)).ifPresent(writer::warn);
    }
    boolean widens =
        !keepsDays && value instanceof LocalDate && type.equals(DataTypes.TimestampType);
    write(widens ? ValueType.TIMESTAMP.convert(value) : value, writer);
    return true;
  }

  private void write(Object value, FragmentWriter writer) {
    if (value instanceof String text) {
      writer.orderByText(text);
    } else if (value instanceof LocalDate date) {
      writer.order(ValueType.DATE, date.toEpochDay());
    } else if (value instanceof LocalDateTime time) {
      write(time.toInstant(ZoneOffset.UTC), writer);
    } else if (value instanceof Instant time) {
      writer.order(ValueType.TIMESTAMP, time.getEpochSecond() * 1_000_000 + time.getNano() / 1000);
    } else if (measured && valueType() == ValueType.DOUBLE) {
      writer.order(Double.parseDouble(value.toString()));
    } else if (!measured && value instanceof BigDecimal decimal) {
      int scale = ((DecimalType) type).scale();
      writer.order(
          decimal.movePointRight(scale).toBigIntegerExact().add(DECIMAL_OFFSET).toString());
    } else if (value instanceof Double || value instanceof Float) {
      writer.order(((Number) value).doubleValue());
    } else {
      writer.order(ValueType.LONG, ((Number) value).longValue());
    }
  }

  /** A diagram's window start or end in this column's type; dates and instants in java.time. */
  Object read(Object value) {
    if (type instanceof DecimalType decimal) {
      return measured
          ? new BigDecimal(value.toString()).setScale(decimal.scale(), RoundingMode.CEILING)
          : new BigDecimal(
              new BigInteger((String) value).subtract(DECIMAL_OFFSET), decimal.scale());
    } else if (type.equals(DataTypes.TimestampNTZType)) {
      return LocalDateTime.ofInstant((Instant) value, ZoneOffset.UTC);
    } else if (type.equals(DataTypes.FloatType)) {
      return ((Number) value).floatValue();
    } else if (type.equals(DataTypes.IntegerType)) {
      return (int) capped(value, Integer.MAX_VALUE);
    } else if (type.equals(DataTypes.ShortType)) {
      return (short) capped(value, Short.MAX_VALUE);
    } else if (type.equals(DataTypes.ByteType)) {
      return (byte) capped(value, Byte.MAX_VALUE);
    }
    return type.equals(DataTypes.TimestampType) ? ValueType.TIMESTAMP.convert(value) : value;
  }

  /** The bounds of a window by value may lie just outside the column's range. */
  private static long capped(Object value, long highest) {
    return Math.max(-highest - 1, Math.min(highest, ((Number) value).longValue()));
  }
}
