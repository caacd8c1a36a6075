package org.redzed.spark.table;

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
import java.util.function.BiConsumer;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.jspecify.annotations.Nullable;

/**
 * How a Spark type without parts is stored in Parquet. An encoder also takes values of the types
 * that {@link ColumnTypes#common} widens to its own.
 */
record ParquetScalar(
    PrimitiveTypeName physical,
    @Nullable LogicalTypeAnnotation logical,
    BiConsumer<RecordConsumer, Object> encoder) {

  private static final int INT_DIGITS = 9;
  private static final int LONG_DIGITS = 18;
  private static final long YEAR_1901_MILLIS = Instant.parse("1901-01-01T00:00:00Z").toEpochMilli();

  static ParquetScalar of(DataType type) {
    if (type instanceof DecimalType decimal) {
      return decimal(decimal.precision(), decimal.scale());
    }
    return switch (type.typeName()) {
      case "boolean" -> new ParquetScalar(BOOLEAN, null, (out, v) -> out.addBoolean((Boolean) v));
      case "byte" -> integer(intType(Byte.SIZE, true));
      case "short" -> integer(intType(Short.SIZE, true));
      case "integer" -> integer(null);
      case "long" -> new ParquetScalar(INT64, null, (out, v) -> out.addLong(((Number) v).longValue()));
      case "float" -> new ParquetScalar(FLOAT, null, (out, v) -> out.addFloat((Float) v));
      case "double" ->
          new ParquetScalar(DOUBLE, null, (out, v) -> out.addDouble(((Number) v).doubleValue()));
      case "string" -> new ParquetScalar(BINARY, stringType(), (out, v) -> out.addBinary(text(v)));
      case "binary" -> new ParquetScalar(BINARY, null, (out, v) -> out.addBinary(bytes((byte[]) v)));
      case "date" -> new ParquetScalar(INT32, dateType(), (out, v) -> out.addInteger(days(v)));
      case "timestamp" -> timestamp(true);
      case "timestamp_ntz" -> timestamp(false);
      default -> throw new IllegalStateException("no Parquet type for " + type);
    };
  }

  /** A value that repeats over many rows may be converted once, and then given in this form. */
  static Binary text(Object value) {
    return value instanceof Binary converted ? converted : Binary.fromString(value.toString());
  }

  private static ParquetScalar integer(@Nullable LogicalTypeAnnotation logical) {
    return new ParquetScalar(INT32, logical, (out, v) -> out.addInteger(((Number) v).intValue()));
  }

  private static ParquetScalar timestamp(boolean isInstant) {
    return new ParquetScalar(
        INT64, timestampType(isInstant, MICROS), (out, v) -> out.addLong(micros(instant(v))));
  }

  private static ParquetScalar decimal(int precision, int scale) {
    PrimitiveTypeName physical =
        precision <= INT_DIGITS ? INT32 : precision <= LONG_DIGITS ? INT64 : BINARY;
    return new ParquetScalar(
        physical,
        decimalType(scale, precision),
        (out, value) -> {
          var digits = ((BigDecimal) value).setScale(scale, RoundingMode.HALF_UP).unscaledValue();
          switch (physical) {
            case INT32 -> out.addInteger(digits.intValueExact());
            case INT64 -> out.addLong(digits.longValueExact());
            default -> out.addBinary(bytes(digits.toByteArray()));
          }
        });
  }

  private static Binary bytes(byte[] value) {
    return Binary.fromConstantByteArray(value);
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
    return value instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : (Instant) value;
  }

  private static long micros(Instant instant) {
    return instant.getEpochSecond() * 1_000_000 + instant.getNano() / 1000;
  }
}
