package org.redzed.spark.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.redzed.spark.job.FaultyNights;
import org.redzed.spark.job.RandomNights;
import org.redzed.spark.job.UpdateRules.Cut;

/** The checks of {@link NightsIT}, for a JVM that has a format's jars. */
final class NightsScenario {
  private static final long SEED = 3;

  private NightsScenario() {}

  /** Takes the format and an empty folder. */
  public static void main(String[] arguments) throws IOException {
    String name = arguments[0];
    TableFormat format = TableFormat.valueOf(name.toUpperCase(Locale.ROOT));
    Path folder = Path.of(arguments[1]);
    SparkSession.Builder builder = LakeScenario.quickSession(format);
    CatalogScenario.settings(format, folder).forEach(builder::config);
    SparkSession spark = builder.getOrCreate();
    try {
      new FaultyNights(spark, folder, name).check();
      Path byPath = folder.resolve("by-path");
      Map<String, String> inFolder =
          Map.of("output", WatchedFileSystem.uri(byPath.resolve("out")), "table-format", name);
      Map<String, String> inCatalog =
          Map.of("output", OutputName.CATALOG_PREFIX + CatalogScenario.name(format, "nights"));
      // Each cut meets a folder in one format, and a catalog in the other.
      List<Cut> cuts =
          format == TableFormat.DELTA
              ? List.of(Cut.BY_TIME, Cut.BY_ROWS)
              : List.of(Cut.BY_ROWS, Cut.BY_TIME);
      new RandomNights(spark, byPath, "csv", cuts.get(0), inFolder, SEED).play(1);
      new RandomNights(spark, folder.resolve("by-name"), "csv", cuts.get(1), inCatalog, SEED + 1)
          .play(1);
    } finally {
      spark.stop();
    }
  }
}
