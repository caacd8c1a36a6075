package org.redzed.spark.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Two things that a Spark session has no plain call for. */
final class Sessions {
  private Sessions() {}

  /**
   * Reads exactly these files or folders. With the schema given, Spark starts no job to find it.
   */
  static Dataset<Row> readParquet(SparkSession spark, StructType schema, List<Path> paths) {
    return spark.read().schema(schema).parquet(literal(paths));
  }

  /** Spark takes every path for a glob, so a folder such as {@code run[1]} needs escapes. */
  static String[] literal(List<Path> paths) {
    return paths.stream()
        .map(path -> path.toString().replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0"))
        .toArray(String[]::new);
  }

  /** Runs an action under other settings, and then puts the user's back. */
  static <T> T withSettings(SparkSession spark, Map<String, String> settings, Supplier<T> action) {
    Map<String, String> before = new HashMap<>();
    settings.keySet().forEach(key -> before.put(key, spark.conf().get(key)));
    settings.forEach((key, value) -> spark.conf().set(key, value));
    try {
      return action.get();
    } finally {
      before.forEach((key, value) -> spark.conf().set(key, value));
    }
  }
}
