package org.redzed.spark.input.files;

import java.util.List;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.redzed.spark.input.Tags;
import org.redzed.value.ValueType;

/** The order values and labels of files, in the types that a survey of the files found. */
final class FileTags implements Tags {
  private static final long serialVersionUID = 1;

  private final ValueType order;
  private final ValueType[] labels;
  private final StructType labelTypes;

  FileTags(ValueType order, List<String> names, List<ValueType> labels) {
    this.order = order;
    this.labels = labels.toArray(ValueType[]::new);

    StructType struct = new StructType();
    for (int column = 0; column < names.size(); column++) {
      struct = struct.add(names.get(column), sparkType(labels.get(column)));
    }
    this.labelTypes = struct;
  }

  @Override
  public DataType orderType() {
    return sparkType(order);
  }

  @Override
  public StructType labelTypes() {
    return labelTypes;
  }

  @Override
  public Object order(Object value) {
    return order.convert(value);
  }

  @Override
  public Object label(int column, String text) {
    return labels[column].parse(text);
  }

  private static DataType sparkType(ValueType type) {
    return switch (type) {
      case LONG -> DataTypes.LongType;
      case DOUBLE -> DataTypes.DoubleType;
      case DATE -> DataTypes.DateType;
      case TIMESTAMP -> DataTypes.TimestampType;
      case STRING -> DataTypes.StringType;
    };
  }
}
