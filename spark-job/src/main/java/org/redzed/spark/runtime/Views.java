package org.redzed.spark.runtime;

import java.util.UUID;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.redzed.core.Internal;

/** SQL over a DataFrame, for what has no Java method that all of Spark's versions share. */
@Internal
public final class Views {
  private Views() {}

  /** Runs a statement in which {@code %s} stands for the rows. */
  public static Dataset<Row> sql(Dataset<Row> rows, String statement) {
    String view = "redzed_" + UUID.randomUUID().toString().replace("-", "");
    rows.createOrReplaceTempView(view);
    try {
      return rows.sparkSession().sql(statement.formatted(view));
    } finally {
      // Not through the public catalog, which would also drop a cache of the rows.
      rows.sparkSession().sessionState().catalog().dropTempView(view);
    }
  }
}
