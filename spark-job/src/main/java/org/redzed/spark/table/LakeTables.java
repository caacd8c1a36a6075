package org.redzed.spark.table;

import static org.apache.spark.sql.functions.lit;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.runtime.SessionSettings;
import org.redzed.spark.table.Commit.Action;
import org.redzed.spark.table.Commit.TableWrite;

/**
 * Tables of a format with atomic commits of its own. Those cover one table each, so the journal
 * still ties the three together, and each write has the same result when it is repeated.
 */
abstract class LakeTables implements Tables {
  private static final int RUNS_PER_COMPACTION = 8;

  private static final Map<String, String> SETTINGS =
      Map.of(
          // A commit deletes the files that it has read, so Spark must skip no part of one.
          "spark.sql.files.ignoreCorruptFiles", "false",
          "spark.sql.files.ignoreMissingFiles", "false",
          // Delta uses Spark's writer, which in Spark 3 refuses times before 1900.
          "spark.sql.parquet.datetimeRebaseModeInWrite", "CORRECTED",
          "spark.sql.parquet.int96RebaseModeInWrite", "CORRECTED",
          // Spark would expand a ${...} in a folder's name.
          "spark.sql.variable.substitute", "false");

  final SparkSession spark;
  final OutputFolder folder;
  private final TableFormat format;

  LakeTables(SparkSession spark, OutputFolder folder, TableFormat format) {
    this.spark = spark;
    this.folder = folder;
    this.format = format;
  }

  /**
   * Throws {@link IllegalArgumentException} if the session cannot use the format.
   *
   * @param claim that of the run's lock, for tables that are to {@link #carryOut} writes
   */
  static LakeTables of(
      SparkSession spark, OutputFolder folder, TableFormat format, @Nullable Path claim) {
    return format == TableFormat.DELTA
        ? new DeltaTables(spark, folder)
        : new IcebergTables(spark, folder, claim);
  }

  /** How SQL names the table. */
  abstract String name(Table table);

  /** Adds rows with new keys. In a replay they may be there already, and must not double. */
  abstract void append(TableWrite write, boolean isReplay);

  abstract void overwrite(Table table, Dataset<Row> rows);

  /** Merges small files, and deletes those that only versions past their retention need. */
  abstract void maintain(Table table);

  @Override
  public void underOwnSettings(Runnable work) {
    SessionSettings.run(spark, SETTINGS, work);
  }

  @Override
  public void add(Commit commit, Staging staging, Segments segments, boolean replaces) {
    Action action = replaces ? Action.MERGE : Action.APPEND;
    List<Path> keys = segments.files(Table.DIAGRAMS);
    commit.write(format, Table.BARS, action, segments.files(Table.BARS), keys);
    commit.write(format, Table.DIAGRAMS, action, keys, keys);
  }

  @Override
  public void remove(Commit commit, Staging staging, List<Path> keys) {
    Segments none = staging.emptySegment();
    commit.write(format, Table.DIAGRAMS, Action.MERGE, none.files(Table.DIAGRAMS), keys);
    commit.write(format, Table.BARS, Action.MERGE, none.files(Table.BARS), keys);
  }

  @Override
  public void record(Commit commit, Staging staging, Path run, boolean replaces) {
    Action action = replaces ? Action.MERGE : Action.APPEND;
    commit.write(format, Table.RUNS, action, List.of(run), List.of(run));
  }

  @Override
  public void replace(Commit commit, Table table, List<Path> files) {
    commit.write(format, table, Action.REPLACE, files, List.of());
  }

  @Override
  public void compact(Commit commit, Staging staging) {
    if (read(Table.RUNS).count() % RUNS_PER_COMPACTION == 0) {
      for (Table table : Table.values()) {
        maintain(table);
      }
    }
  }

  void carryOut(TableWrite write, boolean isReplay) {
    switch (write.action()) {
      case APPEND -> append(write, isReplay);
      case MERGE -> merge(write);
      case REPLACE -> overwrite(write.table(), staged(write.rows()));
    }
  }

  /**
   * Deletes the rows with the write's keys and inserts its own, in one commit. Many bars share a
   * key, so rows cannot be matched and updated: the source holds the keys and the rows apart.
   */
  final void merge(TableWrite write) {
    List<String> key = write.table().key();
    Dataset<Row> rows = staged(write.rows());
    Dataset<Row> source =
        staged(write.keys())
            .selectExpr(key.toArray(String[]::new))
            .distinct()
            .withColumn("is_key", lit(true))
            .unionByName(rows.withColumn("is_key", lit(false)), true);
    List<String> columns = List.of(rows.columns());
    String view = "redzed_" + UUID.randomUUID().toString().replace("-", "");
    source.createOrReplaceTempView(view);
    try {
      spark.sql(
          """
          MERGE INTO %s t USING %s s ON s.is_key AND %s
          WHEN MATCHED THEN DELETE
          WHEN NOT MATCHED AND NOT s.is_key THEN INSERT (%s) VALUES (%s)"""
              .formatted(
                  name(write.table()),
                  view,
                  join(key, "t.%1$s = s.%1$s", " AND "),
                  join(columns, "%s", ", "),
                  join(columns, "s.%s", ", ")));
    } finally {
      spark.catalog().dropTempView(view);
    }
  }

  final Dataset<Row> staged(List<String> files) {
    List<Path> paths = files.stream().map(file -> new Path(folder.root(), file)).toList();
    return ParquetScan.of(spark, paths);
  }

  /** Finds a class of the format's library, which is not part of our jar. */
  final Class<?> libraryClass(String name) {
    try {
      return Class.forName(name, false, Thread.currentThread().getContextClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException(
          ("%s tables need that format's jars, which Spark does not have; give it those that"
                  + " docs/tables.md lists, with spark-submit's --packages or with"
                  + " --conf spark.jars.packages=NAME")
              .formatted(format),
          e);
    }
  }

  private static String join(List<String> columns, String pattern, String separator) {
    return columns.stream().map(pattern::formatted).collect(Collectors.joining(separator));
  }
}
