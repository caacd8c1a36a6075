package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.Outcome;
import org.redzed.testing.Prerequisites;

/** Runs the examples' scripts as they are. Their commands come to this JVM, to spare start-ups. */
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class ExamplesTest {
  private static final String RELAY =
      """
      #!/usr/bin/env bash
      cd "$(dirname "$0")" && cat >stdin && printf '%s\\0' "$@" >partial && mv partial request
      while [[ -f request ]]; do sleep 0.02; done
      """;

  @TempDir Path folder;

  @Test
  void everyHeldOutShapeGetsItsOwnKind() throws Exception {
    assertThat(answerOf("classify-shapes"))
        .containsExactly(
            List.of("pair", "pair", "10"),
            List.of("ring", "ring", "10"),
            List.of("square", "square", "10"));
  }

  @Test
  void theLargestJumpIsWhereTheSecondWaveStarts() throws Exception {
    List<List<String>> jumps = answerOf("regime-change");
    assertThat(jumps.get(0).get(0)).isEqualTo("1800");
    assertThat(number(jumps, 0, 1)).isGreaterThan(2 * number(jumps, 1, 1));
  }

  @Test
  void theMeanLandscapeShowsTheCircle() throws Exception {
    List<List<String>> band = answerOf("mean-landscape");
    // A unit circle's loop dies by the square root of 3, so its tent is highest near length 1.
    assertThat(band).hasSize(11);
    assertThat(band.get(5).get(0)).isEqualTo("1");
    assertThat(number(band, 5, 1)).isGreaterThan(0.3).isLessThan(number(band, 5, 2));
    assertThat(number(band, 5, 3)).isGreaterThan(number(band, 5, 2)).isLessThan(0.73);
    assertThat(band.get(9)).containsExactly("1.8", "0", "0", "0");
  }

  @Test
  void theSecondNightComputesOnlyNewWindows() throws Exception {
    assertThat(answerOf("nightly-update"))
        .containsExactly(
            List.of("1", "pump.csv", "0", "18"),
            List.of("2", "fan.csv", "0", "4"),
            List.of("2", "pump.csv", "19", "22"));
  }

  private static double number(List<List<String>> rows, int row, int column) {
    return Double.parseDouble(rows.get(row).get(column));
  }

  /** The cells that the script's last command printed, without the header. */
  private List<List<String>> answerOf(String example) throws IOException, InterruptedException {
    Path relay = Files.writeString(folder.resolve("redzed"), RELAY);
    assertThat(relay.toFile().setExecutable(true)).isTrue();
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(
            Prerequisites.root().resolve("examples/" + example + "/run.sh").toString(),
            folder.resolve("work here").toString());
    builder.environment().put("REDZED", relay.toString());
    Process script = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    String printed = "";
    try {
      script.getOutputStream().close();
      while (!script.waitFor(20, TimeUnit.MILLISECONDS)) {
        if (Files.exists(folder.resolve("request"))) {
          printed = serve().succeeded().out();
        }
      }
    } finally {
      script.descendants().forEach(ProcessHandle::destroy);
      script.destroy();
    }
    assertThat(script.exitValue()).as(Files.readString(log)).isZero();
    return printed.lines().skip(1).map(line -> List.of(line.strip().split(" +"))).toList();
  }

  private Outcome serve() throws IOException {
    Path request = folder.resolve("request");
    InputStream original = System.in;
    try (InputStream relayed = Files.newInputStream(folder.resolve("stdin"))) {
      System.setIn(relayed);
      Outcome outcome = Cli.run((Object[]) Files.readString(request).split("\0"));
      Files.delete(request);
      return outcome;
    } finally {
      System.setIn(original);
    }
  }
}
