package org.redzed.spark.runtime;

import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.ByteType;
import static org.apache.spark.sql.types.DataTypes.DateType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.FloatType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.ShortType;
import static org.apache.spark.sql.types.DataTypes.TimestampNTZType;
import static org.apache.spark.sql.types.DataTypes.TimestampType;

import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.redzed.core.Internal;
import org.redzed.value.ValueType;

/** {@link ValueType#widen} for Spark's types: how a column may grow, between files or nights. */
@Internal
public final class Widening {
  private static final List<DataType> INTEGERS =
      List.of(ByteType, ShortType, IntegerType, LongType);
  private static final long SECONDS_PER_DAY = 86_400;

  private Widening() {}

  /** The narrowest type that holds the values of both, if there is a natural one. */
  public static Optional<DataType> common(DataType first, DataType second) {
    if (first.equals(second)) {
      return Optional.of(first);
    } else if (INTEGERS.contains(first) && INTEGERS.contains(second)) {
      return Optional.of(INTEGERS.indexOf(first) > INTEGERS.indexOf(second) ? first : second);
    } else if (first instanceof StringType || second instanceof StringType) {
      return readsAsText(first) && readsAsText(second)
          ? Optional.of(DataTypes.StringType)
          : Optional.empty();
    }
    ValueType wide = valueType(first).widen(valueType(second));
    if (wide == ValueType.TIMESTAMP) {
      // A time with a zone and one without have no common meaning.
      return first.equals(DateType) || second.equals(DateType)
          ? Optional.of(first.equals(DateType) ? second : first)
          : Optional.empty();
    }
    return wide == ValueType.STRING ? Optional.empty() : Optional.of(sparkType(wide));
  }

  /** A column in a wider type. A date becomes its midnight in UTC, whatever the session's zone. */
  public static Column cast(Column column, DataType from, DataType to) {
    return from.equals(DateType) && to.equals(TimestampType)
        ? functions.timestamp_seconds(
            functions.unix_date(column).cast(LongType).multiply(SECONDS_PER_DAY))
        : column.cast(to);
  }

  public static DataType sparkType(ValueType type) {
    return switch (type) {
      case LONG -> LongType;
      case DOUBLE -> DoubleType;
      case DATE -> DateType;
      case TIMESTAMP -> TimestampType;
      case STRING -> DataTypes.StringType;
    };
  }

  /** {@code STRING} for all that is no integer, floating-point number, date or time. */
  public static ValueType valueType(DataType type) {
    if (INTEGERS.contains(type)) {
      return ValueType.LONG;
    } else if (type.equals(FloatType) || type.equals(DoubleType)) {
      return ValueType.DOUBLE;
    } else if (type.equals(TimestampType) || type.equals(TimestampNTZType)) {
      return ValueType.TIMESTAMP;
    }
    return type.equals(DateType) ? ValueType.DATE : ValueType.STRING;
  }

  // The text of a time would depend on the session's zone.
  private static boolean readsAsText(DataType type) {
    return type instanceof StringType
        || type.equals(BooleanType)
        || (valueType(type) != ValueType.STRING && valueType(type) != ValueType.TIMESTAMP);
  }
}
