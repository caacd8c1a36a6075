package org.redzed.spark.table;

import java.util.Optional;
import java.util.ServiceLoader;
import org.apache.spark.sql.SparkSession;
import org.redzed.core.Internal;

/**
 * A kind of place for the tables. Each is registered by a line in {@code
 * META-INF/services/org.redzed.spark.table.StoreKind}.
 */
@Internal
public interface StoreKind {
  /** The kind that an {@code --output} names. */
  static StoreKind of(String output) {
    for (StoreKind kind : ServiceLoader.load(StoreKind.class, StoreKind.class.getClassLoader())) {
      if (kind.takes(output)) {
        return kind;
      }
    }
    throw new IllegalStateException(
        "no store takes %s; a repackaged jar must keep META-INF/services".formatted(output));
  }

  boolean takes(String output);

  /** See {@link Output#open}. */
  Store open(SparkSession spark, OutputRequest request, RunRecord run);

  /** Makes the checks of {@link #open}, but writes nothing. */
  StoreContents preview(SparkSession spark, OutputRequest request);

  /** That of the stored tables, if there are any. It takes no lock. */
  Optional<Manifest> peekManifest(SparkSession spark, String output);

  /** See {@link Output#peekRecord}. */
  Optional<byte[]> peekRecord(SparkSession spark, String output);

  /** See {@link StoredTables#open}. */
  StoredTables read(SparkSession spark, String output);
}
