package org.redzed.spark.input;

import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The order values and labels of a table, in its columns' own types. */
record TableTags(@Nullable OrderColumn orderColumn, StructType labelTypes, Cells cells)
    implements Tags {

  @Override
  public DataType orderType() {
    return orderColumn == null ? DataTypes.LongType : orderColumn.type();
  }

  @Override
  public Object order(Object value) {
    return orderColumn == null ? value : cells.external(orderColumn.read(value));
  }

  @Override
  public Object label(int column, String text) {
    return cells.parse(text, labelTypes.fields()[column].dataType());
  }
}
