package org.redzed.spark.table;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.spark.table.schema.ColumnTypes;
import org.redzed.spark.table.schema.Partitioning;
import org.redzed.spark.table.schema.Table;
import org.redzed.spark.table.schema.TableSchema;

/**
 * What all stored diagrams have in common.
 *
 * @param orderType as Spark writes a type in JSON, like {@code labelsType}
 * @param partitionBy null for tables without partitions
 */
@Internal
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Manifest(
    int formatVersion,
    String programVersion,
    TableFormat tableFormat,
    Map<String, String> settings,
    String orderType,
    String labelsType,
    @Nullable List<String> partitionBy) {

  /**
   * What the tables hold once a run has written to them.
   *
   * @param stored that of the tables which the run updates; null if it makes new ones
   * @param place the output, for messages
   * @throws IllegalArgumentException if the run's diagrams cannot join the stored ones
   */
  public static Manifest after(
      OutputRequest request, TableFormat format, @Nullable Manifest stored, Object place) {
    Manifest wanted =
        of(request, format, ColumnTypes.storable(request.schema()), request.partitionBy());
    if (stored != null) {
      TableSchema schema = new Compatibility(stored, wanted).schemaOrRefuse(place);
      List<String> partitions = (wanted.partitionBy == null ? stored : wanted).partitionNames();
      wanted = of(request, format, schema, partitions);
    }
    wanted.partitioning(); // refuses a wrong name before any work
    return wanted;
  }

  public TableSchema schema() {
    return new TableSchema(
        DataType.fromJson(orderType), (StructType) DataType.fromJson(labelsType));
  }

  public Partitioning partitioning() {
    return new Partitioning(schema(), partitionNames());
  }

  /** All columns of a table, with those of its partitions. */
  public StructType columns(Table table) {
    return switch (table) {
      case DIAGRAMS -> partitioning().after(schema().diagrams());
      case BARS -> partitioning().after(TableSchema.BARS);
      case RUNS -> TableSchema.RUNS;
    };
  }

  /** Whether the diagrams stored under another manifest must be written again to fit this one. */
  public boolean reshapes(Manifest stored) {
    return !columns(Table.DIAGRAMS).equals(stored.columns(Table.DIAGRAMS));
  }

  /** Diagrams of this schema or a narrower one, with all of this manifest's {@link #columns}. */
  public Dataset<Row> shape(Dataset<Row> diagrams) {
    return partitioning().addTo(schema().cast(diagrams));
  }

  private List<String> partitionNames() {
    return partitionBy == null ? List.of() : partitionBy;
  }

  private static Manifest of(
      OutputRequest request, TableFormat format, TableSchema schema, List<String> partitionBy) {
    return new Manifest(
        partitionBy.isEmpty() ? FormatVersion.PLAIN : FormatVersion.PARTITIONED,
        request.programVersion(),
        format,
        new TreeMap<>(request.settings()),
        schema.orderType().json(),
        schema.labels().json(),
        partitionBy.isEmpty() ? null : partitionBy);
  }
}
