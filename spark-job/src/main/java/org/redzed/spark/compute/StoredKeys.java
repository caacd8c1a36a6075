package org.redzed.spark.compute;

import it.unimi.dsi.fastutil.booleans.BooleanArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Iterator;
import org.apache.spark.sql.Row;
import org.redzed.rows.Status;
import org.redzed.spark.runtime.Limits;
import org.redzed.spark.runtime.StepIterator;
import scala.Tuple2;

/** What is stored of some diagrams of one dataset, packed for the shuffle. */
final class StoredKeys implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_DIAGRAMS = 1 << 14;
  private static final int HALF_HASH = 16;

  final long[] keys;
  final boolean[] failed;

  /** Whether a diagram hit a limit that is higher now. */
  final boolean[] limitRaised;

  private final long[] hashHalves;

  private StoredKeys(long[] keys, boolean[] failed, boolean[] limitRaised, long[] hashHalves) {
    this.keys = keys;
    this.failed = failed;
    this.limitRaised = limitRaised;
    this.hashHalves = hashHalves;
  }

  /** Packs the rows of {@code Output.storedKeys}; neighbours of one dataset share a block. */
  static Iterator<Tuple2<String, StoredKeys>> pack(Iterator<Row> rows, Limits limits) {
    return new Packer(rows, limits);
  }

  static long key(int windowIndex, int sampleIndex) {
    return (long) windowIndex << 32 | sampleIndex;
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

  private static long half(String hash, int half) {
    return Long.parseUnsignedLong(hash, half * HALF_HASH, (half + 1) * HALF_HASH, 16);
  }

  private static final class Packer extends StepIterator<Tuple2<String, StoredKeys>> {
    private final Iterator<Row> rows;
    private final long memoryLimit;
    private final double timeLimitSeconds;
    private final LongArrayList keys = new LongArrayList();
    private final BooleanArrayList failed = new BooleanArrayList();
    private final BooleanArrayList limitRaised = new BooleanArrayList();
    private final LongArrayList hashHalves = new LongArrayList();
    private String datasetId = "";

    Packer(Iterator<Row> rows, Limits limits) {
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
      return true;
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
      StoredKeys block =
          new StoredKeys(
              keys.toLongArray(),
              failed.toBooleanArray(),
              limitRaised.toBooleanArray(),
              hashHalves.toLongArray());
      emit(new Tuple2<>(datasetId, block));
      keys.clear();
      failed.clear();
      limitRaised.clear();
      hashHalves.clear();
    }
  }
}
