package org.redzed.spark.table.folder;

import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.table.Manifest;
import org.redzed.spark.table.TableFormat;
import org.redzed.spark.table.schema.Table;

/**
 * The three tables in one format. A method that takes a {@link Commit} changes nothing itself: it
 * stages what it needs, and adds the steps.
 */
interface Tables {
  static Tables of(SparkSession spark, OutputFolder folder, TableFormat format) {
    return format == TableFormat.PARQUET
        ? new ParquetTables(spark, folder.storage(), folder.root())
        : new JournaledLakeTables(spark, folder, format, null);
  }

  /**
   * A table as users see it. Its manifest spares a format without metadata from finding the
   * columns.
   */
  Dataset<Row> read(Table table, @Nullable Manifest manifest);

  /** A table's rows, with at least the given columns. */
  Dataset<Row> scan(Table table, StructType columns);

  /** A text that is another after any change to the diagrams, by whatever program. */
  String state();

  /** Adds diagrams and their bars; if {@code replaces}, in place of stored ones with their keys. */
  void add(Commit commit, Staging staging, FilePairs files, boolean replaces);

  /** Removes the diagrams whose keys are in these files, and their bars. */
  void remove(Commit commit, Staging staging, List<Path> keys);

  /** Adds this run's row; if {@code replaces}, in place of the one that it added before. */
  void record(Commit commit, Staging staging, Path run, boolean replaces);

  /** Makes the files a table's whole content. */
  void replace(Commit commit, Table table, List<Path> files, Manifest manifest);

  /** Mends what a user has deleted by hand, as far as the format allows. */
  default void repair(Commit commit, Staging staging) {}

  /** Merges small files, if enough have gathered. A format may commit that by itself. */
  void compact(Commit commit, Staging staging);
}
