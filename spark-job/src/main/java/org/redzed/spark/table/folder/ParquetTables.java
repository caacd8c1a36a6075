package org.redzed.spark.table.folder;

import static org.apache.spark.sql.functions.col;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.table.Manifest;
import org.redzed.spark.table.TableFormat;
import org.redzed.spark.table.parquet.ParquetScan;
import org.redzed.spark.table.schema.Table;
import org.redzed.spark.table.schema.TableSchema;
import org.redzed.spark.table.storage.Storage;

/**
 * Plain Parquet folders. A file is never changed: to drop some of its diagrams, the rest of its
 * file pair is written again under a new name.
 */
final class ParquetTables implements Tables {
  private static final long SMALL_BYTES = 16L << 20;
  private static final long TARGET_BYTES = 64L << 20;
  private static final int SMALL_FILES_TOLERATED = 8;
  private static final List<Table> PAIRED = List.of(Table.DIAGRAMS, Table.BARS);

  private final SparkSession spark;
  private final Storage storage;
  private final Path root;

  ParquetTables(SparkSession spark, Storage storage, Path root) {
    this.spark = spark;
    this.storage = storage;
    this.root = root;
  }

  @Override
  public Dataset<Row> read(Table table, @Nullable Manifest manifest) {
    List<Path> folder = storage.exists(table.in(root)) ? List.of(table.in(root)) : List.of();
    if (manifest != null) {
      return ParquetScan.of(spark, manifest.columns(table), folder);
    }
    return folder.isEmpty()
        ? scan(table, table == Table.BARS ? TableSchema.BARS : TableSchema.RUNS)
        : ParquetScan.of(spark, folder);
  }

  @Override
  public Dataset<Row> scan(Table table, StructType columns) {
    return storage.exists(table.in(root))
        ? ParquetScan.below(spark, columns, table.in(root))
        : ParquetScan.of(spark, columns, List.of());
  }

  /** No file is ever changed, and no name is used twice. */
  @Override
  public String state() {
    return list(Table.DIAGRAMS).stream()
        .map(file -> name(file) + " " + file.getLen())
        .sorted()
        .collect(Collectors.joining("\n"));
  }

  List<Path> files(Table table) {
    return paths(list(table));
  }

  @Override
  public void add(Commit commit, Staging staging, FilePairs pairs, boolean replaces) {
    moveIn(commit, pairs);
    if (replaces) {
      drop(commit, staging, pairs.files(Table.DIAGRAMS), false);
    }
  }

  @Override
  public void remove(Commit commit, Staging staging, List<Path> keys) {
    drop(commit, staging, keys, true);
  }

  @Override
  public void record(Commit commit, Staging staging, Path run, boolean replaces) {
    commit.moveInto(Table.RUNS.in(root), List.of(run));
    if (replaces) {
      commit.delete(
          files(Table.RUNS).stream()
              .filter(file -> file.getName().contains(staging.runId()))
              .toList());
    }
  }

  @Override
  public void replace(Commit commit, Table table, List<Path> files, Manifest manifest) {
    commit.moveInto(table.in(root), files);
    commit.delete(files(table));
  }

  /** Bars without their diagrams go, so that those are computed again; missing bars are derived. */
  @Override
  public void repair(Commit commit, Staging staging) {
    List<FileStatus> diagrams = list(Table.DIAGRAMS);
    List<FileStatus> bars = list(Table.BARS);
    commit.delete(paths(unpaired(bars, diagrams)));
    rewrite(commit, staging, unpaired(diagrams, bars), rows -> rows, true);
    if (diagrams.isEmpty()) {
      moveIn(commit, staging.emptyPair());
    }
  }

  /** Leaves this run's own files alone, so that a first run does not write everything twice. */
  @Override
  public void compact(Commit commit, Staging staging) {
    List<FileStatus> crowded =
        smallAndOlder(Table.DIAGRAMS, staging).stream()
            .collect(Collectors.groupingBy(file -> file.getPath().getParent()))
            .values()
            .stream()
            .filter(partition -> partition.size() > SMALL_FILES_TOLERATED)
            .flatMap(List::stream)
            .toList();
    rewrite(commit, staging, crowded, rows -> rows, true);
    List<Path> runs = paths(smallAndOlder(Table.RUNS, staging));
    if (runs.size() > SMALL_FILES_TOLERATED) {
      List<Row> rows = ParquetScan.of(spark, TableSchema.RUNS, runs).collectAsList();
      commit.moveInto(Table.RUNS.in(root), List.of(staging.runs(rows)));
      commit.delete(runs);
    }
  }

  private void drop(Commit commit, Staging staging, List<Path> keyFiles, boolean mayEmptyTable) {
    String[] key = TableSchema.KEY.fieldNames();
    Dataset<Row> keys = ParquetScan.of(spark, TableSchema.KEY, keyFiles);
    Set<String> holders =
        scan(Table.DIAGRAMS, TableSchema.KEY)
            .withColumn("file", col("_metadata.file_name"))
            .join(keys, key, "left_semi")
            .select("file")
            .distinct()
            .collectAsList()
            .stream()
            .map(row -> row.getString(0))
            .collect(Collectors.toSet());
    List<FileStatus> all = list(Table.DIAGRAMS);
    List<FileStatus> affected =
        all.stream().filter(file -> holders.contains(file.getPath().getName())).toList();
    boolean needsFile = mayEmptyTable && affected.size() == all.size();
    rewrite(commit, staging, affected, rows -> rows.join(keys, key, "left_anti"), needsFile);
  }

  /** Puts what a filter keeps of some file pairs in their place, in files of a good size. */
  private void rewrite(
      Commit commit,
      Staging staging,
      List<FileStatus> pairs,
      UnaryOperator<Dataset<Row>> filter,
      boolean needsFile) {
    if (pairs.isEmpty()) {
      return;
    }
    long bytes = pairs.stream().mapToLong(FileStatus::getLen).sum();
    Dataset<Row> rows = ParquetScan.of(spark, staging.schema().diagrams(), paths(pairs));
    FilePairs kept =
        staging.copy(filter.apply(rows).coalesce(Math.toIntExact(bytes / TARGET_BYTES + 1)));
    moveIn(commit, kept.names().isEmpty() && needsFile ? staging.emptyPair() : kept);
    for (Table table : PAIRED) {
      commit.delete(pairs.stream().map(file -> new Path(table.in(root), name(file))).toList());
    }
  }

  // Bars go first, so that a reader who sees a diagram finds its bars.
  private void moveIn(Commit commit, FilePairs pairs) {
    commit.moveInto(Table.BARS.in(root), pairs.files(Table.BARS));
    commit.moveInto(Table.DIAGRAMS.in(root), pairs.files(Table.DIAGRAMS));
  }

  private List<FileStatus> smallAndOlder(Table table, Staging staging) {
    return list(table).stream()
        .filter(file -> file.getLen() < SMALL_BYTES && !name(file).contains(staging.runId()))
        .toList();
  }

  private List<FileStatus> list(Table table) {
    List<FileStatus> files = PartitionFolders.entries(storage, table.in(root));
    files.removeIf(file -> !OutputFolder.isOwn(file.getPath(), TableFormat.PARQUET));
    return files;
  }

  private static List<FileStatus> unpaired(List<FileStatus> files, List<FileStatus> partners) {
    Set<String> names = partners.stream().map(ParquetTables::name).collect(Collectors.toSet());
    return files.stream().filter(file -> !names.contains(name(file))).toList();
  }

  private static String name(FileStatus file) {
    return PartitionFolders.relative(file.getPath());
  }

  private static List<Path> paths(List<FileStatus> files) {
    return files.stream().map(FileStatus::getPath).toList();
  }
}
