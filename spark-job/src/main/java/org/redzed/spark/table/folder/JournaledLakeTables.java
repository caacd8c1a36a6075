package org.redzed.spark.table.folder;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.table.Manifest;
import org.redzed.spark.table.TableFormat;
import org.redzed.spark.table.folder.Commit.Action;
import org.redzed.spark.table.folder.Commit.TableWrite;
import org.redzed.spark.table.lake.LakeTable;
import org.redzed.spark.table.parquet.ParquetScan;
import org.redzed.spark.table.schema.Table;

/**
 * Delta or Iceberg tables in a folder. Their own commits cover one table each, so the journal still
 * ties the three together, and each write has the same result when it is repeated.
 */
final class JournaledLakeTables implements Tables {
  private final SparkSession spark;
  private final OutputFolder folder;
  private final TableFormat format;
  private final Map<Table, LakeTable> tables = new EnumMap<>(Table.class);

  /**
   * Throws {@link IllegalArgumentException} if the session cannot use the format.
   *
   * @param claim that of the run's lock, for tables that are to {@link #carryOut} writes
   */
  JournaledLakeTables(
      SparkSession spark, OutputFolder folder, TableFormat format, @Nullable Path claim) {
    this.spark = spark;
    this.folder = folder;
    this.format = format;
    for (Table table : Table.values()) {
      tables.put(table, LakeTable.inFolder(spark, format, table.in(folder.root()), claim));
    }
  }

  @Override
  public Dataset<Row> read(Table table, @Nullable Manifest manifest) {
    return lake(table).read();
  }

  @Override
  public Dataset<Row> scan(Table table, StructType columns) {
    return lake(table).read();
  }

  @Override
  public String state() {
    return lake(Table.DIAGRAMS).revision().stamp();
  }

  @Override
  public void add(Commit commit, Staging staging, FilePairs files, boolean replaces) {
    Action action = replaces ? Action.MERGE : Action.APPEND;
    List<Path> keys = files.files(Table.DIAGRAMS);
    List<String> partitions = staging.partitions();
    commit.write(format, Table.BARS, action, files.files(Table.BARS), keys, partitions);
    commit.write(format, Table.DIAGRAMS, action, keys, keys, partitions);
  }

  @Override
  public void remove(Commit commit, Staging staging, List<Path> keys) {
    FilePairs none = staging.emptyPair();
    for (Table table : List.of(Table.DIAGRAMS, Table.BARS)) {
      commit.write(format, table, Action.MERGE, none.files(table), keys, staging.partitions());
    }
  }

  @Override
  public void record(Commit commit, Staging staging, Path run, boolean replaces) {
    Action action = replaces ? Action.MERGE : Action.APPEND;
    commit.write(format, Table.RUNS, action, List.of(run), List.of(run), List.of());
  }

  @Override
  public void replace(Commit commit, Table table, List<Path> files, Manifest manifest) {
    List<String> partitions = table == Table.RUNS ? List.of() : manifest.partitioning().names();
    commit.write(format, table, Action.REPLACE, files, List.of(), partitions);
  }

  @Override
  public void compact(Commit commit, Staging staging) {
    LakeTable.maintainIfDue(lake(Table.RUNS), tables.values());
  }

  void carryOut(TableWrite write, boolean isReplay) {
    LakeTable table = lake(write.table());
    Dataset<Row> rows = staged(write.rows());
    // Release 1.0.0 wrote journals without this field.
    List<String> partitions = Objects.requireNonNullElse(write.partitions(), List.of());
    if (isReplay) {
      table.discardDrafts();
    }
    switch (write.action()) {
      case APPEND -> {
        String id = new Path(write.rows().get(0)).getName();
        table.appendOnce(rows, partitions, write.table().key(), id, isReplay);
      }
      case MERGE -> table.merge(rows, staged(write.keys()), write.table().key());
      case REPLACE -> table.replace(rows, partitions, Map.of());
    }
  }

  private LakeTable lake(Table table) {
    return Objects.requireNonNull(tables.get(table));
  }

  private Dataset<Row> staged(List<String> files) {
    return ParquetScan.of(
        spark, files.stream().map(file -> new Path(folder.root(), file)).toList());
  }
}
