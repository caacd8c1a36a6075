package org.redzed.spark.compute;

import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.spark.Partitioner;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.rows.Fragment;
import org.redzed.settings.Settings;
import org.redzed.spark.input.DatasetKeys;
import org.redzed.spark.input.Gathering;
import org.redzed.spark.input.Input;
import org.redzed.spark.input.Tags;
import org.redzed.spark.input.frame.OrderRange;
import org.redzed.spark.runtime.Limits;
import scala.Tuple2;

/** What a run has to compute and to remove. It lies on the executors' disks until it is closed. */
@Internal
public final class WorkPlan implements AutoCloseable {
  private final JavaRDD<PlanEntry> entries;
  private final Settings settings;
  private final Limits limits;
  private final Tags tags;
  private final List<Bands> bands;
  private final Census census = new Census();

  private WorkPlan(JavaRDD<PlanEntry> entries, Settings settings, Limits limits, Tags tags) {
    this.entries = entries;
    this.settings = settings;
    this.limits = limits;
    this.tags = tags;
    List<PlanEntry.End> ends =
        entries
            .filter(entry -> entry instanceof PlanEntry.End)
            .map(end -> (PlanEntry.End) end)
            .collect();
    ends.forEach(end -> census.add(end.census));
    this.bands = ends.stream().map(end -> end.bands).toList();
  }

  /**
   * Reads all the input, in one Spark job, and compares it with what is stored.
   *
   * @param stored the rows of {@code Output.storedKeys}, if there are any
   * @param deletedFiles the names of files whose stored failures are out of date
   */
  public static WorkPlan of(
      Input input,
      Settings settings,
      @Nullable JavaRDD<Row> stored,
      Removal removal,
      Set<String> deletedFiles) {
    Limits limits = limits(input, settings);
    // Not in memory: the heap belongs to the engine.
    JavaRDD<PlanEntry> entries =
        entries(input, settings, limits, stored, removal, deletedFiles)
            .persist(StorageLevel.DISK_ONLY());
    return new WorkPlan(entries, settings, limits, input.tags());
  }

  /** The census that {@link #of} would find, with suggestions. Nothing is kept. */
  public static Census preview(
      Input input,
      Settings settings,
      @Nullable JavaRDD<Row> stored,
      Removal removal,
      Set<String> deletedFiles) {
    Limits limits = limits(input, settings);
    JavaRDD<PlanEntry> entries =
        entries(input, settings, limits, stored, removal, deletedFiles)
            .mapPartitions(planned -> Advising.on(planned, settings, limits));
    return new WorkPlan(entries, settings, limits, input.tags()).census;
  }

  /** The classes of this package that travel between tasks. */
  public static List<Class<?>> wireClasses() {
    return List.of(
        PlanEntry.Slice.class,
        PlanEntry.Stale.class,
        PlanEntry.End.class,
        StoredKeys.class,
        OrderRange.class,
        boolean[].class);
  }

  public Census census() {
    return census;
  }

  /** The keys of the stored diagrams to remove. */
  public JavaRDD<Row> staleKeys() {
    boolean prunesAbsent = census.prunesAbsent();
    return entries.flatMap(entry -> staleKeysOf(entry, prunesAbsent));
  }

  /**
   * Places the slices. Nothing runs yet.
   *
   * @param runId for the rows; null outside a run
   */
  public Schedule schedule(int cores, double longestTaskSeconds, @Nullable String runId) {
    SparkContext context = entries.context();
    Tally tally = new Tally();
    context.register(tally);
    return new Schedule(
        entries,
        new Placement(bands, cores, longestTaskSeconds),
        new Computation(settings, limits, tags, runId, tally, new Counters(context)));
  }

  @Override
  public void close() {
    if (!entries.context().isStopped()) {
      entries.unpersist(false);
    }
  }

  private static Limits limits(Input input, Settings settings) {
    return Limits.of(
        JavaSparkContext.fromSparkContext(input.fragments().context()), settings.options());
  }

  // Sorted shuffles, not a cogroup: that would hold a whole dataset before its size is known.
  private static JavaRDD<PlanEntry> entries(
      Input input,
      Settings settings,
      Limits limits,
      @Nullable JavaRDD<Row> stored,
      Removal removal,
      Set<String> deletedFiles) {
    Tags tags = input.tags();
    DatasetKeys keys = DatasetKeys.of(tags, settings);
    JavaPairRDD<String, @Nullable Fragment> fragments = input.fragments();
    if (!fragments.partitioner().isPresent()) {
      int partitions = Math.max(input.partitions(), stored == null ? 1 : stored.getNumPartitions());
      fragments = Gathering.lazily(fragments, partitions, keys);
    }
    Partitioner byId = fragments.partitioner().get();
    if (stored == null) {
      return fragments
          .<PlanEntry>mapPartitions(
              sorted ->
                  new Planner(
                      sorted,
                      Collections.emptyIterator(),
                      settings,
                      limits,
                      tags,
                      removal,
                      deletedFiles))
          .setName("plan");
    }
    JavaPairRDD<String, StoredKeys> blocks =
        stored
            .mapPartitionsToPair(rows -> StoredKeys.pack(rows, limits, keys))
            .setName("stored keys")
            .repartitionAndSortWithinPartitions(byId);
    return fragments
        .<Tuple2<String, StoredKeys>, PlanEntry>zipPartitions(
            blocks,
            (sorted, known) ->
                new Planner(sorted, known, settings, limits, tags, removal, deletedFiles))
        .setName("plan");
  }

  private static Iterator<Row> staleKeysOf(PlanEntry entry, boolean prunesAbsent) {
    if (!(entry instanceof PlanEntry.Stale stale) || (stale.absent && !prunesAbsent)) {
      return Collections.emptyIterator();
    }
    return Arrays.stream(stale.keys)
        .mapToObj(
            key ->
                RowFactory.create(
                    stale.datasetId, StoredKeys.windowIndex(key), StoredKeys.sampleIndex(key)))
        .iterator();
  }
}
