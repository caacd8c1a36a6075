package org.redzed.spark.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.redzed.testing.Prerequisites;

/**
 * One small output that tests only read: windows of 40 rows of three series. "wave" has 12, and
 * swings five times as wide in window 7; {@link #MARKUP} has 2; "short" fails.
 */
public final class SampleRun {
  public static final String MARKUP = "</script><b>";

  private static final int WINDOW = 40;
  private static final Path FOLDER = run();

  private SampleRun() {}

  public static Path folder() {
    return FOLDER;
  }

  private static Path run() {
    StringBuilder table = new StringBuilder("sensor,site,value\nshort,east,1\n");
    for (int row = 0; row < 12 * WINDOW; row++) {
      table.append("wave,north," + (row / WINDOW == 7 ? 5 : 1) * Math.sin(row / 2.0) + "\n");
    }
    for (int row = 0; row < 2 * WINDOW; row++) {
      table.append(MARKUP + ",<i>south," + Math.sin(row / 3.0) + "\n");
    }
    try {
      Path folder =
          Files.createTempDirectory(Prerequisites.root().resolve("spark-job/target"), "sample-run");
      Path input = Files.writeString(folder.resolve("series.csv"), table);
      Path output = folder.resolve("sensors");
      Cli.run(
              "run",
              "--input=" + input,
              "--output=" + output,
              "--kind=series",
              "--id=sensor",
              "--keep=site",
              "--columns=value",
              "--window=" + WINDOW,
              "--embed-delay=2",
              "--max-failures=1")
          .succeeded();
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
