package org.redzed.spark.input.changes;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.redzed.core.Internal;
import org.redzed.spark.input.DatasetKeys;

/** The datasets whose files are as the last run read them, so that their stored diagrams stand. */
@Internal
public final class Skipped implements Serializable {
  private static final long serialVersionUID = 1;

  private final Broadcast<long[]> sortedHashes;

  Skipped(JavaSparkContext context, long[] hashes) {
    Arrays.sort(hashes);
    sortedHashes = context.broadcast(hashes);
  }

  /** Takes a {@link DatasetKeys#key}. */
  public boolean contains(String key) {
    return Arrays.binarySearch(sortedHashes.value(), DatasetKeys.hash(key)) >= 0;
  }
}
