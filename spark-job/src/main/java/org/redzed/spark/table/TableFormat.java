package org.redzed.spark.table;

import java.util.Locale;
import java.util.Map;
import org.redzed.core.Internal;

/** How the three tables are stored. It names no Spark type, so options can be parsed without. */
@Internal
public enum TableFormat {
  PARQUET,
  DELTA,
  ICEBERG;

  /** What a session must be built with to use the format. */
  public Map<String, String> sparkSettings() {
    if (this != DELTA) {
      return Map.of();
    }
    return Map.of(
        "spark.sql.extensions", "io.delta.sql.DeltaSparkSessionExtension",
        "spark.sql.catalog.spark_catalog", "org.apache.spark.sql.delta.catalog.DeltaCatalog");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
