package org.redzed.spark.table;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.redzed.core.Internal;
import org.redzed.spark.table.schema.Table;

/** The tables of an output, in whichever store they are. Reading them takes no lock. */
@Internal
public interface StoredTables {
  /**
   * Finds the tables. Evaluate them inside {@link TableSettings#reading}.
   *
   * @throws IllegalArgumentException if the output holds none, or those of a newer release
   */
  static StoredTables open(SparkSession spark, String output) {
    return StoreKind.of(output).read(spark, output);
  }

  Dataset<Row> read(Table table);

  default Dataset<Row> diagrams() {
    return read(Table.DIAGRAMS);
  }

  default Dataset<Row> bars() {
    return read(Table.BARS);
  }

  default Dataset<Row> runs() {
    return read(Table.RUNS);
  }
}
