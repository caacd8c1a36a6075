package org.redzed.spark.table.folder;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.table.Manifest;
import org.redzed.spark.table.OutputMode;
import org.redzed.spark.table.OutputName;
import org.redzed.spark.table.OutputRequest;
import org.redzed.spark.table.RunRecord;
import org.redzed.spark.table.Store;
import org.redzed.spark.table.TableFormat;
import org.redzed.spark.table.lake.IcebergLakeTable;
import org.redzed.spark.table.parquet.ParquetScan;
import org.redzed.spark.table.schema.DiagramRow;
import org.redzed.spark.table.schema.Table;
import org.redzed.spark.table.schema.TableSchema;

/**
 * One run's hold on an output folder. It has the lock, and each change goes through the journal.
 */
final class FolderStore implements Store {

  private final SparkSession spark;
  private final OutputRequest request;
  private final OutputFolder folder;
  private final Publisher publisher;
  private final RunRecord run;
  private final Destination destination;
  private final Tables tables;
  private final Staging staging;

  private boolean tablesExist;
  private boolean runIsRecorded;

  private FolderStore(
      SparkSession spark,
      OutputRequest request,
      OutputFolder folder,
      Publisher publisher,
      RunRecord run) {
    this.spark = spark;
    this.request = request;
    this.folder = folder;
    this.publisher = publisher;
    this.run = run;
    this.destination = Destination.choose(spark, folder, request, run.id());
    this.tables = destination.tables();
    this.staging =
        new Staging(
            spark, folder.storage(), new Path(folder.work(), run.id()), destination.manifest());

    this.tablesExist = destination.stored() != null;
    run.writes(destination.manifest());
  }

  static FolderStore open(SparkSession spark, OutputRequest request, RunRecord run) {
    OutputFolder folder = new OutputFolder(spark, request.folder());
    folder.checkOursOrEmpty();
    Claimant self = Claimant.thisProcess(spark.sparkContext().applicationId());
    Duration lease = RunLock.lease(spark.sparkContext().getConf());
    Publisher publisher =
        new Publisher(spark, folder, RunLock.acquire(folder, run.id(), self, lease));
    boolean opened = false;
    try {
      publisher.recover();
      folder.checkVersion();
      folder.checkTables(folder.manifest());
      FolderStore store = new FolderStore(spark, request, folder, publisher, run);
      store.prepare();
      opened = true;
      return store;
    } finally {
      if (!opened) {
        publisher.close();
      }
    }
  }

  @Override
  public TableSchema schema() {
    return destination.manifest().schema();
  }

  @Override
  public Optional<Dataset<Row>> diagrams() {
    return destination.diagrams(destination.manifest());
  }

  @Override
  public Optional<byte[]> inputRecord() {
    return InputRecordFile.valid(folder, destination);
  }

  @Override
  public Optional<Dataset<Row>> freeze(Dataset<Row> rows) {
    List<Path> copy = new ArrayList<>();
    publish(noSteps -> copy.addAll(staging.keep(rows.javaRDD(), rows.schema())));
    return copy.isEmpty()
        ? Optional.empty()
        : Optional.of(ParquetScan.of(spark, rows.schema(), copy));
  }

  @Override
  public Map<String, Long> commit(JavaRDD<DiagramRow> rows, boolean replaces) {
    Map<String, Long> counts = new LinkedHashMap<>();
    publish(
        commit -> {
          FilePairs files = staging.write(rows, request.schema());
          counts.putAll(files.counts());
          if (!files.names().isEmpty()) {
            add(commit, files, replaces);
            if (!runIsRecorded) {
              record(commit, run.unfinished());
            }
          }
        });
    return counts;
  }

  @Override
  public void remove(JavaRDD<Row> keys) {
    if (tablesExist) {
      publish(
          commit -> {
            List<Path> files = staging.keep(keys, TableSchema.KEY);
            if (!files.isEmpty()) {
              tables.remove(commit, staging, files);
            }
          });
    }
  }

  @Override
  public void finish(Row lastRow, byte @Nullable [] inputRecord) {
    publish(
        commit -> {
          if (!tablesExist) {
            add(commit, staging.emptyPair(), false);
          }
          record(commit, lastRow);
        });
    if (request.mode() == OutputMode.OVERWRITE) {
      installOverwrite();
    } else if (destination.stored() != null) {
      compact();
    }
    Tables result = Tables.of(spark, folder, request.format());
    publish(commit -> InputRecordFile.replace(commit, staging, folder, result, inputRecord));
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    String name = request.folder();
    if (destination.stored() == null && name.matches("[A-Za-z_]\\w*(\\.[A-Za-z_]\\w*)+")) {
      warnings.add(
          "--output %1$s is a folder; for tables in a catalog, write %2$s%1$s, and for no warning, ./%1$s"
              .formatted(name, OutputName.CATALOG_PREFIX));
    }
    if (request.format() == TableFormat.ICEBERG) {
      IcebergLakeTable.hadoopCatalogWarning(folder.root()).ifPresent(warnings::add);
    }
    return warnings;
  }

  @Override
  public void close() {
    publisher.close();
  }

  private void prepare() {
    publish(
        commit ->
            commit.delete(
                folder.overwrites().stream()
                    .filter(other -> !other.equals(destination.manifestFolder()))
                    .toList()));
    Manifest stored = destination.stored();
    if (stored == null) {
      return;
    }
    if (destination.manifest().reshapes(stored)) {
      publish(commit -> reshape(commit, destination.diagrams(stored).orElseThrow()));
    }
    publish(commit -> tables.repair(commit, staging));
  }

  /** All files of a table have one schema, so a wider label means writing them all again. */
  private void reshape(Commit commit, Dataset<Row> diagrams) {
    FilePairs copied = staging.copy(diagrams);
    FilePairs all = copied.names().isEmpty() ? staging.emptyPair() : copied;
    for (Table table : List.of(Table.BARS, Table.DIAGRAMS)) {
      tables.replace(commit, table, all.files(table), destination.manifest());
    }
    replaceManifest(commit, destination.manifestFolder(), staging.manifest());
  }

  private void add(Commit commit, FilePairs files, boolean replaces) {
    if (!tablesExist) {
      replaceManifest(commit, destination.manifestFolder(), staging.manifest());
    }
    tables.add(commit, staging, files, replaces && tablesExist);
    tablesExist = true;
  }

  private void record(Commit commit, Row row) {
    tables.record(commit, staging, staging.runs(List.of(row)), runIsRecorded);
    runIsRecorded = true;
  }

  private void compact() {
    publish(commit -> tables.compact(commit, staging));
  }

  private void installOverwrite() {
    Path gathered = destination.manifestFolder();
    publish(commit -> replaceTables(commit, gathered));
    publish(commit -> commit.delete(List.of(gathered)));
  }

  private void replaceTables(Commit commit, Path gathered) {
    TableFormat format = request.format();
    TableFormat oldFormat = folder.manifest().map(Manifest::tableFormat).orElse(format);
    ParquetTables source = new ParquetTables(spark, folder.storage(), gathered);
    Tables target = Tables.of(spark, folder, format);
    for (Table table : List.of(Table.BARS, Table.DIAGRAMS, Table.RUNS)) {
      target.replace(commit, table, source.files(table), destination.manifest());
      if (oldFormat != format) {
        commit.delete(folder.ownEntries(table, oldFormat));
      }
    }
    replaceManifest(commit, folder.internal(), ManifestFiles.in(folder.storage(), gathered).get(0));
  }

  private void replaceManifest(Commit commit, Path manifestFolder, Path file) {
    commit.moveInto(manifestFolder, List.of(file));
    commit.delete(ManifestFiles.in(folder.storage(), manifestFolder));
  }

  private void publish(Consumer<Commit> steps) {
    publisher.commit(steps);
    staging.clear();
  }
}
