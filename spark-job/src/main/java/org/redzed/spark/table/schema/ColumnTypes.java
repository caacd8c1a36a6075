package org.redzed.spark.table.schema;

import static org.apache.spark.sql.types.DataTypes.BinaryType;
import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.NullType;

import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.redzed.core.Internal;
import org.redzed.spark.runtime.Widening;
import org.redzed.value.ValueType;

/** Which of the user's column types can be stored. */
@Internal
public final class ColumnTypes {

  private ColumnTypes() {}

  /** The schema as stored: every field nullable, and without metadata or collations. */
  public static TableSchema storable(TableSchema schema) {
    return new TableSchema(
        storable(schema.orderType(), "of --order"), storableFields(schema.labels()));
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
    if (Widening.valueType(type) != ValueType.STRING
        || type.equals(BooleanType)
        || type.equals(BinaryType)
        || type instanceof DecimalType) {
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
}
