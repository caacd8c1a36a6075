package org.redzed.spark.input;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/** Gives the order values and labels of a diagram back their Spark types. */
@Internal
public interface Tags extends Serializable {
  DataType orderType();

  /** The {@code --id} and {@code --keep} columns. */
  StructType labelTypes();

  /** Whether a label's text is made from a value of its type, and is not the input's own text. */
  default boolean areTyped() {
    return true;
  }

  /** A window's start or end, as a value of {@link #orderType}. */
  Object order(Object value);

  /** The label in a column, as a value of that column's type. */
  Object label(int column, String text);

  /** A row of {@link #labelTypes}; null where a diagram has no labels. */
  default @Nullable Row labels(List<@Nullable String> texts) {
    StructField[] fields = labelTypes().fields();
    if (fields.length == 0 || texts.size() != fields.length) {
      return null;
    }
    @Nullable Object[] values = new Object[fields.length];
    for (int column = 0; column < values.length; column++) {
      String text = texts.get(column);
      values[column] = text == null ? null : label(column, text);
    }
    return RowFactory.create(values);
  }
}
