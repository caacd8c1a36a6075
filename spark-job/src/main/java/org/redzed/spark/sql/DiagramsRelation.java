package org.redzed.spark.sql;

import java.util.List;
import java.util.Map;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.TableScan;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.input.Tags;
import org.redzed.spark.input.source.Inputs;
import org.redzed.spark.job.FrameJob;
import org.redzed.spark.options.SettingsOptions;
import org.redzed.spark.table.schema.TableSchema;

/**
 * The diagrams of some rows, as a table that reads them only when a query runs. Spark Connect
 * analyses a DataFrame again whenever it is asked for its columns, so analysis must stay cheap.
 */
final class DiagramsRelation extends BaseRelation implements TableScan {
  private final Dataset<Row> rows;
  private final Map<String, String> options;
  private final StructType schema;

  /** Refuses options that are wrong or do not fit the columns. */
  DiagramsRelation(Dataset<Row> rows, Map<String, String> options) {
    this.rows = rows;
    this.options = options;
    Dataset<Row> none = rows.sparkSession().createDataFrame(List.<Row>of(), rows.schema());
    Tags tags = Inputs.of(none, SettingsOptions.parse(options)).tags();
    schema = new TableSchema(tags.orderType(), tags.labelTypes()).diagrams();
  }

  @Override
  public SQLContext sqlContext() {
    return rows.sparkSession().sqlContext();
  }

  @Override
  public StructType schema() {
    return schema;
  }

  // From a fresh plan, so that a later query sees a table's or a cache's later state.
  @Override
  public RDD<Row> buildScan() {
    return FrameJob.diagrams(rows.toDF(), SettingsOptions.parse(options)).rdd();
  }

  // Spark finds a cached result by comparing relations.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DiagramsRelation that
        && options.equals(that.options)
        && rows.schema().equals(that.rows.schema())
        && rows.sameSemantics(that.rows);
  }

  @Override
  public int hashCode() {
    return 31 * options.hashCode() + rows.semanticHash();
  }

  @Override
  public String toString() {
    return TableFunction.NAME + options;
  }
}
