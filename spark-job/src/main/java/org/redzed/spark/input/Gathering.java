package org.redzed.spark.input;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.util.CollectionAccumulator;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.rows.Fragment;
import org.redzed.spark.runtime.StepIterator;
import scala.Tuple2;

/**
 * Reads rows into the shuffle that gathers them by dataset, and notes which datasets each file
 * held. Later jobs reuse the shuffle.
 *
 * @param fragments sorted by {@link DatasetKeys#key} within their partitions
 * @param datasetsByFile the {@link DatasetKeys#hash} of each, some perhaps twice, by the file's
 *     name; null if they are too many for the driver
 */
@Internal
public record Gathering(
    JavaPairRDD<String, @Nullable Fragment> fragments,
    @Nullable Map<String, long[]> datasetsByFile) {
  /** For all files together. The driver holds each in several copies of 8 bytes. */
  public static final long MAX_DATASETS = Math.min(1 << 26, Runtime.getRuntime().maxMemory() / 128);

  /** How the source of a fragment goes on where it is only a part of its file. */
  public static final String PART = " from byte ";

  private static final int UNEVEN_TASKS = 3;

  /** Runs one Spark job. */
  public static Gathering of(
      JavaPairRDD<String, @Nullable Fragment> byId, int partitions, DatasetKeys keys) {
    CollectionAccumulator<Notes> notes = new CollectionAccumulator<>();
    byId.context().register(notes);
    long room = UNEVEN_TASKS * MAX_DATASETS / Math.max(UNEVEN_TASKS, byId.getNumPartitions());
    JavaPairRDD<String, @Nullable Fragment> sorted =
        byKey(byId, keys)
            .mapPartitionsToPair(fragments -> new Noting(fragments, room, notes))
            .repartitionAndSortWithinPartitions(new HashPartitioner(partitions));
    // Spark writes the whole shuffle first; this task then reads none of it.
    sorted.coalesce(1).foreachPartition(unread -> {});
    return new Gathering(sorted, merge(notes.value()));
  }

  /** The same shuffle, where nothing is noted and nothing runs yet. */
  public static JavaPairRDD<String, @Nullable Fragment> lazily(
      JavaPairRDD<String, @Nullable Fragment> byId, int partitions, DatasetKeys keys) {
    return byKey(byId, keys).repartitionAndSortWithinPartitions(new HashPartitioner(partitions));
  }

  private static JavaPairRDD<String, @Nullable Fragment> byKey(
      JavaPairRDD<String, @Nullable Fragment> byId, DatasetKeys keys) {
    return keys.equals(DatasetKeys.VERBATIM)
        ? byId
        : byId.mapToPair(
            pair -> new Tuple2<String, @Nullable Fragment>(keys.key(pair._1()), pair._2()));
  }

  private static @Nullable Map<String, long[]> merge(List<Notes> all) {
    Map<String, long[]> merged = new HashMap<>();
    for (Notes notes : all) {
      if (!notes.complete()) {
        return null;
      }
      notes.datasets().forEach((file, hashes) -> merged.merge(file, hashes, Gathering::union));
    }
    return merged;
  }

  private static long[] union(long[] first, long[] second) {
    LongSet both = new LongOpenHashSet(first);
    both.addAll(LongArrayList.wrap(second));
    return both.toLongArray();
  }

  /** One task's. A task that runs twice gives them twice. */
  private record Notes(Map<String, long[]> datasets, boolean complete) implements Serializable {}

  private static final class Noting extends StepIterator<Tuple2<String, @Nullable Fragment>> {
    private final Iterator<Tuple2<String, @Nullable Fragment>> fragments;
    private final CollectionAccumulator<Notes> notes;
    private final Map<String, LongSet> bySource = new HashMap<>();
    private long room;

    Noting(
        Iterator<Tuple2<String, @Nullable Fragment>> fragments,
        long room,
        CollectionAccumulator<Notes> notes) {
      this.fragments = fragments;
      this.room = room;
      this.notes = notes;
    }

    @Override
    protected boolean step() {
      if (!fragments.hasNext()) {
        report();
        return false;
      }
      Tuple2<String, @Nullable Fragment> pair = fragments.next();
      Fragment fragment = pair._2();
      if (room >= 0) {
        String source = fragment == null ? pair._1() : fragment.origin.source;
        LongSet hashes = bySource.computeIfAbsent(source, name -> new LongOpenHashSet(1));
        room -= hashes.add(DatasetKeys.hash(pair._1())) ? 1 : 0;
      }
      emit(pair);
      return true;
    }

    private void report() {
      Map<String, long[]> byFile = new HashMap<>();
      if (room >= 0) {
        bySource.forEach(
            (source, hashes) -> {
              int part = source.lastIndexOf(PART);
              String file = part < 0 ? source : source.substring(0, part);
              byFile.merge(file, hashes.toLongArray(), Gathering::union);
            });
      }
      notes.add(new Notes(byFile, room >= 0));
    }
  }
}
