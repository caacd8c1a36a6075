package org.redzed.spark.table.lake;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.table.OutputMode;
import org.redzed.spark.table.OutputRequest;
import org.redzed.spark.table.RunRecord;
import org.redzed.spark.table.Store;
import org.redzed.spark.table.schema.DiagramRow;
import org.redzed.spark.table.schema.Table;
import org.redzed.spark.table.schema.TableSchema;
import org.redzed.spark.table.storage.JsonFiles;

/**
 * One run's hold on a namespace. There is no lock and no journal: a commit to {@code diagrams} is
 * the format's own, and succeeds only if no other writer has come between. {@link DerivedBars}
 * follows it.
 */
final class CatalogStore implements Store {
  // A property of diagrams: when the run began that made or overwrote it. Older runs are void.
  private static final String SINCE = "redzed.since-micros";

  private final SparkSession spark;
  private final OutputRequest request;
  private final RunRecord run;
  private final CatalogContents found;
  private final Namespace namespace;
  private final GuardedTable diagrams;
  private final DerivedBars bars;
  private final LakeTable runs;
  // What executors hold on their disks until the run ends.
  private final List<Dataset<Row>> held = new ArrayList<>();
  // An overwrite's batches, which become the table in one commit.
  private final List<Dataset<Row>> gathered = new ArrayList<>();
  private byte @Nullable [] foundRecord;
  private boolean runIsRecorded;
  private boolean madeRuns;

  private CatalogStore(SparkSession spark, OutputRequest request, RunRecord run) {
    this.spark = spark;
    this.request = request;
    this.run = run;
    this.found = new CatalogContents(spark, request);
    this.namespace = found.namespace;
    this.diagrams = new GuardedTable(namespace, Table.DIAGRAMS, found.manifest, found.diagrams);
    this.bars = new DerivedBars(found, diagrams, run.id());
    this.runs = namespace.table(Table.RUNS);
    run.writes(found.manifest);
  }

  static CatalogStore open(SparkSession spark, OutputRequest request, RunRecord run) {
    CatalogStore store = new CatalogStore(spark, request, run);
    store.prepare();
    return store;
  }

  @Override
  public TableSchema schema() {
    return found.schema();
  }

  @Override
  public Optional<Dataset<Row>> diagrams() {
    return diagrams.isKnown() ? Optional.of(diagrams.read()) : Optional.empty();
  }

  @Override
  public Optional<byte[]> inputRecord() {
    return Optional.ofNullable(foundRecord);
  }

  @Override
  public Optional<Dataset<Row>> freeze(Dataset<Row> rows) {
    Dataset<Row> copy = hold(rows);
    return copy.count() == 0 ? Optional.empty() : Optional.of(copy);
  }

  @Override
  public Map<String, Long> commit(JavaRDD<DiagramRow> rows, boolean replaces) {
    // A merge reads its source twice, and bars reads it again.
    Dataset<Row> batch = hold(found.manifest.shape(request.schema().frame(spark, rows)));
    Map<String, Long> counts = countByStatus(batch);
    if (request.mode() == OutputMode.OVERWRITE) {
      gathered.add(batch);
    } else {
      if (!counts.isEmpty()) {
        add(batch, replaces);
      }
      batch.unpersist();
    }
    return counts;
  }

  @Override
  public void remove(JavaRDD<Row> keys) {
    if (diagrams.isKnown()) {
      freeze(spark.createDataFrame(keys, TableSchema.KEY))
          .ifPresent(some -> merge(noDiagrams(), some));
    } else if (!gathered.isEmpty()) {
      Dataset<Row> unwanted = spark.createDataFrame(keys, TableSchema.KEY);
      gathered.replaceAll(batch -> batch.join(unwanted, TableSchema.KEY.fieldNames(), "left_anti"));
    }
  }

  @Override
  public void finish(Row lastRow, byte @Nullable [] inputRecord) {
    if (request.mode() == OutputMode.OVERWRITE) {
      record(run.unfinished());
      diagrams.replace(
          gathered.stream().reduce(Dataset::union).orElseGet(this::noDiagrams),
          properties(start()));
      followNewDiagrams(run.id(), start());
    } else if (!diagrams.isKnown()) {
      add(noDiagrams(), false);
    }
    record(lastRow);
    List<LakeTable> all =
        new ArrayList<>(
            List.of(namespace.table(Table.DIAGRAMS), namespace.table(Table.BARS), runs));
    boolean isSame =
        found.diagrams != null && found.diagrams.revision().equals(diagrams.revision());
    if (isSame ? !Arrays.equals(inputRecord, foundRecord) : inputRecord != null) {
      new InputRecordTable(namespace)
          .replace(
              diagrams.revision(), Objects.requireNonNullElse(inputRecord, new byte[0]), run.id());
    }
    if (inputRecord != null) {
      all.add(namespace.table(InputRecordTable.NAME));
    }
    LakeTable.maintainIfDue(runs, all);
  }

  @Override
  public List<String> warnings() {
    return namespace.warnings();
  }

  @Override
  public void close() {
    held.forEach(Dataset::unpersist);
  }

  private void prepare() {
    if (found.diagrams == null || found.stored == null) {
      // A missing right should show now, not after the first batch.
      namespace.createIfMissing();
      return;
    }
    String since = found.diagrams.properties().getOrDefault(SINCE, "0");
    String writer = found.diagrams.properties().getOrDefault(Namespace.WRITER, "");
    if (found.manifest.reshapes(found.stored)) {
      diagrams.reshape(found.manifest.shape(diagrams.read()), properties(since));
      followNewDiagrams(run.id(), since);
      return;
    }
    if (bars.comesFrom(writer)) {
      bars.catchUp();
    } else {
      followNewDiagrams(writer, since);
    }
    foundRecord = found.inputRecord().orElse(null);
  }

  private void add(Dataset<Row> batch, boolean replaces) {
    if (!runIsRecorded) {
      record(run.unfinished());
    }
    if (!diagrams.isKnown()) {
      diagrams.create(batch, properties(start()));
      followNewDiagrams(run.id(), start());
    } else if (replaces) {
      merge(batch, batch);
    } else {
      diagrams.append(batch, run.id());
      bars.append(batch);
    }
  }

  private void merge(Dataset<Row> rows, Dataset<Row> keys) {
    diagrams.merge(rows, keys, run.id());
    bars.merge(rows, keys);
  }

  // Bars come last, since the next run repeats both steps until that table is of this writer.
  private void followNewDiagrams(String writer, String since) {
    String older = "started_at < timestamp_micros(%dL)".formatted(Long.parseLong(since));
    if (!madeRuns && runs.exists() && !runs.read().where(older).isEmpty()) {
      spark.sql("DELETE FROM %s WHERE %s".formatted(runs.name, older));
    }
    bars.rebuild(writer);
  }

  private void record(Row row) {
    Dataset<Row> rows = spark.createDataFrame(List.of(row), TableSchema.RUNS);
    if (runIsRecorded) {
      runs.merge(rows, rows, Table.RUNS.key());
    } else {
      madeRuns = !runs.exists() && runs.create(rows, List.of(), Map.of(Namespace.WRITER, run.id()));
      if (!madeRuns) {
        runs.append(rows, List.of());
      }
    }
    runIsRecorded = true;
  }

  private Map<String, String> properties(String since) {
    return Map.of(
        Namespace.WRITER,
        run.id(),
        Namespace.MANIFEST,
        JsonFiles.toText(found.manifest),
        SINCE,
        since);
  }

  private String start() {
    return String.valueOf(ChronoUnit.MICROS.between(Instant.EPOCH, run.startedAt()));
  }

  private Dataset<Row> noDiagrams() {
    return spark.createDataFrame(List.of(), found.manifest.columns(Table.DIAGRAMS));
  }

  // On disk, because the heap is the engine's.
  private Dataset<Row> hold(Dataset<Row> rows) {
    held.add(rows.persist(StorageLevel.DISK_ONLY()));
    return rows;
  }

  private static Map<String, Long> countByStatus(Dataset<Row> batch) {
    return new TreeMap<>(batch.select("status").as(Encoders.STRING()).javaRDD().countByValue());
  }
}
