package org.redzed.spark.table.schema;

import static org.apache.spark.sql.functions.col;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.redzed.core.Internal;
import org.redzed.spark.runtime.Views;

/**
 * The columns that {@code --partition-by} adds to the end of {@code diagrams} and {@code bars}.
 * Each repeats a label, or holds the date on which the window starts.
 */
@Internal
public final class Partitioning {
  public static final String WINDOW_DATE = "window_date";
  private static final Set<String> KEPT_TYPES =
      Set.of("byte", "short", "integer", "long", "boolean", "string", "date");
  private static final Set<String> TIMES = Set.of("date", "timestamp", "timestamp_ntz");

  private final List<Column> values = new ArrayList<>();
  private StructType columns = new StructType();

  /** Throws {@link IllegalArgumentException} for a name that cannot partition these tables. */
  public Partitioning(TableSchema schema, List<String> names) {
    for (String name : names) {
      if (List.of(schema.labels().fieldNames()).contains(name)) {
        addLabel(schema, name);
      } else if (!name.equals(WINDOW_DATE)) {
        throw new IllegalArgumentException(
            "--partition-by takes %s or a column of --id or --keep %s, not %s; add it to --keep"
                .formatted(WINDOW_DATE, List.of(schema.labels().fieldNames()), name));
      } else if (TIMES.contains(schema.orderType().typeName())) {
        add(name, col("window_start"), DataTypes.DateType);
      } else {
        throw new IllegalArgumentException(
            "--partition-by %s needs a date or a time in --order, which holds %s; partition by a label"
                .formatted(name, schema.orderType().simpleString()));
      }
    }
  }

  public boolean isEmpty() {
    return values.isEmpty();
  }

  public List<String> names() {
    return List.of(columns.fieldNames());
  }

  /** A table's other columns, followed by these. */
  public StructType after(StructType others) {
    return TableSchema.concat(others, columns);
  }

  /** Diagrams, followed by these columns. */
  public Dataset<Row> addTo(Dataset<Row> diagrams) {
    return diagrams.select(
        Stream.concat(Stream.of(col("*")), values.stream()).toArray(Column[]::new));
  }

  /** Brings the rows of each partition together, in as many tasks as its size needs. */
  public static Dataset<Row> gather(Dataset<Row> rows, List<String> names) {
    if (names.isEmpty()) {
      return rows;
    }
    String list = names.stream().map(name -> "`" + name + "`").collect(Collectors.joining(", "));
    // The projection holds on to the resolved plan; a writer would look for the view again.
    return Views.sql(rows, "SELECT /*+ REBALANCE(" + list + ") */ * FROM %s SORT BY " + list)
        .select("*");
  }

  private void addLabel(TableSchema schema, String label) {
    DataType type = schema.labels().apply(label).dataType();
    boolean isTime = TIMES.contains(type.typeName());
    if (!isTime && !KEPT_TYPES.contains(type.typeName())) {
      throw new IllegalArgumentException(
          "--partition-by takes whole numbers, text, booleans, dates and times, but %s holds %s; choose another label"
              .formatted(label, type.simpleString()));
    }
    boolean isFree =
        label.matches("[A-Za-z]\\w*")
            && Stream.of(schema.diagrams(), TableSchema.BARS)
                .flatMap(table -> Arrays.stream(table.fieldNames()))
                .noneMatch(label::equalsIgnoreCase);
    String name = isFree ? label : "label_" + label.replaceAll("\\W", "_");
    add(name, col("labels").getField(label), isTime ? DataTypes.DateType : type);
  }

  private void add(String name, Column value, DataType type) {
    if (names().stream().anyMatch(name::equalsIgnoreCase)) {
      throw new IllegalArgumentException(
          "--partition-by makes the column %s twice; leave one out".formatted(name));
    }
    columns = columns.add(name, type);
    values.add(value.cast(type).as(name));
  }
}
