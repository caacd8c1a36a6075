package org.redzed.spark.input.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.redzed.core.Internal;
import org.redzed.spark.runtime.Widening;

/** Puts the rows of tables with different schemas together. */
@Internal
public final class Unions {
  private Unions() {}

  /** Columns match by name. Numbers widen, and a column that a part lacks is null in its rows. */
  public static Dataset<Row> of(List<Dataset<Row>> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Map<String, DataType> types = new HashMap<>();
    parts.stream()
        .flatMap(part -> Arrays.stream(part.schema().fields()))
        .forEach(field -> types.merge(key(field), field.dataType(), Unions::common));
    return parts.stream()
        .map(part -> widen(part, types))
        .reduce((first, second) -> first.unionByName(second, true))
        .orElseThrow();
  }

  /** The column of a name that may hold dots and backticks. */
  public static Column column(String name) {
    return functions.col("`" + name.replace("`", "``") + "`");
  }

  /**
   * NullType leaves the choice to Spark. Text takes anything: in ANSI mode Spark would cast it to
   * the other type, and fail on the first word.
   */
  private static DataType common(DataType first, DataType second) {
    return first instanceof StringType || second instanceof StringType
        ? DataTypes.StringType
        : Widening.common(first, second).orElse(DataTypes.NullType);
  }

  private static Dataset<Row> widen(Dataset<Row> part, Map<String, DataType> types) {
    List<Column> columns = new ArrayList<>();
    for (StructField field : part.schema().fields()) {
      DataType wide = types.getOrDefault(key(field), DataTypes.NullType);
      Column column = column(field.name());
      columns.add(
          wide.equals(DataTypes.NullType)
              ? column
              : Widening.cast(column, field.dataType(), wide).as(field.name()));
    }
    return part.select(columns.toArray(Column[]::new));
  }

  private static String key(StructField field) {
    return field.name().toLowerCase(Locale.ROOT);
  }
}
