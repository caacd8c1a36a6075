package org.redzed.spark.table;

import java.util.Map;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.redzed.core.Internal;

/** One run's hold on an output folder: open, commit batches, finish, close. */
@Internal
public final class Output implements AutoCloseable {
  private Output() {}

  /**
   * Takes the lock, completes what a dead run left, and checks the request against what is stored.
   *
   * @throws IllegalArgumentException for a foreign folder, a newer format or other settings
   * @throws OutputBusyException if another run is writing there
   */
  public static Output open(SparkSession spark, OutputRequest request) {
    return new Output();
  }

  /** Makes the checks of {@link #open} and gives its {@link #storedKeys}, but writes nothing. */
  public static Optional<Dataset<Row>> preview(SparkSession spark, OutputRequest request) {
    throw new UnsupportedOperationException();
  }

  public String runId() {
    throw new UnsupportedOperationException();
  }

  /**
   * The key, {@code input_hash}, {@code status}, {@code memory_limit} and {@code
   * time_limit_seconds} of the diagrams stored before this run; empty if there are none. Commits do
   * not change it.
   */
  public Optional<Dataset<Row>> storedKeys() {
    throw new UnsupportedOperationException();
  }

  /**
   * Evaluates the rows once, in their own partitions, and stores them.
   *
   * @param replaces whether any of their keys is among {@link #storedKeys}
   * @return their counts by status
   */
  public Map<String, Long> commit(JavaRDD<DiagramRow> rows, boolean replaces) {
    throw new UnsupportedOperationException();
  }

  /** Removes diagrams, given as rows of {@link TableSchema#KEY}. */
  public void remove(JavaRDD<Row> keys) {
    throw new UnsupportedOperationException();
  }

  /** Records the run, and under {@code overwrite} puts its result in place of the old one. */
  public void finish(long unchanged, Map<String, String> moreDetails) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void close() {}
}
