package org.redzed.spark.table;

import static org.apache.spark.sql.types.DataTypes.BinaryType;
import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.ByteType;
import static org.apache.spark.sql.types.DataTypes.DateType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.FloatType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.NullType;
import static org.apache.spark.sql.types.DataTypes.ShortType;
import static org.apache.spark.sql.types.DataTypes.TimestampNTZType;
import static org.apache.spark.sql.types.DataTypes.TimestampType;

import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.redzed.core.Internal;

/** Which of the user's column types can be stored, and how a stored one may grow. */
@Internal
public final class ColumnTypes {
  private static final List<DataType> INTEGERS =
      List.of(ByteType, ShortType, IntegerType, LongType);
  private static final List<DataType> FLOATS = List.of(FloatType, DoubleType);
  private static final List<DataType> TIMES = List.of(TimestampType, TimestampNTZType);
  private static final List<DataType> OTHER_SCALARS =
      List.of(BooleanType, BinaryType, DateType, TimestampType, TimestampNTZType);

  private ColumnTypes() {}

  /** The schema as stored: every field nullable, and without metadata or collations. */
  public static TableSchema storable(TableSchema schema) {
    return new TableSchema(
        storable(schema.orderType(), "of --order"), storableFields(schema.labels()));
  }

  /** The narrowest type that holds the values of both, if there is a natural one. */
  static Optional<DataType> common(DataType first, DataType second) {
    if (first.equals(second)) {
      return Optional.of(first);
    }
    if (INTEGERS.contains(first) && INTEGERS.contains(second)) {
      return Optional.of(INTEGERS.indexOf(first) > INTEGERS.indexOf(second) ? first : second);
    }
    if (isNumber(first) && isNumber(second)) {
      return Optional.of(DoubleType);
    }
    if (first.equals(DateType) && TIMES.contains(second)) {
      return Optional.of(second);
    }
    if (second.equals(DateType) && TIMES.contains(first)) {
      return Optional.of(first);
    }
    boolean text =
        (first instanceof StringType && readsAsText(second))
            || (second instanceof StringType && readsAsText(first));
    return text ? Optional.of(DataTypes.StringType) : Optional.empty();
  }

  private static StructType storableFields(StructType struct) {
    StructType stored = new StructType();
    for (StructField field : struct.fields()) {
      stored = stored.add(field.name(), storable(field.dataType(), field.name()));
    }
    return stored;
  }

  private static DataType storable(DataType type, String column) {
    if (type instanceof StringType || type.equals(NullType)) {
      return DataTypes.StringType;
    }
    if (isNumber(type) || OTHER_SCALARS.contains(type) || type instanceof DecimalType) {
      return type;
    }
    if (type instanceof ArrayType array) {
      return DataTypes.createArrayType(storable(array.elementType(), column));
    }
    if (type instanceof MapType map) {
      return DataTypes.createMapType(
          storable(map.keyType(), column), storable(map.valueType(), column));
    }
    if (type instanceof StructType struct && struct.fields().length > 0) {
      return storableFields(struct);
    }
    throw new IllegalArgumentException(
        "the column %s holds %s, which the tables cannot store; cast it to a number or a string"
            .formatted(column, type.simpleString()));
  }

  private static boolean isNumber(DataType type) {
    return INTEGERS.contains(type) || FLOATS.contains(type);
  }

  private static boolean readsAsText(DataType type) {
    return isNumber(type) || type.equals(BooleanType) || type.equals(DateType);
  }
}
