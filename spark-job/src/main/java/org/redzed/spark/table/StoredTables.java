package org.redzed.spark.table;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/** Reads the tables of an output folder, in whichever format they are. It takes no lock. */
@Internal
public final class StoredTables {
  private final Tables tables;
  private final @Nullable TableSchema schema;

  private StoredTables(Tables tables, @Nullable TableSchema schema) {
    this.tables = tables;
    this.schema = schema;
  }

  /**
   * Finds the tables.
   *
   * @throws IllegalArgumentException if the folder holds none, or those of a newer release
   */
  public static StoredTables open(SparkSession spark, String path) {
    OutputFolder folder = new OutputFolder(spark, path);
    TableFormat format = folder.detectFormat().orElse(null);
    if (format == null) {
      throw new IllegalArgumentException(
          folder + " holds no diagrams table; give the folder that was a run's --output");
    }
    TableSchema schema = folder.manifest().map(Manifest::schema).orElse(null);
    return new StoredTables(Tables.of(spark, folder, format), schema);
  }

  public Dataset<Row> diagrams() {
    return schema == null
        ? tables.read(Table.DIAGRAMS)
        : tables.read(Table.DIAGRAMS, schema.diagrams());
  }

  public Dataset<Row> bars() {
    return tables.read(Table.BARS, TableSchema.BARS);
  }

  public Dataset<Row> runs() {
    return tables.read(Table.RUNS, TableSchema.RUNS);
  }
}
