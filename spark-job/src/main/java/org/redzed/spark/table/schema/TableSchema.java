package org.redzed.spark.table.schema;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.TimestampType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;
import static org.apache.spark.sql.types.DataTypes.createMapType;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.redzed.core.Internal;
import org.redzed.diagram.Bar;

/** The columns of the three tables. Those of {@code diagrams} depend on the input's types. */
@Internal
public final class TableSchema implements Serializable {
  private static final long serialVersionUID = 1;

  /** The key of a diagram. */
  public static final StructType KEY =
      new StructType()
          .add("dataset_id", StringType)
          .add("window_index", IntegerType)
          .add("sample_index", IntegerType);

  public static final StructType BARS = concat(KEY, BarRows.TYPE).add("run_id", StringType);

  public static final StructType RUNS =
      new StructType()
          .add("run_id", StringType)
          .add("started_at", TimestampType)
          .add("finished_at", TimestampType)
          .add("settings", createMapType(StringType, StringType))
          .add("counts", createMapType(StringType, LongType))
          .add("program_version", StringType)
          .add("format_version", IntegerType);

  private final DataType orderType;
  private final StructType labels;

  /**
   * A schema for one kind of input.
   *
   * @param orderType that of the order column; long, for row numbers, without one
   * @param labels the {@code --id} and {@code --keep} columns; may be empty
   */
  public TableSchema(DataType orderType, StructType labels) {
    this.orderType = orderType;
    this.labels = labels;
  }

  public DataType orderType() {
    return orderType;
  }

  public StructType labels() {
    return labels;
  }

  /** The columns of {@code diagrams}, in the order of {@link DiagramRow}. */
  public StructType diagrams() {
    StructType columns =
        KEY.add("status", StringType)
            .add("message", StringType)
            .add("point_count", IntegerType)
            .add("window_start", orderType)
            .add("window_end", orderType)
            .add("cover_radius", DoubleType)
            .add("bars", createArrayType(BarRows.TYPE))
            .add("input_hash", StringType)
            .add("compute_seconds", DoubleType)
            .add("run_id", StringType)
            .add("memory_limit", LongType)
            .add("time_limit_seconds", DoubleType);
    return hasLabels() ? columns.add("labels", labels) : columns;
  }

  /** A row of {@link #diagrams}, for a DataFrame or a file. */
  public Row toRow(DiagramRow diagram) {
    List<Bar> bars = diagram.bars();
    Object[] values = {
      diagram.datasetId(),
      diagram.windowIndex(),
      diagram.sampleIndex(),
      diagram.status(),
      diagram.message(),
      diagram.pointCount(),
      diagram.windowStart(),
      diagram.windowEnd(),
      diagram.coverRadius(),
      bars == null ? null : BarRows.toRows(bars),
      diagram.inputHash(),
      diagram.computeSeconds(),
      diagram.runId(),
      diagram.memoryLimit(),
      diagram.timeLimitSeconds(),
      diagram.labels()
    };
    return RowFactory.create(hasLabels() ? values : Arrays.copyOf(values, values.length - 1));
  }

  /** Diagrams as a DataFrame of {@link #diagrams}. */
  public Dataset<Row> frame(SparkSession spark, JavaRDD<DiagramRow> rows) {
    return spark.createDataFrame(rows.map(this::toRow), diagrams());
  }

  /** Stored diagrams of a narrower schema, in this one. */
  public Dataset<Row> cast(Dataset<Row> stored) {
    return stored.select(
        Arrays.stream(diagrams().fields())
            .map(field -> stored.col(field.name()).cast(field.dataType()).as(field.name()))
            .toArray(Column[]::new));
  }

  private boolean hasLabels() {
    return labels.fields().length > 0;
  }

  static StructType concat(StructType first, StructType second) {
    StructType both = first;
    for (StructField field : second.fields()) {
      both = both.add(field);
    }
    return both;
  }
}
