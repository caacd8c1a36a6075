package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageCompleted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.RedZeD;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.Duck;
import org.redzed.spark.testing.Outcome;
import org.redzed.spark.testing.TestSpark;

/** What {@code redzed run} chooses to compute. */
class RunUpdateTest {
  private static final List<Object> WINDOWS = List.of("--kind", "series", "--window", 10);

  @TempDir Path folder;

  @Test
  void anUpdateComputesOnlyNewAndChangedWindowsAndDropsStaleOnes() throws IOException {
    series("grows.txt", 20, 1);
    series("shrinks.txt", 30, 1);
    series("changes.txt", 10, 1);
    series("leaves.txt", 10, 1);
    assertThat(run(WINDOWS).succeeded().out()).contains("Computed 7 diagrams");
    assertThat(run(WINDOWS).succeeded().out()).contains("Computed 0 diagrams", "7 unchanged");

    series("grows.txt", 30, 1);
    series("shrinks.txt", 15, 1);
    series("changes.txt", 10, 2);
    Files.delete(folder.resolve("in/leaves.txt"));
    assertThat(run(WINDOWS, "--dry-run").succeeded().out())
        .contains("2 to compute (1 new, 1 changed, 3 unchanged, 2 stale to remove)");
    assertThat(run(WINDOWS).succeeded().out()).contains("2 ok, 3 unchanged, 2 stale removed");

    assertThat(
            query(
                "SELECT dataset_id, window_index, run_id = (SELECT arg_max(run_id, started_at) FROM runs) FROM diagrams ORDER BY 1, 2"))
        .containsExactly(
            "changes.txt 0 true",
            "grows.txt 0 false",
            "grows.txt 1 false",
            "grows.txt 2 true",
            "leaves.txt 0 false",
            "shrinks.txt 0 false");
    assertThat(query("SELECT DISTINCT settings['kernel'] FROM runs"))
        .containsExactly(RedZeD.kernel());

    Outcome moved = run(WINDOWS, "--id-root", folder);
    assertThat(moved.status()).isEqualTo(2);
    assertThat(moved.err()).contains("id-root");
  }

  @Test
  void aDiagramAtALimitIsTriedAgainOnlyUnderAHigherOne() throws IOException {
    series("long.txt", 600, 1);
    List<Object> options = List.of("--kind", "series", "--max-dim", 2, "--max-failures", 1);

    assertThat(run(options, "--memory-limit", "50k").succeeded().out())
        .contains("1 too_large", "raise --memory-limit");
    assertThat(run(options, "--memory-limit", "50k", "--time-limit", "1h").succeeded().out())
        .contains("Computed 0 diagrams", "1 of those stored as failed");
    assertThat(run(options, "--time-limit", "0.001ms").succeeded().out())
        .contains("1 timed_out", "raise --time-limit");
    assertThat(run(options).succeeded().out()).contains("1 ok");
    assertThat(query("SELECT status FROM diagrams")).containsExactly("ok");
  }

  @Test
  void aSeriesThatNoLongerFitsKeepsItsWindows() throws IOException {
    series("long.txt", 300, 1);
    run(WINDOWS).succeeded();

    assertThat(run(WINDOWS, "--memory-limit", "4k").out()).contains("1 too_large");
    assertThat(run(WINDOWS).succeeded().out())
        .contains("Computed 0 diagrams", "30 unchanged, 1 stale removed.");
  }

  @Test
  void theFailureOfAFileGoesOnceItsDatasetsCanBeRead() throws IOException {
    Files.createDirectories(folder.resolve("in"));
    Files.writeString(folder.resolve("in/a.csv"), "name,x\np,0\n");
    Files.writeString(folder.resolve("in/b.csv"), "title,x\nq,0\n");
    assertThat(run("--id", "name").out()).contains("1 ok, 1 invalid", "b.csv", "title, x");

    Files.writeString(folder.resolve("in/b.csv"), "name,x\nq,0\n");
    run("--id", "name").succeeded();

    assertThat(query("SELECT dataset_id, status FROM diagrams ORDER BY 1"))
        .containsExactly("p ok", "q ok");
  }

  @Test
  void imageFilesSettleTheKindThatTheTablesRecord() throws IOException {
    Path picture = Files.createDirectories(folder.resolve("in")).resolve("a.png");
    ImageIO.write(new BufferedImage(3, 3, BufferedImage.TYPE_BYTE_GRAY), "png", picture.toFile());
    run().succeeded();

    assertThat(query("SELECT settings['kind'], settings['filtration'] FROM runs"))
        .containsExactly("image sublevel");
    assertThat(run().succeeded().out()).contains("1 unchanged");
    assertThat(run("--kind", "image").succeeded().out()).contains("1 unchanged");
  }

  @Test
  void aDryRunWritesNothing() throws IOException {
    series("long.txt", 5000, 1);
    series("empty.txt", 0, 1);

    Outcome run = run("--dry-run", "--max-dim", 2, "--memory-limit", "1m").succeeded();

    assertThat(run.out())
        .contains("2 datasets", "long.txt, 5,000 points", "1 diagram may not fit", "empty.txt")
        .contains("Suggestions, from a sample:");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aDryRunCountsOnlyTheEdgesWithinTheThreshold() throws IOException {
    Files.createDirectories(folder.resolve("in"));
    Files.write(
        folder.resolve("in/line.txt"), IntStream.range(0, 5000).mapToObj(x -> "" + x).toList());
    // Euclidean points on a line would rank no edges at all.
    List<Object> limited =
        List.of("--dry-run", "--metric", "manhattan", "--memory-limit", "20m", "--threshold");

    // 50,000 edges fit, and 4.5 million do not.
    assertThat(run(limited, 10).succeeded().out()).contains("Memory").doesNotContain("may not fit");
    assertThat(run(limited, 1000).succeeded().out()).contains("1 diagram may not fit");
  }

  @Test
  void aLongRunSavesInNamedBatchesAndComputesEachDiagramOnce()
      throws IOException, TimeoutException {
    series("long.txt", 1601, 1);
    Stages stages = new Stages();
    SparkContext context = TestSpark.session().sparkContext();
    context.addSparkListener(stages);
    try {
      run("--kind", "series", "--window", 100, "--stride", 1, "--save-every", "1ms").succeeded();
      context.listenerBus().waitUntilEmpty(60_000);
    } finally {
      context.removeSparkListener(stages);
    }

    assertThat(stages.names)
        .contains("redzed: read the input", "redzed: plan", "redzed: compute and save batch 2");
    assertThat(stages.counters).containsEntry("redzed: diagrams ok", "1502");
    assertThat(query("SELECT count(*), count(DISTINCT window_index) FROM diagrams"))
        .containsExactly("1502 1502");
  }

  private Outcome run(Object... options) {
    return Cli.run(
        "run",
        "--input",
        folder.resolve("in"),
        "--output",
        folder.resolve("out"),
        List.of(options));
  }

  private List<String> query(String sql) {
    return Duck.query(folder.resolve("out"), sql);
  }

  private void series(String file, int length, double scale) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("in")).resolve(file),
        IntStream.range(0, length)
            .mapToObj(t -> scale * Math.sin(t * t) + "\n")
            .collect(Collectors.joining()));
  }

  /** What Spark's UI would show. */
  private static final class Stages extends SparkListener {
    final Queue<String> names = new ConcurrentLinkedQueue<>();
    final Map<String, String> counters = new ConcurrentHashMap<>();

    @Override
    public void onStageCompleted(SparkListenerStageCompleted stage) {
      names.add(stage.stageInfo().name());
      stage
          .stageInfo()
          .accumulables()
          .values()
          .foreach(counter -> counters.put(counter.name().get(), counter.value().get().toString()));
    }
  }
}
