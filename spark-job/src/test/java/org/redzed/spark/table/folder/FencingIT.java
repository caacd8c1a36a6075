package org.redzed.spark.table.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.redzed.spark.table.Runs.diagrams;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redzed.spark.table.Folders;
import org.redzed.spark.table.OutputBusyException;
import org.redzed.spark.table.OutputFixture;
import org.redzed.spark.table.Runs;
import org.redzed.spark.table.WatchedFileSystem;

/** A run stands still at some step, and wakes after a second has come and gone. */
class FencingIT extends OutputFixture {
  @BeforeEach
  void storeTwo() {
    WatchedFileSystem.register(spark);
    runs.store("a=1", "b=1");
  }

  @AfterEach
  void stopWatching() {
    WatchedFileSystem.watcher = WatchedFileSystem.IDLE;
  }

  @ParameterizedTest
  @CsvSource({
    "create .*/permit, b=1",
    "create .*/draft.json, b=1",
    "rename .*/journal.json, b=1",
    "rename .*/diagrams/.*, b=2",
    "delete .*/bars/.*, b=2"
  })
  void itCannotHarmItsSuccessor(String step, String expected) {
    WatchedFileSystem.freezeBefore(step, out, change -> runs.store("a=3"));

    assertStopsAndLeaves("a=3", expected);
  }

  /** An object store has read the draft, and lands its copy late. Staged files outlive a sweep. */
  @Test
  void aJournalThatAppearsAfterTheSuccessorHasLookedIsVoid() {
    WatchedFileSystem.freezeBefore(
        "rename .*/journal.json",
        out,
        change -> {
          Path work = Path.of(change.substring(change.indexOf('/'))).getParent();
          Path copy = out.resolve("in flight");
          Folders.copy(work, copy);
          runs.store("c=3");
          Files.createDirectory(work);
          Files.move(copy.resolve("draft.json"), work.resolve("draft.json"));
          for (String name : Folders.names(copy)) {
            if (name.startsWith("staged")) {
              Files.move(copy.resolve(name), work.resolve(name));
            }
          }
        });

    assertStopsAndLeaves("a=1", "b=1", "c=3");
  }

  private void assertStopsAndLeaves(String... expected) {
    assertThatExceptionOfType(OutputBusyException.class)
        .isThrownBy(() -> Runs.into(spark, WatchedFileSystem.uri(out)).store("a=2", "b=2"))
        .withMessageContaining("another run took over");

    assertThat(diagrams(out)).containsExactly(expected);
    runs.store();
    assertThat(diagrams(out)).containsExactly(expected);
    assertThat(out.resolve("_redzed/work")).isEmptyDirectory();
  }
}
