package org.redzed.spark.table.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit.MICROS;
import static org.apache.parquet.schema.LogicalTypeAnnotation.dateType;
import static org.apache.parquet.schema.LogicalTypeAnnotation.decimalType;
import static org.apache.parquet.schema.LogicalTypeAnnotation.intType;
import static org.apache.parquet.schema.LogicalTypeAnnotation.stringType;
import static org.apache.parquet.schema.LogicalTypeAnnotation.timestampType;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BOOLEAN;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.DOUBLE;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.FLOAT;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT32;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT64;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.UnaryOperator;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.jspecify.annotations.Nullable;

/**
 * How a Spark type without parts is stored in Parquet. It also takes values of the types that widen
 * to its own.
 *
 * @param convert from a row's value to a number, a boolean or a {@link Binary}
 */
record ParquetScalar(
    PrimitiveTypeName physical,
    @Nullable LogicalTypeAnnotation logical,
    UnaryOperator<Object> convert) {

  private static final int INT_DIGITS = 9;
  private static final int LONG_DIGITS = 18;
  private static final long YEAR_1901_MILLIS = Instant.parse("1901-01-01T00:00:00Z").toEpochMilli();

  static ParquetScalar of(DataType type) {
    if (type instanceof DecimalType decimal) {
      return decimal(decimal.precision(), decimal.scale());
    }
    UnaryOperator<Object> same = UnaryOperator.identity();
    return switch (type.typeName()) {
      case "boolean" -> new ParquetScalar(BOOLEAN, null, same);
      case "byte" -> new ParquetScalar(INT32, intType(Byte.SIZE, true), same);
      case "short" -> new ParquetScalar(INT32, intType(Short.SIZE, true), same);
      case "integer" -> new ParquetScalar(INT32, null, same);
      case "long" -> new ParquetScalar(INT64, null, same);
      case "float" -> new ParquetScalar(FLOAT, null, same);
      case "double" -> new ParquetScalar(DOUBLE, null, same);
      case "string" -> new ParquetScalar(BINARY, stringType(), ParquetScalar::text);
      case "binary" ->
          new ParquetScalar(BINARY, null, bytes -> Binary.fromConstantByteArray((byte[]) bytes));
      case "date" -> new ParquetScalar(INT32, dateType(), ParquetScalar::days);
      case "timestamp" -> timestamp(true);
      case "timestamp_ntz" -> timestamp(false);
      default -> throw new IllegalStateException("no Parquet type for " + type);
    };
  }

  /** A row's value as the boxed physical type, or as a {@link Binary}. */
  Object stored(Object value) {
    Object converted = convert.apply(value);
    return switch (physical) {
      case INT32 -> ((Number) converted).intValue();
      case INT64 -> ((Number) converted).longValue();
      case FLOAT -> ((Number) converted).floatValue();
      default -> converted;
    };
  }

  private static Binary text(Object value) {
    return Binary.fromConstantByteArray(value.toString().getBytes(UTF_8));
  }

  private static ParquetScalar timestamp(boolean isInstant) {
    return new ParquetScalar(
        INT64, timestampType(isInstant, MICROS), time -> micros(instant(time)));
  }

  private static ParquetScalar decimal(int precision, int scale) {
    PrimitiveTypeName physical =
        precision <= INT_DIGITS ? INT32 : precision <= LONG_DIGITS ? INT64 : BINARY;
    return new ParquetScalar(
        physical,
        decimalType(scale, precision),
        value -> {
          var digits = ((BigDecimal) value).setScale(scale, RoundingMode.HALF_UP).unscaledValue();
          return physical == BINARY ? Binary.fromConstantByteArray(digits.toByteArray()) : digits;
        });
  }

  private static int days(Object value) {
    LocalDate date = value instanceof java.sql.Date old ? old.toLocalDate() : (LocalDate) value;
    return Math.toIntExact(date.toEpochDay());
  }

  // Before 1900 java.sql and java.time disagree on calendars and zones. Spark keeps the wall time.
  private static Instant instant(Object value) {
    if (value instanceof Timestamp old) {
      return old.getTime() >= YEAR_1901_MILLIS
          ? old.toInstant()
          : old.toLocalDateTime().atZone(ZoneId.systemDefault()).toInstant();
    }
    if (value instanceof LocalDate || value instanceof java.sql.Date) {
      return LocalDate.ofEpochDay(days(value)).atStartOfDay().toInstant(ZoneOffset.UTC);
    }
    return value instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : (Instant) value;
  }

  private static long micros(Instant instant) {
    return instant.getEpochSecond() * 1_000_000 + instant.getNano() / 1000;
  }
}
