package org.redzed.spark.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.spark.table.schema.DiagramRow;
import org.redzed.spark.table.schema.TableSchema;

/**
 * One run's hold on the place that keeps its tables. Each change is whole or absent after a crash,
 * and the next {@link StoreKind#open} makes {@code bars} agree with {@code diagrams}.
 */
@Internal
public interface Store extends StoreContents, AutoCloseable {
  /** Evaluates rows read from {@link #diagrams} once, and keeps them for the run; empty if none. */
  Optional<Dataset<Row>> freeze(Dataset<Row> rows);

  /** See {@link Output#commit}. The run's unfinished row is stored with its first diagrams. */
  Map<String, Long> commit(JavaRDD<DiagramRow> rows, boolean replaces);

  /** Removes diagrams, given as rows of {@link TableSchema#KEY}, and their bars. */
  void remove(JavaRDD<Row> keys);

  /**
   * Stores the run's last row, completes an overwrite, and tidies up.
   *
   * @param inputRecord null to keep none
   */
  void finish(Row run, byte @Nullable [] inputRecord);

  /** What the user should know about this place. */
  List<String> warnings();

  @Override
  void close();
}
