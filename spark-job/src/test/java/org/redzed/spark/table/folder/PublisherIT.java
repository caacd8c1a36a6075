package org.redzed.spark.table.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.redzed.spark.table.Runs.diagrams;
import static org.redzed.spark.testing.Duck.query;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.table.Folders;
import org.redzed.spark.table.Manifest;
import org.redzed.spark.table.Runs;
import org.redzed.spark.table.WatchedFileSystem;
import org.redzed.spark.testing.TestSpark;

/**
 * A copy of the output, taken just before a file operation, is what a kill at that moment leaves.
 * These tests take one before every operation of a run, and recover each.
 */
class PublisherIT {
  private static final String NOTHING = "nothing";

  private final SparkSession spark = TestSpark.session();
  @TempDir Path temporary;
  private Path out;
  private Runs runs;
  private int copies;

  @BeforeEach
  void watchAFolder() throws IOException {
    WatchedFileSystem.register(spark);
    out = Files.createDirectory(temporary.resolve("out"));
    runs = Runs.into(spark, WatchedFileSystem.uri(out));
  }

  @AfterEach
  void stopWatching() {
    WatchedFileSystem.watcher = WatchedFileSystem.IDLE;
  }

  @Test
  void aFirstRunKeepsEachBatch() throws IOException {
    assertThat(
            statesAfterKills(
                () ->
                    runs.run(
                        output -> {
                          runs.commit(output, "a=1", "b=2");
                          runs.commit(output, "c=1");
                        })))
        .containsExactly(
            NOTHING,
            "[a=1, b=2] runs [1 false]",
            "[a=1, b=2, c=1] runs [1 false]",
            "[a=1, b=2, c=1] runs [1 true]");
  }

  @Test
  void anUpdateThatWidensReplacesAndRemoves() throws IOException {
    runs.store("a=1", "b=1", "c=1", "d=1");
    Runs wider = runs.withLabel("long");

    assertThat(
            statesAfterKills(
                () ->
                    wider.run(
                        output -> {
                          wider.commit(output, "a=2", "e=1");
                          wider.remove(output, "c");
                        })))
        .containsExactly(
            "[a=1, b=1, c=1, d=1] runs [1 true]",
            "[a=2, b=1, c=1, d=1, e=1] runs [1 true, 1 false]",
            "[a=2, b=1, d=1, e=1] runs [1 true, 1 false]",
            "[a=2, b=1, d=1, e=1] runs [1 true, 1 true]");
  }

  @Test
  void aCompaction() throws IOException {
    runs.run(output -> "abcdefghi".chars().forEach(id -> runs.commit(output, (char) id + "=1")));
    List<String> all = diagrams(out);

    assertThat(statesAfterKills(runs::store))
        .containsExactly(all + " runs [1 true]", all + " runs [1 true, 1 true]");
    assertThat(Folders.names(out.resolve("bars"))).hasSize(1);
  }

  @Test
  void anOverwriteIsAllOrNothing() throws IOException {
    runs.store("a=1", "b=1");
    Runs overwrite = runs.withSettings(Map.of("max-dim", "2")).overwriting();

    assertThat(statesAfterKills(() -> overwrite.store("b=2", "c=2")))
        .containsExactly("[a=1, b=1] runs [1 true]", "[b=2, c=2] runs [2 true]");
  }

  @Test
  void aRecoveryAfterAFailedCommit() throws IOException {
    runs.store("a=1", "b=1", "c=1");
    WatchedFileSystem.failBefore("rename .*/out/bars/.*");
    assertThatThrownBy(() -> runs.store("b=2")).hasMessageContainingAll("cannot move", "no space");

    assertThat(statesAfterKills(() -> recover(out)))
        .containsExactly("[a=1, b=2, c=1] runs [1 true, 1 false]");
  }

  @Test
  void filesThatTheDriverCannotSeeAreNotCommitted() {
    // The task has its file open, so it notices nothing.
    WatchedFileSystem.watcher =
        change -> {
          if (change.matches("create .*/staged-[0-9]+/bars/.*")) {
            Files.delete(Path.of(change.replaceFirst("create watched:(.*)/bars/", "$1/diagrams/")));
          }
        };
    assertThatThrownBy(() -> runs.store("a=1")).hasMessageContaining("that all machines share");
    stopWatching();

    runs.store("b=1");

    assertThat(diagrams(out)).containsExactly("b=1");
  }

  /** An NFS client remembers that a name was missing, and would not see an executor's files. */
  @Test
  void noFolderThatWasDeletedIsMadeAgain() {
    List<String> deleted = new ArrayList<>();
    List<String> madeAgain = new ArrayList<>();
    WatchedFileSystem.watcher =
        change -> {
          String path = change.substring(change.indexOf(' ') + 1);
          if (change.startsWith("delete ")) {
            deleted.add(path + "/");
          } else if (deleted.stream().anyMatch(path::startsWith)) {
            madeAgain.add(path);
          }
        };

    runs.run(output -> List.of("a=1", "b=1").forEach(batch -> runs.commit(output, batch)));

    assertThat(deleted).anyMatch(path -> path.contains("/staged"));
    assertThat(madeAgain).isEmpty();
  }

  /** What recovery makes of a kill before each operation, in order and without repeats. */
  private List<String> statesAfterKills(Runnable run) throws IOException {
    List<Path> kills = new ArrayList<>();
    Thread driver = Thread.currentThread();
    WatchedFileSystem.watcher =
        change -> {
          if (Thread.currentThread() == driver) {
            kills.add(temporary.resolve("kill-" + copies++));
            Folders.copy(out, kills.get(kills.size() - 1));
          }
        };
    run.run();
    stopWatching();
    List<String> states = new ArrayList<>();
    for (Path killed : kills) {
      Folders.expireLeases(killed);
      recover(killed);
      String state = describe(killed);
      if (states.isEmpty() || !states.get(states.size() - 1).equals(state)) {
        states.add(state);
      }
    }
    return states;
  }

  private void recover(Path output) {
    OutputFolder folder = new OutputFolder(spark, WatchedFileSystem.uri(output));
    folder.checkOursOrEmpty();
    RunLock lock =
        RunLock.acquire(
            folder, "next-" + copies++, Claimant.thisProcess("app"), Duration.ofHours(1));
    try (Publisher publisher = new Publisher(spark, folder, lock)) {
      publisher.recover();
    }
    folder.checkTables(folder.manifest());
    assertThat(output.resolve("_redzed/work")).isEmptyDirectory();
  }

  private String describe(Path output) {
    OutputFolder folder = new OutputFolder(spark, output.toString());
    if (folder.manifest().isEmpty()) {
      return NOTHING;
    }
    assertThat(ManifestFiles.in(folder.storage(), folder.internal())).hasSize(1);
    Manifest manifest = folder.manifest().orElseThrow();
    assertThat(
            query(
                output,
                "SELECT DISTINCT type FROM parquet_schema('"
                    + output
                    + "/diagrams/*.parquet') WHERE name = 'the size'"))
        .containsExactly(manifest.labelsType().contains("long") ? "INT64" : "INT32");
    List<String> recorded =
        query(
            output,
            "SELECT settings['max-dim'], finished_at NOTNULL FROM runs ORDER BY started_at");
    assertThat(recorded).allMatch(run -> run.startsWith(manifest.settings().get("max-dim")));
    return diagrams(output) + " runs " + recorded;
  }
}
