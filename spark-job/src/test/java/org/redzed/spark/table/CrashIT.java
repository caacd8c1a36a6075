package org.redzed.spark.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.Duck;
import org.redzed.spark.testing.Launcher;
import org.redzed.spark.testing.Outcome;

/** Kills drivers and an executor of a real cluster, one after another, during one update. */
class CrashIT {
  private static final List<String> OPTIONS = List.of("--kind", "series", "--window", "40");

  /** In the order of a commit, so each driver gets one step further than the last. */
  private static final List<String> STEPS =
      List.of(
          "rename .*/journal.json",
          "rename .*/out/bars/.*",
          "rename .*/out/diagrams/.*",
          "delete .*/out/diagrams/.*",
          "delete .*/journal.json");

  private static final String A_TASK_WRITES = "create .*/staged/bars/.*-\\d+-\\d+.parquet";

  @TempDir Path folder;

  @Test
  void killsAtEveryStepEndInTheTablesOfAnUndisturbedRun() throws Exception {
    Path out = folder.resolve("out");
    try (StandaloneCluster cluster = new StandaloneCluster(folder.resolve("cluster"))) {
      cluster.start();
      writeSeries("changes", 1, 200);
      writeSeries("shrinks", 2, 200);
      writeSeries("stays", 3, 200);
      runUndisturbed(out);
      List<String> keys = keys(out);
      writeSeries("changes", 4, 400);
      writeSeries("shrinks", 2, 80);

      for (String step : STEPS) {
        Outcome killed = submit(cluster, out, 1, step);
        assertThat(killed.status())
            .as("%s%n%s", step, killed.err())
            .isEqualTo(KillingFileSystem.STATUS);
        assertThat(keys(out)).as("after a kill before %s", step).containsAll(keys);
      }
      writeSeries("arrives", 5, 400);
      submit(cluster, out, 2, A_TASK_WRITES).succeeded();
    }

    Path undisturbed = folder.resolve("undisturbed");
    runUndisturbed(undisturbed);
    assertThat(keys(out)).hasSize(10 + 2 + 5 + 10);
    assertThat(contents(out)).isEqualTo(contents(undisturbed));
    assertThat(out.resolve("_redzed/work")).isEmptyDirectory();
    // The batch of the second driver was committed, so the last did not compute it again.
    assertThat(
            Duck.query(
                out, "SELECT counts['ok'], counts['unchanged'] FROM runs ORDER BY started_at"))
        .containsExactly("15 0", "null null", "10 17");
  }

  private Outcome submit(StandaloneCluster cluster, Path out, int executors, String step)
      throws IOException, URISyntaxException {
    Path marker = Files.createTempDirectory(folder, "kill").resolve("done");
    String testClasses = Folders.holding(KillingFileSystem.class);
    List<String> settings =
        Stream.of(
                "spark.hadoop."
                    + WatchedFileSystem.SETTING
                    + "="
                    + KillingFileSystem.class.getName(),
                "spark.hadoop." + KillingFileSystem.PATTERN + "=" + step,
                "spark.hadoop." + KillingFileSystem.MARKER + "=" + marker,
                "spark.executor.extraClassPath=" + testClasses,
                "spark.executor.defaultJavaOptions=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
                "spark.cores.max=" + executors,
                "spark.driver.host=127.0.0.1",
                "spark.ui.enabled=false",
                "spark.local.dir=" + marker.getParent())
            .flatMap(setting -> Stream.of("--conf", setting))
            .toList();
    Outcome outcome =
        Launcher.run(
            Launcher.sparkJvm(
                Launcher.SPARK_4,
                List.of(testClasses),
                "org.apache.spark.deploy.SparkSubmit",
                List.of("--master", cluster.url()),
                settings,
                Launcher.jar(),
                List.of("run", "--input", input(), "--output", WatchedFileSystem.uri(out)),
                OPTIONS));
    assertThat(marker).as("a kill before %s%n%s", step, outcome.err()).exists();
    return outcome;
  }

  private void runUndisturbed(Path out) {
    Cli.run("run", "--input", input(), "--output", out, OPTIONS).succeeded();
  }

  private Path input() {
    return folder.resolve("input");
  }

  private void writeSeries(String name, long seed, int length) throws IOException {
    List<String> samples = new Random(seed).doubles(length).mapToObj(String::valueOf).toList();
    Files.write(Files.createDirectories(input()).resolve(name + ".txt"), samples);
  }

  private static List<String> keys(Path out) {
    return Duck.query(out, "SELECT dataset_id, window_index FROM diagrams");
  }

  private static List<List<String>> contents(Path out) {
    return List.of(
        Duck.query(
            out,
            "SELECT COLUMNS(* EXCLUDE (run_id, compute_seconds))::TEXT FROM diagrams ORDER BY ALL"),
        Duck.query(out, "SELECT COLUMNS(* EXCLUDE (run_id))::TEXT FROM bars ORDER BY ALL"));
  }
}
