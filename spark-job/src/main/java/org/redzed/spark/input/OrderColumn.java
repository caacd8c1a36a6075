package org.redzed.spark.input;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Pattern;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;
import org.redzed.dataset.FragmentWriter;
import org.redzed.dataset.ValueType;

/** Turns a table's order values into those that a dataset sorts by, and back, without loss. */
record OrderColumn(String name, DataType type) implements Serializable {
  // A decimal has at most 38 digits. With this added, all have 40, and so sort as text.
  private static final BigInteger DECIMAL_OFFSET = BigInteger.TEN.pow(39).shiftLeft(1);
  private static final Pattern LOCAL_DATE =
      Pattern.compile("\\d{1,2}[/.-]\\d{1,2}[/.-]\\d{2,4}\\b.*");

  boolean isOrderable() {
    return type instanceof NumericType
        || type instanceof StringType
        || type.equals(DataTypes.DateType)
        || type.equals(DataTypes.TimestampType)
        || type.equals(DataTypes.TimestampNTZType);
  }

  /** Gives the writer a row's order value, or else reports the row and returns false. */
  boolean write(@Nullable Object cell, long position, FragmentWriter writer) {
    Object value = cell == null ? null : Cells.modern(cell);
    if (value == null || value.equals(Double.NaN) || value.equals(Float.NaN)) {
      writer.gap(position, "the value in column '" + name + "'");
      return false;
    } else if (value instanceof String text && LOCAL_DATE.matcher(text).matches()) {
      writer.fail(
          position,
          "the date '%s' in column '%s' is text and would sort wrongly; give --date-format"
              .formatted(text, name));
      return false;
    }
    write(value, writer);
    return true;
  }

  private void write(Object value, FragmentWriter writer) {
    if (value instanceof String text) {
      writer.order(text);
    } else if (value instanceof LocalDate date) {
      writer.order(ValueType.DATE, date.toEpochDay());
    } else if (value instanceof LocalDateTime time) {
      write(time.toInstant(ZoneOffset.UTC), writer);
    } else if (value instanceof Instant time) {
      writer.order(ValueType.TIMESTAMP, time.getEpochSecond() * 1_000_000 + time.getNano() / 1000);
    } else if (value instanceof BigDecimal decimal) {
      int scale = ((DecimalType) type).scale();
      writer.order(
          decimal.movePointRight(scale).toBigIntegerExact().add(DECIMAL_OFFSET).toString());
    } else if (value instanceof Double || value instanceof Float) {
      writer.order(((Number) value).doubleValue());
    } else {
      writer.order(ValueType.LONG, ((Number) value).longValue());
    }
  }

  /** A piece's window start or end in this column's type; dates and instants in java.time. */
  Object read(Object value) {
    if (type instanceof DecimalType decimal) {
      return new BigDecimal(
          new BigInteger((String) value).subtract(DECIMAL_OFFSET), decimal.scale());
    } else if (type.equals(DataTypes.TimestampNTZType)) {
      return LocalDateTime.ofInstant((Instant) value, ZoneOffset.UTC);
    } else if (type.equals(DataTypes.FloatType)) {
      return ((Number) value).floatValue();
    } else if (type.equals(DataTypes.IntegerType)) {
      return ((Number) value).intValue();
    } else if (type.equals(DataTypes.ShortType)) {
      return ((Number) value).shortValue();
    } else if (type.equals(DataTypes.ByteType)) {
      return ((Number) value).byteValue();
    }
    return value;
  }
}
