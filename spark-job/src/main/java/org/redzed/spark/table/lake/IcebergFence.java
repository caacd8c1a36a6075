package org.redzed.spark.table.lake;

import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.fs.Path;
import org.apache.iceberg.LockManager;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.table.storage.Storage;

/**
 * Stops the Iceberg commits of a run that has lost the lock. Iceberg itself checks neither an
 * append nor a table's replacement for conflicts. It makes this class by name, and asks it between
 * writing a commit's draft and renaming that, as a folder's journal does.
 */
final class IcebergFence implements LockManager {
  /** The catalog property with the path of the run's claim. */
  static final String CLAIM = "redzed-claim";

  private @Nullable Path claim;

  @Override
  public void initialize(Map<String, String> properties) {
    claim = new Path(Objects.requireNonNull(properties.get(CLAIM)));
  }

  @Override
  public boolean acquire(String version, String draft) {
    Path file = Objects.requireNonNull(claim);
    return new Storage(file, SparkSession.active().sparkContext().hadoopConfiguration())
        .exists(file);
  }

  @Override
  public boolean release(String version, String draft) {
    return true;
  }

  @Override
  public void close() {}
}
