package org.redzed.spark.table;

import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.redzed.core.Internal;
import org.redzed.spark.table.schema.TableSchema;

/** What a run builds on. For an overwrite, that is only what an interrupted one has saved. */
@Internal
public interface StoreContents {
  /** The stored schema, widened where the run's rows need it. */
  TableSchema schema();

  /** Empty if there are no tables yet. */
  Optional<Dataset<Row>> diagrams();

  /** See {@link Output#inputRecord}. */
  Optional<byte[]> inputRecord();
}
