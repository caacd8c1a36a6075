package org.redzed.spark.table.lake;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.greatest;
import static org.apache.spark.sql.functions.inline;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.size;
import static org.apache.spark.sql.functions.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.redzed.spark.table.schema.Table;
import org.redzed.spark.table.schema.TableSchema;

/**
 * A namespace's {@code bars}, which follows {@code diagrams} one commit behind. Each of its commits
 * notes the revision of {@code diagrams} that it agrees with, so the next run sees when it lags.
 */
final class DerivedBars {
  // The writer of the diagrams table that the bars come from.
  private static final String SOURCE = "redzed.source";

  private final GuardedTable bars;
  private final GuardedTable diagrams;
  private final CatalogContents found;
  private final String runId;

  DerivedBars(CatalogContents found, GuardedTable diagrams, String runId) {
    this.bars = new GuardedTable(found.namespace, Table.BARS, found.manifest, found.bars);
    this.diagrams = diagrams;
    this.found = found;
    this.runId = runId;
  }

  /** Whether the table that the run found belongs to the diagrams which that writer made. */
  boolean comesFrom(String writer) {
    return found.bars != null && writer.equals(found.bars.properties().get(SOURCE));
  }

  /** Makes the table afresh, from diagrams that the given run made. */
  void rebuild(String writer) {
    Dataset<Row> rows = barsOf(diagrams.read());
    bars.replace(rows, Map.of(Namespace.WRITER, runId, SOURCE, writer));
    bars.append(rows.limit(0), note());
  }

  /** Derives again the bars of those keys on which the tables differ, if either has changed. */
  void catchUp() {
    if (!bars.revision().note().equals(note())) {
      String[] key = TableSchema.KEY.fieldNames();
      Column barCount = greatest(size(col("bars.dimension")), lit(0));
      Dataset<Row> keys =
          counted(diagrams.read(), barCount)
              .union(counted(bars.read(), lit(-1)))
              .groupBy("run_id", key)
              .agg(sum("count").as("missing"))
              .where("missing <> 0")
              .selectExpr(key);
      merge(diagrams.read().join(keys, key, "left_semi"), keys);
    }
  }

  void append(Dataset<Row> newDiagrams) {
    bars.append(barsOf(newDiagrams), note());
  }

  void merge(Dataset<Row> newDiagrams, Dataset<Row> keys) {
    bars.merge(barsOf(newDiagrams), keys, note());
  }

  private String note() {
    return diagrams.revision().stamp();
  }

  private Dataset<Row> barsOf(Dataset<Row> rows) {
    List<Column> columns = new ArrayList<>();
    Table.BARS.key().forEach(name -> columns.add(col(name)));
    columns.add(inline(col("bars")));
    columns.add(col("run_id"));
    found.manifest.partitioning().names().forEach(name -> columns.add(col(name)));
    return rows.select(columns.toArray(Column[]::new));
  }

  private static Dataset<Row> counted(Dataset<Row> rows, Column count) {
    return rows.select(
        col("dataset_id"),
        col("window_index"),
        col("sample_index"),
        col("run_id"),
        count.as("count"));
  }
}
