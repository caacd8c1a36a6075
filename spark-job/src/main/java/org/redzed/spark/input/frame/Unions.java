package org.redzed.spark.input.frame;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.redzed.core.Internal;

/** Puts the rows of tables with different schemas together. */
@Internal
public final class Unions {
  private Unions() {}

  /** Columns match by name. Numbers widen, and a column that a part lacks is null in its rows. */
  public static Dataset<Row> of(List<Dataset<Row>> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    // In ANSI mode Spark would cast the text to the other type, and fail on the first word.
    Set<String> texts =
        parts.stream()
            .flatMap(part -> Arrays.stream(part.schema().fields()))
            .filter(field -> field.dataType() instanceof StringType)
            .map(Unions::key)
            .collect(Collectors.toSet());
    return parts.stream()
        .map(part -> castToText(part, texts))
        .reduce((first, second) -> first.unionByName(second, true))
        .orElseThrow();
  }

  /** The column of a name that may hold dots and backticks. */
  public static Column column(String name) {
    return functions.col("`" + name.replace("`", "``") + "`");
  }

  private static Dataset<Row> castToText(Dataset<Row> part, Set<String> texts) {
    return part.select(
        Arrays.stream(part.schema().fields())
            .map(
                field ->
                    texts.contains(key(field))
                        ? column(field.name()).cast(DataTypes.StringType).as(field.name())
                        : column(field.name()))
            .toArray(Column[]::new));
  }

  private static String key(StructField field) {
    return field.name().toLowerCase(Locale.ROOT);
  }
}
