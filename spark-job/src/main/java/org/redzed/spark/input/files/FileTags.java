package org.redzed.spark.input.files;

import java.util.List;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.redzed.io.FileSchema;
import org.redzed.spark.input.Tags;
import org.redzed.spark.runtime.Widening;
import org.redzed.spark.table.schema.TableSchema;
import org.redzed.value.ValueType;

/** The order values and labels of files, in the types that a survey of the files found. */
final class FileTags implements Tags {
  private static final long serialVersionUID = 1;

  private final ValueType order;
  private final ValueType[] labels;
  private final StructType labelTypes;

  /**
   * Types that hold the stored values too, so that a label such as 1.50 stays text in a column of
   * text, and a night without a readable value is no change of type.
   */
  FileTags(FileSchema seen, List<String> names, @Nullable TableSchema stored) {
    boolean alike = stored != null && List.of(stored.labels().fieldNames()).equals(names);
    order =
        choose(
            seen.seenOrderType(),
            stored == null ? null : stored.orderType(),
            ValueType.LONG,
            false);
    labels = new ValueType[names.size()];
    StructType struct = new StructType();
    for (int column = 0; column < names.size(); column++) {
      DataType before =
          stored != null && alike ? stored.labels().fields()[column].dataType() : null;
      labels[column] = choose(seen.seenLabelType(column), before, ValueType.STRING, true);
      struct = struct.add(names.get(column), Widening.sparkType(labels[column]));
    }
    this.labelTypes = struct;
  }

  @Override
  public boolean areTyped() {
    return false;
  }

  @Override
  public DataType orderType() {
    return Widening.sparkType(order);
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

  private static ValueType choose(
      @Nullable ValueType seen, @Nullable DataType stored, ValueType usual, boolean isLabel) {
    if (seen == null) {
      return stored == null ? usual : Widening.valueType(stored);
    }
    return isLabel && stored instanceof StringType ? ValueType.STRING : seen;
  }
}
