package org.redzed.spark.compute;

import it.unimi.dsi.fastutil.booleans.BooleanArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Iterator;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.redzed.dataset.InputHash;
import org.redzed.rows.Status;
import org.redzed.spark.input.DatasetKeys;
import org.redzed.spark.input.frame.OrderRange;
import org.redzed.spark.runtime.Limits;
import org.redzed.spark.runtime.StepIterator;
import scala.Tuple2;

/** What is stored of some diagrams of one dataset, packed for the shuffle. */
final class StoredKeys implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_DIAGRAMS = 1 << 14;
  private static final int HALF_HASH = 16;

  /** Null where it is the dataset's key, as it mostly is. */
  final @Nullable String datasetId;

  final long[] keys;
  final boolean[] failed;

  /** Whether a diagram hit a limit that is higher now. */
  final boolean[] limitRaised;

  /** Whether a row is that of a dataset that failed as a whole. */
  final boolean[] wholeFailure;

  /** That of the diagrams' order values; null if all the rows are of failed datasets. */
  final @Nullable OrderRange range;

  private final long[] hashHalves;

  private StoredKeys(Packer packed, String key) {
    datasetId = key.equals(packed.datasetId) ? null : packed.datasetId;
    keys = packed.keys.toLongArray();
    failed = packed.failed.toBooleanArray();
    limitRaised = packed.limitRaised.toBooleanArray();
    wholeFailure = packed.wholeFailure.toBooleanArray();
    hashHalves = packed.hashHalves.toLongArray();
    range =
        packed.low == null || packed.high == null ? null : OrderRange.of(packed.low, packed.high);
  }

  /** Packs the rows of {@code Output.storedKeys}; neighbours of one dataset share a block. */
  static Iterator<Tuple2<String, StoredKeys>> pack(
      Iterator<Row> rows, Limits limits, DatasetKeys datasets) {
    return new Packer(rows, limits, datasets);
  }

  static long key(int windowIndex, int sampleIndex) {
    return (long) windowIndex << 32 | Integer.toUnsignedLong(sampleIndex);
  }

  static int windowIndex(long key) {
    return (int) (key >> 32);
  }

  static int sampleIndex(long key) {
    return (int) key;
  }

  boolean hasHash(int diagram, String hash) {
    return hashHalves[2 * diagram] == half(hash, 0) && hashHalves[2 * diagram + 1] == half(hash, 1);
  }

  /** Whether a stored window by time had more rows than one with this hash. */
  boolean hadMoreRows(int diagram, String hash) {
    return InputHash.rowsIn(hashHalves[2 * diagram]) > InputHash.rowsIn(half(hash, 0));
  }

  private static long half(String hash, int half) {
    return Long.parseUnsignedLong(hash, half * HALF_HASH, (half + 1) * HALF_HASH, 16);
  }

  private static final class Packer extends StepIterator<Tuple2<String, StoredKeys>> {
    private final Iterator<Row> rows;
    private final DatasetKeys datasets;
    private final long memoryLimit;
    private final double timeLimitSeconds;
    private final LongArrayList keys = new LongArrayList();
    private final BooleanArrayList failed = new BooleanArrayList();
    private final BooleanArrayList limitRaised = new BooleanArrayList();
    private final LongArrayList hashHalves = new LongArrayList();
    private final BooleanArrayList wholeFailure = new BooleanArrayList();
    private String datasetId = "";
    private @Nullable Object low;
    private @Nullable Object high;

    Packer(Iterator<Row> rows, Limits limits, DatasetKeys datasets) {
      this.datasets = datasets;
      this.rows = rows;
      this.memoryLimit = limits.memory();
      this.timeLimitSeconds = limits.seconds();
    }

    @Override
    protected boolean step() {
      if (!rows.hasNext()) {
        flush();
        return false;
      }
      Row row = rows.next();
      String id = row.getAs("dataset_id");
      if (!id.equals(datasetId) || keys.size() == MAX_DIAGRAMS) {
        flush();
        datasetId = id;
      }
      String hash = row.getAs("input_hash");
      String status = row.getAs("status");
      keys.add(key(row.<Integer>getAs("window_index"), row.<Integer>getAs("sample_index")));
      failed.add(!status.equals(Status.OK.label()));
      limitRaised.add(isLimitRaised(row));
      hashHalves.add(hash == null ? 0 : half(hash, 0));
      hashHalves.add(hash == null ? 0 : half(hash, 1));
      wholeFailure.add(row.getAs("point_count") == null);
      Object start = row.getAs("window_start");
      Object end = row.getAs("window_end");
      if (start != null && end != null) {
        low = low == null || compare(start, low) < 0 ? start : low;
        high = high == null || compare(end, high) > 0 ? end : high;
      }
      return true;
    }

    @SuppressWarnings("unchecked") // Both are values of one column.
    private static int compare(Object first, Object second) {
      return ((Comparable<Object>) first).compareTo(second);
    }

    private boolean isLimitRaised(Row row) {
      Long memory = row.getAs("memory_limit");
      Double seconds = row.getAs("time_limit_seconds");
      return (memory != null && memory < memoryLimit)
          || (seconds != null && seconds < timeLimitSeconds);
    }

    private void flush() {
      if (keys.isEmpty()) {
        return;
      }
      String key = datasets.key(datasetId);
      emit(new Tuple2<>(key, new StoredKeys(this, key)));
      low = null;
      high = null;
      wholeFailure.clear();
      keys.clear();
      failed.clear();
      limitRaised.clear();
      hashHalves.clear();
    }
  }
}
