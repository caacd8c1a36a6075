package org.redzed.spark.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redzed.spark.table.SeriesInput.contents;
import static org.redzed.spark.testing.Duck.query;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.Launcher;
import org.redzed.spark.testing.Outcome;

/**
 * Kills drivers on a real cluster, in every kind of commit and before every step of one, and then
 * an executor. Each run starts on what the last has left. A copy of what each kill leaves is also
 * completed apart, and must equal an undisturbed run.
 */
class CrashIT {
  private static final String BATCH = "Output.commit";
  private static final String REMOVAL = "Output.remove";
  private static final String RUN_RECORD = "Output.finish";
  private static final String COMPACTION = "FolderStore.compact";
  private static final String OVERWRITE = "FolderStore.installOverwrite";
  private static final String REPLAY = "Publisher.replay";
  private static final String RELEASE = "RunLock.close";
  private static final String TASK = "PairWriter.write";

  private static final String KEYS = "SELECT dataset_id, window_index FROM diagrams";

  @TempDir Path folder;
  private Path out;
  private SeriesInput input;
  private StandaloneCluster cluster;
  private List<String> options = List.of();
  private List<List<String>> undisturbed;

  @BeforeEach
  void startTheCluster() throws IOException, InterruptedException {
    out = folder.resolve("out");
    input = new SeriesInput(folder.resolve("input"));
    cluster = new StandaloneCluster(folder.resolve("cluster"));
    cluster.start();
  }

  @AfterEach
  void stopTheCluster() {
    cluster.close();
  }

  @Test
  void killsAtEveryStepEndInTheTablesOfAnUndisturbedRun() throws IOException {
    aFirstBatch();
    anUpdateThatReplacesAndRemoves();
    theEndOfARun();
    anOverwrite();
    anExecutor();
  }

  private void aFirstBatch() throws IOException {
    input.write("changes", 1, 5);
    input.write("shrinks", 2, 5);
    input.write("stays", 3, 5);
    undisturbed = input.undisturbed();

    killDriver(BATCH, "rename .*/out/bars/.*", true);
    killDriver(REPLAY, "rename .*/out/diagrams/.*", true);
    killDriver(REPLAY, "rename .*/out/runs/.*", true);
    assertThat(query(out, KEYS)).hasSize(15);
  }

  private void anUpdateThatReplacesAndRemoves() throws IOException {
    List<String> keys = query(out, KEYS);
    input.write("changes", 4, 10);
    input.write("shrinks", 2, 2);
    undisturbed = input.undisturbed();

    killDriver(BATCH, "rename .*/journal.json", false);
    assertThat(query(out, KEYS)).containsExactlyInAnyOrderElementsOf(keys);
    killDriver(BATCH, "delete .*/out/diagrams/.*", true);
    assertThat(query(out, KEYS)).containsAll(keys).hasSizeGreaterThan(20);
    killDriver(REPLAY, "delete .*/out/bars/.*", true);
    killDriver(REPLAY, "delete .*/journal.json", true);
    assertThat(query(out, KEYS)).containsAll(keys).hasSize(20).doesNotHaveDuplicates();
    killDriver(REMOVAL, "delete .*/out/diagrams/.*", true);
  }

  private void theEndOfARun() throws IOException {
    // A compaction is due with more than eight small pairs.
    for (int day = 0; Folders.names(out.resolve("diagrams")).size() <= 8; day++) {
      input.write("day" + day, 10 + day, 2);
      Cli.run(input.run(out)).succeeded();
    }
    int stored = query(out, KEYS).size();
    input.write("arrives", 5, 4);
    undisturbed = input.undisturbed();

    killDriver(RUN_RECORD, "delete .*/out/runs/.*", true);
    killDriver(COMPACTION, "rename .*/out/diagrams/.*", true);
    killDriver(RELEASE, "delete .*/claim.json", false);

    assertThat(contents(out)).isEqualTo(undisturbed);
    assertThat(Folders.names(out.resolve("diagrams"))).hasSize(1);
    // No run computed what a killed one had committed.
    assertThat(query(out, "SELECT counts['ok'], counts['unchanged'] FROM runs ORDER BY started_at"))
        .startsWith("null null", "null null")
        .endsWith("4 " + stored, "0 " + (stored + 4), "0 " + (stored + 4));
  }

  private void anOverwrite() throws IOException {
    List<List<String>> old = undisturbed;
    options = List.of("--embed-dim", "2", "--mode", "overwrite");
    undisturbed = input.undisturbed(options);

    killDriver(BATCH, "rename .*/overwrite-.*/diagrams/.*", true);
    assertThat(contents(out)).isEqualTo(old).isNotEqualTo(undisturbed);
    killDriver(OVERWRITE, "delete .*/out/diagrams/.*", true);
  }

  private void anExecutor() throws IOException {
    input.write("last", 6, 10);
    options = List.of("--embed-dim", "2");
    undisturbed = input.undisturbed(options);

    submit(2, TASK, "create .*/staged-[0-9]+/bars/.*-\\d+-\\d+.parquet").succeeded();

    assertComplete(out, "after the loss of an executor");
  }

  private void killDriver(String within, String before, boolean leavesJournal) throws IOException {
    String kill = "a kill in %s before %s".formatted(within, before);
    Outcome outcome = submit(1, within, before);
    assertThat(outcome.status())
        .as("%s%n%s", kill, outcome.err())
        .isEqualTo(KillingFileSystem.STATUS);
    assertThat(Folders.walk(out).stream().filter(file -> file.endsWith("journal.json")))
        .as(kill)
        .hasSize(leavesJournal ? 1 : 0);

    Path copy = Files.createTempDirectory(folder, "copy").resolve("out");
    Folders.copy(out, copy);
    Cli.run(input.run(copy, options)).succeeded();
    assertComplete(copy, "after " + kill);
  }

  private void assertComplete(Path output, String when) {
    assertThat(contents(output)).as(when).isEqualTo(undisturbed);
    assertThat(query(output, "SELECT run_id FROM runs"))
        .as(when)
        .doesNotHaveDuplicates()
        .containsAll(query(output, "SELECT run_id FROM diagrams"));
    assertThat(output.resolve("_redzed/work")).as(when).isEmptyDirectory();
    assertThat(Folders.names(output.resolve("_redzed")))
        .as(when)
        .filteredOn(name -> !name.startsWith("inputs-"))
        .hasSize(2);
  }

  /** Asserts that a process died at the step. */
  private Outcome submit(int executors, String within, String before) throws IOException {
    Path marker = Files.createTempDirectory(folder, "kill").resolve("step");
    List<String> settings = new ArrayList<>(KillingFileSystem.settings(within, before, marker));
    settings.add("spark.cores.max=" + executors);
    settings.add("spark.local.dir=" + marker.getParent());
    Outcome outcome =
        Launcher.run(cluster.submit(settings, input.run(WatchedFileSystem.uri(out), options)));
    assertThat(marker)
        .as("a kill in %s before %s%n%s", within, before, outcome.err())
        .content()
        .matches(before);
    return outcome;
  }
}
