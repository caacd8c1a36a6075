package org.redzed.spark.table.lake;

import static org.apache.spark.sql.functions.lit;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.CreateTableWriter;
import org.apache.spark.sql.DataFrameWriterV2;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.analysis.NoSuchTableException;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.spark.runtime.SessionSettings;
import org.redzed.spark.runtime.Views;
import org.redzed.spark.table.OutputBusyException;
import org.redzed.spark.table.TableFormat;
import org.redzed.spark.table.TableSettings;

/** One Delta or Iceberg table. Each method that changes it makes one atomic commit. */
@Internal
public abstract class LakeTable {
  private static final int RUNS_PER_MAINTENANCE = 8;
  private static final int MOST_TASKS = 2000;

  /**
   * The last commit that changed rows. Merging files makes no new one.
   *
   * @param number the format's version or snapshot id
   * @param stamp never the same for two commits, also of a table that was dropped and made again
   * @param note what {@link #commitAfter} was given; empty for any other commit
   */
  public record Revision(long number, String stamp, String note) {}

  final SparkSession spark;

  /** How SQL names the table. */
  final String name;

  LakeTable(SparkSession spark, String name) {
    this.spark = spark;
    this.name = name;
  }

  /**
   * A table that need not exist yet.
   *
   * @param claim a file that exists for as long as this process may commit
   * @throws IllegalArgumentException if the session cannot use the format
   */
  public static LakeTable inFolder(
      SparkSession spark, TableFormat format, Path folder, @Nullable Path claim) {
    return format == TableFormat.DELTA
        ? DeltaLakeTable.inFolder(spark, folder)
        : IcebergLakeTable.inFolder(spark, folder, claim);
  }

  /** Every eighth run merges small files, and deletes those that no retained version needs. */
  public static void maintainIfDue(LakeTable runs, Collection<LakeTable> tables) {
    if (runs.read().count() % RUNS_PER_MAINTENANCE == 0) {
      tables.forEach(LakeTable::maintain);
    }
  }

  public Dataset<Row> read() {
    return spark.table(name);
  }

  public abstract Revision revision();

  /**
   * Adds rows with new keys, and makes the table if there is none.
   *
   * @param id the same in a replay, when the rows may be there already and must not double
   */
  public abstract void appendOnce(
      Dataset<Row> rows, List<String> partitions, List<String> key, String id, boolean isReplay);

  /** Makes the rows the whole table, with their schema. The table's other properties stay. */
  public abstract void replace(
      Dataset<Row> rows, List<String> partitions, Map<String, String> properties);

  /** Deletes what a dead run had prepared of a commit, so that it cannot land later. */
  public void discardDrafts() {}

  /**
   * Deletes the rows with some keys and inserts others. Many bars share a key, so rows cannot be
   * matched and updated: the source holds the keys and the rows apart.
   */
  public void merge(Dataset<Row> rows, Dataset<Row> keys, List<String> key) {
    Dataset<Row> source =
        keys.selectExpr(key.toArray(String[]::new))
            .distinct()
            .withColumn("_is_key", lit(true))
            .unionByName(rows.withColumn("_is_key", lit(false)), true);
    List<String> columns = List.of(rows.columns());
    String statement =
        """
        MERGE INTO %s t USING %%s s ON s._is_key AND %s
        WHEN MATCHED THEN DELETE
        WHEN NOT MATCHED AND NOT s._is_key THEN INSERT (%s) VALUES (%s)"""
            .formatted(
                name.replace("%", "%%"),
                join(key, "t.%1$s = s.%1$s", " AND "),
                join(columns, "`%s`", ", "),
                join(columns, "s.`%s`", ", "));
    // Spark's default of 200 tasks for each shuffle costs a small merge most of its time.
    double bytes = estimatedBytes(read()) + estimatedBytes(rows);
    int cores = spark.sparkContext().defaultParallelism();
    long tasks =
        Math.max(cores, (long) Math.min(MOST_TASKS, bytes / TableSettings.ROW_GROUP_BYTES));
    SessionSettings.run(
        spark,
        SessionSettings.unset(spark, Map.of("spark.sql.shuffle.partitions", String.valueOf(tasks))),
        () -> Views.sql(source, statement));
  }

  /** The rows as they were at a revision, whatever is committed later. */
  abstract Dataset<Row> read(Revision revision);

  /**
   * Makes one append or merge, unless the rows have changed since a revision.
   *
   * @return the new revision; empty if another writer came first, and then nothing is changed
   */
  abstract Optional<Revision> commitAfter(Revision base, String note, Consumer<LakeTable> write);

  /** Adds rows to a table that exists. */
  void append(Dataset<Row> rows, List<String> partitions) {
    try {
      rows.writeTo(name).append();
    } catch (NoSuchTableException e) {
      throw new OutputBusyException("another process has dropped " + name);
    }
  }

  abstract void maintain();

  /** Makes a table in a catalog. Returns false if there is one already. */
  final boolean create(Dataset<Row> rows, List<String> partitions, Map<String, String> properties) {
    try {
      creator(rows, partitions, properties).create();
      return true;
    } catch (Exception e) { // each catalog has its own for a name that is taken
      if (exists()) {
        return false;
      }
      throw new IllegalStateException(
          "cannot make the table %s: %s"
              .formatted(name, String.valueOf(e.getMessage()).lines().findFirst().orElse("")),
          e);
    }
  }

  /** What makes a new table with these rows. */
  abstract CreateTableWriter<Row> creator(
      Dataset<Row> rows, List<String> partitions, Map<String, String> properties);

  final boolean exists() {
    return spark.catalog().tableExists(name);
  }

  final Map<String, String> properties() {
    return properties(spark, name);
  }

  static Map<String, String> properties(SparkSession spark, String name) {
    return spark.sql("SHOW TBLPROPERTIES " + name).collectAsList().stream()
        .collect(Collectors.toMap(row -> row.getString(0), row -> row.getString(1)));
  }

  final CreateTableWriter<Row> writer(
      Dataset<Row> rows,
      TableFormat format,
      List<String> partitions,
      Map<String, String> properties) {
    CreateTableWriter<Row> writer = rows.writeTo(name).using(format.toString());
    properties.forEach(writer::tableProperty);
    if (partitions.isEmpty()) {
      return writer;
    }
    Column[] columns = partitions.stream().map(functions::col).toArray(Column[]::new);
    return partitioned(writer, columns);
  }

  /** Finds a class of a format's library, which is not part of our jar. */
  static Class<?> libraryClass(TableFormat format, String name) {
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

  // The interface takes a Scala collection; only its implementation has a method for Java.
  private static CreateTableWriter<Row> partitioned(
      CreateTableWriter<Row> writer, Column[] columns) {
    return ((DataFrameWriterV2<Row>) writer)
        .partitionedBy(columns[0], Arrays.copyOfRange(columns, 1, columns.length));
  }

  private static double estimatedBytes(Dataset<Row> rows) {
    return rows.queryExecution().optimizedPlan().stats().sizeInBytes().doubleValue();
  }

  private static String join(List<String> columns, String pattern, String separator) {
    return columns.stream().map(pattern::formatted).collect(Collectors.joining(separator));
  }
}
