package org.redzed.spark.input.frame;

import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.input.Tags;

/** The order values and labels of a table, in its columns' own types. */
record TableTags(@Nullable OrderColumns orderColumns, StructType labelTypes, CellTexts cells)
    implements Tags {

  @Override
  public DataType orderType() {
    return orderColumns == null ? DataTypes.LongType : orderColumns.bounds().type();
  }

  @Override
  public Object order(Object value) {
    return orderColumns == null ? value : cells.external(orderColumns.bounds().read(value));
  }

  @Override
  public Object label(int column, String text) {
    return cells.parse(text, labelTypes.fields()[column].dataType());
  }
}
