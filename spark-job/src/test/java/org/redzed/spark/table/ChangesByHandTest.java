package org.redzed.spark.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.redzed.spark.table.Runs.diagrams;
import static org.redzed.spark.testing.Duck.query;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redzed.spark.runtime.SessionSettings;
import org.redzed.spark.testing.Cli;

/** Outputs whose files someone has deleted, damaged or restored. */
class ChangesByHandTest extends OutputFixture {
  @Test
  void deletedFilesAreMadeGood() throws IOException {
    runs.store("a=1", "b=2");
    List<String> pairs = Folders.names(out.resolve("diagrams"));
    Files.delete(out.resolve("diagrams").resolve(pairs.get(0)));
    Files.delete(out.resolve("bars").resolve(pairs.get(1)));
    List<String> left = query(out, "SELECT dataset_id || '=' || len(bars) FROM diagrams");

    runs.store();

    assertThat(diagrams(out)).hasSize(1).isEqualTo(left);
  }

  @Test
  void diagramsThatABackupBroughtBackBesideTheirSuccessorsAreReplaced() throws IOException {
    SeriesInput input = new SeriesInput(out.resolve("input"));
    Path tables = out.resolve("tables");
    Path backup = out.resolve("backup");
    input.write("a", 1, 3);
    Cli.run(input.run(tables)).succeeded();
    Folders.copy(tables, backup);
    input.write("a", 2, 2);
    Cli.run(input.run(tables)).succeeded();
    for (String table : List.of("diagrams", "bars")) {
      for (String name : Folders.names(backup.resolve(table))) {
        Files.copy(backup.resolve(table).resolve(name), tables.resolve(table).resolve(name));
      }
    }
    input.write("a", 1, 1);

    Cli.run(input.run(tables)).succeeded();

    assertThat(SeriesInput.contents(tables)).isEqualTo(input.undisturbed());
  }

  @Test
  void aDamagedFileStopsTheRunEvenIfTheSessionSkipsSuchFiles() throws IOException {
    runs.store("a=1");
    Path file = out.resolve("diagrams").resolve(Folders.names(out.resolve("diagrams")).get(0));
    Files.writeString(file, "no longer Parquet");

    SessionSettings.run(
        spark,
        Map.of("spark.sql.files.ignoreCorruptFiles", "true"),
        () -> assertThatThrownBy(runs::store).hasMessageContainingAll(file + ";", "delete it"));

    Files.delete(file);
    runs.store("a=2");
    assertThat(diagrams(out)).containsExactly("a=2");
  }

  @Test
  void aChangedByteFailsItsPagesChecksum() throws IOException {
    runs.store("needle=1");
    Path file = out.resolve("diagrams").resolve(Folders.names(out.resolve("diagrams")).get(0));
    String bytes = Files.readString(file, ISO_8859_1);
    Files.writeString(file, bytes.replaceFirst("needle", "noodle"), ISO_8859_1);

    assertThatThrownBy(runs::store)
        .hasMessageContaining("cannot read " + file)
        .hasStackTraceContaining("checksum");
  }

  @Test
  void aDamagedOrMissingManifestIsNamed() throws IOException {
    runs.store("a=1");
    Path manifest = out.resolve("_redzed").resolve(Folders.names(out.resolve("_redzed")).get(0));

    Files.writeString(manifest, "{");
    assertThatThrownBy(runs::open).hasMessageContaining(manifest + ": it is damaged; restore it");
    Folders.delete(manifest.getParent());
    assertThatThrownBy(runs::open).hasMessageContaining("holds tables but no _redzed folder");
  }

  @ParameterizedTest
  @CsvSource({"staged, the file is gone", "journal.json, cannot read"})
  void aJournalThatCannotBeReplayedNamesARemedyThatWorks(String harmed, String cause)
      throws IOException {
    runs.store("a=1", "b=1");
    WatchedFileSystem.register(spark);
    WatchedFileSystem.failBefore("rename .*/diagrams/.*");
    try {
      assertThatThrownBy(() -> Runs.into(spark, WatchedFileSystem.uri(out)).store("b=2"))
          .hasMessageContaining("no space");
    } finally {
      WatchedFileSystem.watcher = WatchedFileSystem.IDLE;
    }
    Path work = out.resolve("_redzed/work");
    Path dead = work.resolve(Folders.names(work).get(0));
    Path victim =
        dead.resolve(
            Folders.names(dead).stream()
                .filter(name -> name.startsWith(harmed))
                .findFirst()
                .orElseThrow());
    Folders.delete(victim);
    Files.createFile(victim);

    assertThatIllegalStateException()
        .isThrownBy(runs::open)
        .withMessageContainingAll(cause, "delete " + dead + " and run with --mode overwrite");

    Folders.delete(dead);
    runs.overwriting().store("a=1", "b=2");
    assertThat(diagrams(out)).containsExactly("a=1", "b=2");
  }
}
