package org.redzed.spark.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.redzed.core.Internal;

/** How the three tables are stored. It names no Spark type, so options can be parsed without. */
@Internal
public enum TableFormat {
  PARQUET,
  DELTA,
  ICEBERG;

  /** That of one of our tables, whose folder is listed as for {@link TableLog#of}. */
  public static TableFormat of(Function<String, List<String>> namesIn) {
    TableLog log = TableLog.of(namesIn).orElse(null);
    return log == TableLog.DELTA ? DELTA : log == TableLog.ICEBERG ? ICEBERG : PARQUET;
  }

  /** That of the tables which a catalog of some class holds, if its name shows it. */
  public static Optional<TableFormat> ofCatalog(String className) {
    return Stream.of(DELTA, ICEBERG)
        .filter(format -> className.toLowerCase(Locale.ROOT).contains(format.toString()))
        .findFirst();
  }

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
