package org.redzed.spark.report;

import static org.apache.spark.sql.functions.broadcast;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.redzed.rows.Status;
import org.redzed.spark.table.schema.TableSchema;

/**
 * Chooses the diagrams to draw when there are more than the limit: failures first, then datasets by
 * id. A dataset with too many is cut into equal stretches, and each is shown by the diagram with
 * the longest bar, so that a timeline keeps both its whole span and its peaks.
 */
final class Selection {
  // A much shorter timeline says little, so the page holds fewer datasets instead.
  private static final int TIMELINE_LENGTH = 100;

  private static final String OK = Status.OK.label();

  // Components count only where there is no higher feature: their bars are nearly always longer.
  private static final String PROMINENCE =
      "array_max(transform(filter(bars, b -> b.death < double('inf')),"
          + " b -> struct(b.dimension > 0 AS higher, b.persistence)))";

  private final Dataset<Row> diagrams;
  private final long total;
  private final long failedTotal;
  private final List<Row> failedKeys;
  private final List<Row> keys;
  private final List<Row> datasets = new ArrayList<>();
  private boolean datasetsLeftOut;
  private long perDataset;

  Selection(Dataset<Row> diagrams, Overview overview, int limit) {
    this.diagrams = diagrams;
    total = overview.diagramCount();
    failedTotal = total - overview.count(OK);
    int failedRoom = (int) Math.max((limit + 3) / 4, limit - overview.count(OK));
    failedKeys = failedTotal == 0 ? List.of() : firstFailures(failedRoom);
    keys = new ArrayList<>(failedKeys);
    int room = limit - failedKeys.size();
    if (room > 0) {
      chooseDatasets(room);
      keys.addAll(representatives());
    }
  }

  /** The chosen rows of {@code diagrams}. */
  Dataset<Row> rows() {
    Dataset<Row> chosen = diagrams.sparkSession().createDataFrame(keys, TableSchema.KEY);
    return diagrams.join(broadcast(chosen), TableSchema.KEY.fieldNames(), "left_semi");
  }

  /** What was chosen, for the reader of the page. */
  String description() {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        format(
            "To stay quick, this page draws %,d of %,d diagrams; its counts and histograms cover"
                + " them all.",
            keys.size(), total));
    if (failedKeys.size() < failedTotal) {
      sentences.add(format("It lists %,d of the %,d failures.", failedKeys.size(), failedTotal));
    }
    if (datasetsLeftOut) {
      sentences.add(format("It plots only the first %,d of the datasets, by id.", datasets.size()));
    }
    if (datasets.stream().anyMatch(dataset -> dataset.getLong(1) > perDataset)) {
      sentences.add(
          format(
              "A long dataset is cut into %,d stretches, and each is shown by its diagram with the"
                  + " longest finite bar, above H0 if there is one.",
              perDataset));
    }
    sentences.add("Choose others with --where and --limit.");
    return String.join(" ", sentences);
  }

  private List<Row> firstFailures(int count) {
    return diagrams
        .where(col("status").notEqual(OK))
        .selectExpr(TableSchema.KEY.fieldNames())
        .orderBy("dataset_id", "window_index", "sample_index")
        .limit(count)
        .collectAsList();
  }

  private void chooseDatasets(int room) {
    Dataset<Row> sizes = succeeded().groupBy("dataset_id").count().orderBy("dataset_id");
    long taken = 0;
    for (Row dataset : sizes.limit(room + 1).collectAsList()) {
      if (taken < room) {
        datasets.add(dataset);
        taken += Math.min(TIMELINE_LENGTH, dataset.getLong(1));
      } else {
        datasetsLeftOut = true;
      }
    }
    while (perDataset < room && drawnWith(perDataset + 1) <= room) {
      perDataset++;
    }
  }

  private long drawnWith(long share) {
    return datasets.stream().mapToLong(dataset -> Math.min(share, dataset.getLong(1))).sum();
  }

  private List<Row> representatives() {
    String stretch =
        "(row_number() OVER (PARTITION BY dataset_id ORDER BY window_index, sample_index) - 1L) * "
            + perDataset
            + " DIV count(*) OVER (PARTITION BY dataset_id)";
    return succeeded()
        .where(col("dataset_id").isin(datasets.stream().map(row -> row.get(0)).toArray()))
        .selectExpr("dataset_id", "window_index", "sample_index", PROMINENCE + " AS prominence")
        .withColumn("stretch", expr(stretch))
        .groupBy("dataset_id", "stretch")
        .agg(expr("max(struct(prominence, window_index, sample_index)) AS best"))
        .select("dataset_id", "best.window_index", "best.sample_index")
        .collectAsList();
  }

  private Dataset<Row> succeeded() {
    return diagrams.where(col("status").equalTo(OK));
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
