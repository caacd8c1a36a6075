package org.redzed.spark.table;

import static org.apache.spark.sql.functions.col;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.spark.table.schema.DiagramRow;
import org.redzed.spark.table.schema.TableSchema;

/**
 * One run's hold on its output: open, commit batches, finish, close. Whatever an update has
 * committed is kept if it dies. For one thread; after a failure it can only be closed.
 */
@Internal
public final class Output implements AutoCloseable {
  private final SparkSession spark;
  private final RunRecord run;
  private final Store store;
  private @Nullable Dataset<Row> allKeys;
  private boolean hasChanged;

  private Output(SparkSession spark, RunRecord run, Store store) {
    this.spark = spark;
    this.run = run;
    this.store = store;
  }

  /**
   * Completes what a dead run left, and checks the request against what is stored.
   *
   * @throws IllegalArgumentException for a foreign place, a newer format or other settings
   * @throws OutputBusyException if another run is writing there
   */
  public static Output open(SparkSession spark, OutputRequest request) {
    RunRecord run = new RunRecord(request);
    StoreKind kind = StoreKind.of(request.folder());
    return new Output(
        spark, run, TableSettings.writing(spark, () -> kind.open(spark, request, run)));
  }

  /** Makes the checks of {@link #open} and gives its {@link #storedKeys}, but writes nothing. */
  public static Optional<Dataset<Row>> preview(SparkSession spark, OutputRequest request) {
    return TableSettings.writing(spark, () -> keysOf(contents(spark, request)));
  }

  /** The same for {@link #inputRecord}. */
  public static Optional<byte[]> previewRecord(SparkSession spark, OutputRequest request) {
    return TableSettings.writing(spark, () -> contents(spark, request).inputRecord());
  }

  /** The last {@link #inputRecord} that was saved, which may be void by now. It takes no lock. */
  public static Optional<byte[]> peekRecord(SparkSession spark, String output) {
    return TableSettings.writing(spark, () -> StoreKind.of(output).peekRecord(spark, output));
  }

  /** That of the stored diagrams, if there are tables. It takes no lock. */
  public static Optional<Manifest> storedManifest(SparkSession spark, String output) {
    return TableSettings.writing(spark, () -> StoreKind.of(output).peekManifest(spark, output));
  }

  public String runId() {
    return run.id();
  }

  /** What the user should know about the place that they chose. */
  public List<String> warnings() {
    return store.warnings();
  }

  /**
   * The key, {@code input_hash}, {@code status}, {@code memory_limit}, {@code time_limit_seconds},
   * {@code window_start}, {@code window_end} and {@code point_count} of the diagrams stored before
   * this run; empty if there are none. The bounds have the wider of the stored type and this run's.
   *
   * <p>Ask before the first commit; Spark may then evaluate the answer again after commits. For an
   * overwrite these are the diagrams that an interrupted one saved, and the caller must remove
   * those that it does not want.
   */
  public Optional<Dataset<Row>> storedKeys() {
    if (allKeys == null && !hasChanged) {
      allKeys = storedKeys(keys -> keys).orElse(null);
    }
    return Optional.ofNullable(allKeys);
  }

  /** Those of {@link #storedKeys} that a filter keeps. It is evaluated once. */
  public Optional<Dataset<Row>> storedKeys(UnaryOperator<Dataset<Row>> filter) {
    if (hasChanged) {
      throw new IllegalStateException("the stored keys were asked for after a commit");
    }
    return TableSettings.writing(spark, () -> keysOf(store)).map(filter).flatMap(store::freeze);
  }

  /**
   * What the last run noted about its input. It is empty unless the diagrams are just as that run
   * left them, and for an overwrite.
   */
  public Optional<byte[]> inputRecord() {
    return TableSettings.writing(spark, store::inputRecord);
  }

  /**
   * Evaluates the rows once, in their own partitions, and stores them.
   *
   * @param replaces whether any of their keys is among {@link #storedKeys}
   * @return their counts by status; empty if there were no rows
   */
  public Map<String, Long> commit(JavaRDD<DiagramRow> rows, boolean replaces) {
    Map<String, Long> counts = TableSettings.writing(spark, () -> store.commit(rows, replaces));
    hasChanged |= !counts.isEmpty();
    run.count(counts);
    return counts;
  }

  /** Removes diagrams, given as rows of {@link TableSchema#KEY}. */
  public void remove(JavaRDD<Row> keys) {
    hasChanged = true;
    write(() -> store.remove(keys));
  }

  /** Finishes without an {@link #inputRecord}. */
  public void finish(long unchanged, Map<String, String> moreDetails) {
    finish(unchanged, moreDetails, null);
  }

  /**
   * Records the run, and under {@code overwrite} puts its result in place of the old one.
   *
   * @param inputRecord the next run's {@link #inputRecord}; null for none
   */
  public void finish(
      long unchanged, Map<String, String> moreDetails, byte @Nullable [] inputRecord) {
    write(() -> store.finish(run.finished(unchanged, moreDetails), inputRecord));
  }

  @Override
  public void close() {
    store.close();
  }

  private void write(Runnable work) {
    TableSettings.writing(
        spark,
        () -> {
          work.run();
          return work;
        });
  }

  private static StoreContents contents(SparkSession spark, OutputRequest request) {
    return StoreKind.of(request.folder()).preview(spark, request);
  }

  private static Optional<Dataset<Row>> keysOf(StoreContents contents) {
    DataType order = contents.schema().orderType();
    return contents
        .diagrams()
        .map(
            diagrams ->
                diagrams.select(
                    col("dataset_id"),
                    col("window_index"),
                    col("sample_index"),
                    col("input_hash"),
                    col("status"),
                    col("memory_limit"),
                    col("time_limit_seconds"),
                    col("window_start").cast(order).as("window_start"),
                    col("window_end").cast(order).as("window_end"),
                    col("point_count")));
  }
}
