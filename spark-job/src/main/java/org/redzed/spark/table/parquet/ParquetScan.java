package org.redzed.spark.table.parquet;

import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.redzed.core.Internal;

/** Reads exactly the given files or folders: all their rows or a failure, whatever the session. */
@Internal
public final class ParquetScan {
  private ParquetScan() {}

  public static Dataset<Row> of(SparkSession spark, List<Path> paths) {
    return reader(spark).parquet(literal(paths));
  }

  /** With the columns given, Spark starts no job to find them, and the list may be empty. */
  public static Dataset<Row> of(SparkSession spark, StructType columns, List<Path> paths) {
    return reader(spark).schema(columns).parquet(literal(paths));
  }

  /**
   * The files at any depth of a folder, without the columns that their folders' names stand for.
   */
  public static Dataset<Row> below(SparkSession spark, StructType columns, Path folder) {
    return reader(spark)
        .option("recursiveFileLookup", true)
        .schema(columns)
        .parquet(literal(List.of(folder)));
  }

  private static DataFrameReader reader(SparkSession spark) {
    return spark
        .read()
        .option("ignoreCorruptFiles", false)
        .option("ignoreMissingFiles", false)
        // Otherwise a rewrite would give damaged values a new, good checksum.
        .option("parquet.page.verify-checksum.enabled", true);
  }

  /** Spark takes every path for a glob, so a folder such as {@code run[1]} needs escapes. */
  private static String[] literal(List<Path> paths) {
    return paths.stream()
        .map(path -> path.toString().replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0"))
        .toArray(String[]::new);
  }
}
