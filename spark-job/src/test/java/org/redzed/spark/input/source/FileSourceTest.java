package org.redzed.spark.input.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.GuardedFileSystem;
import org.redzed.spark.testing.Outcome;
import org.redzed.spark.testing.RunFolder;

/** Which files are input, and what their folders mean. */
class FileSourceTest {
  private static final String COUNTS = "SELECT dataset_id, point_count FROM diagrams ORDER BY 1";
  private static final String POINTS = "SELECT 'p' AS id, i AS x FROM range(3) r(i)";

  private RunFolder folder;

  @BeforeEach
  void enter(@TempDir Path path) {
    folder = new RunFolder(path);
  }

  @Test
  void runListsNamesInAnyEncodingDanglingLinksAndLoopsAsDiagramDoes() throws IOException {
    Path in = folder.file("in/plain.csv").getParent();
    for (String name : List.of("plain.csv", "z%C3%BCrich.csv", "b%E2le.csv")) {
      Files.writeString(Path.of(URI.create(in.toUri() + name)), "0\n1\n");
    }
    Files.createSymbolicLink(in.resolve("latest"), Path.of("."));
    assertThat(Cli.run("diagram", in).succeeded().out()).contains("b%E2le.csv", "zürich.csv");
    Files.createSymbolicLink(in.resolve("gone.csv"), Path.of("nowhere"));

    assertThat(folder.run("in").status()).isEqualTo(3);

    assertThat(folder.query(COUNTS))
        .containsExactly("b%E2le.csv 2", "gone.csv null", "plain.csv 2", "zürich.csv 2");
  }

  @Test
  void linksDoNotDoubleTheRowsOfAnId() throws IOException {
    folder.parquet("in/day1/a.parquet", POINTS);
    Files.createSymbolicLink(folder.file("in/current"), Path.of("day1"));
    Files.createSymbolicLink(folder.file("in/loop"), Path.of("."));

    folder.run("in", "--id", "id").succeeded();

    assertThat(folder.query(COUNTS)).containsExactly("p 3");
  }

  @Test
  void aTableThatAppearsInTheLakeStopsAnUpdate() throws IOException {
    for (int file = 0; file < 4; file++) {
      folder.parquet("lake/" + file + ".parquet", POINTS.replace("'p'", "'p" + file + "'"));
    }
    folder.run("lake", "--id", "id").succeeded();
    folder.parquet("lake/pts/a.parquet", POINTS);
    folder.write("lake/pts/_delta_log/00000000000000000000.json", "{}");

    Outcome update = folder.run("lake", "--id", "id");

    assertThat(update.status()).isEqualTo(2);
    assertThat(update.err()).contains("lake/pts is a table");
  }

  @ParameterizedTest
  @CsvSource({
    "_delta_log/00000000000000000000.json, delta",
    "metadata/00001-9c0e4e34-27a8-4a1c-8d2f-0d2a0c5f0b11.metadata.json, iceberg"
  })
  void aTableIsFoundAboveAnyOfItsFiles(String log, String source) throws IOException {
    folder.parquet("lake/pts/data/day=1/a.parquet", POINTS);
    folder.write("lake/pts/" + log, "{}");
    String remote = GuardedFileSystem.uri(folder.path());

    for (String input :
        List.of("lake", "lake/pts/data/*/*.parquet", "lake/pts/data/day=1/a.parquet")) {
      folder.assertRefused(
          folder.run(input, "--id", "id"), "lake/pts is a table", "spark:" + source);
      folder.assertRefused(
          Cli.run("run", "--input", remote + "/" + input, "--output", folder.file("out")),
          "lake/pts is a table");
    }
  }

  @Test
  void aPartitionThatIsTheInputIsAColumnOnlyIfAnOptionNamesIt() throws IOException {
    folder.parquet("d/day=11/hour=5/a.parquet", POINTS);

    Outcome run = folder.run("d/day=11/hour=5", "--id", "id", "--keep", "day").succeeded();

    assertThat(run.err()).contains("columns used: x" + System.lineSeparator());
    assertThat(folder.query("SELECT labels.day, point_count FROM diagrams"))
        .containsExactly("11 3");
  }

  @Test
  void embeddingsInSeveralFilesAreOneCloudByName() throws IOException {
    for (int part = 0; part < 2; part++) {
      folder.parquet(
          "e/" + part + ".parquet",
          "SELECT 'w' || i AS word, [i, 1.0]::FLOAT[] AS e FROM range(%d, %d) r(i)"
              .formatted(3 * part, 3 * part + 3));
    }

    assertThat(folder.run("e", "--id", "word", "--dry-run").succeeded().err())
        .contains("warning: --id makes each row a dataset of one point", "--dataset");
    folder.run("e", "--dataset", "words").succeeded();

    assertThat(folder.query(COUNTS)).containsExactly("words 6");
  }
}
