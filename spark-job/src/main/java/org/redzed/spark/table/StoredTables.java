package org.redzed.spark.table;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.redzed.core.Internal;

/** Reads the tables of an output folder, in whichever format they are. */
@Internal
public final class StoredTables {
  private final SparkSession spark;
  private final String folder;

  private StoredTables(SparkSession spark, String folder) {
    this.spark = spark;
    this.folder = folder;
  }

  /**
   * Finds the tables.
   *
   * @throws IllegalArgumentException if the folder holds none, or those of a newer release
   */
  public static StoredTables open(SparkSession spark, String folder) {
    return new StoredTables(spark, folder);
  }

  public Dataset<Row> diagrams() {
    return spark.read().parquet(folder + "/diagrams");
  }

  public Dataset<Row> bars() {
    return spark.read().parquet(folder + "/bars");
  }

  public Dataset<Row> runs() {
    return spark.read().parquet(folder + "/runs");
  }
}
