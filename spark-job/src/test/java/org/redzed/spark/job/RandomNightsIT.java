package org.redzed.spark.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redzed.spark.job.UpdateRules.Cut;
import org.redzed.spark.table.WatchedFileSystem;
import org.redzed.spark.testing.TestSpark;

/** {@link RandomNights} in a Parquet folder. Two properties make it play other and longer games. */
class RandomNightsIT {
  private static final long SEED = Long.getLong("redzed.nights.seed", 1);
  private static final int ROUNDS = Integer.getInteger("redzed.nights.rounds", 1);

  @ParameterizedTest
  @CsvSource({"BY_TIME, parquet", "BY_ROWS, csv"})
  void theTablesFollowTheRulesAfterEveryNight(Cut cut, String format, @TempDir Path folder)
      throws IOException {
    SparkSession spark = TestSpark.session();
    WatchedFileSystem.register(spark);
    Map<String, String> output = Map.of("output", WatchedFileSystem.uri(folder.resolve("out")));

    new RandomNights(spark, folder, format, cut, output, SEED + cut.ordinal()).play(ROUNDS);
  }
}
