package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.Outcome;
import org.redzed.spark.testing.TestSpark;

class ClutterTest {
  private static final List<String> CLUTTER =
      List.of("README.md", "a.csv~", "~$a.xlsx", "old/a.csv.bak", "LICENSE");

  @TempDir Path folder;
  @TempDir Path output;

  @BeforeEach
  void fillTheFolder() throws IOException {
    Files.createDirectories(folder.resolve("old"));
    Files.createDirectories(folder.resolve("readme"));
    for (String name : CLUTTER) {
      Files.writeString(folder.resolve(name), "7\n");
    }
    Files.writeString(folder.resolve("a.csv"), "1\n");
    Files.writeString(folder.resolve("readme/b.csv"), "1\n");
  }

  @Test
  void diagramSkipsNotesAndBackupsAndSaysSo() {
    Outcome outcome = Cli.run("diagram", folder, "--strict").succeeded();
    assertThat(outcome.out()).contains("a.csv", "readme/b.csv").doesNotContain(CLUTTER);
    assertThat(outcome.err()).contains("skipped 5 files", "README.md", "a.csv~", "~$a.xlsx");
    assertThat(Cli.run("diagram", folder + "/a*").succeeded().err()).contains("skipped 1 file");
    assertThat(Cli.run("diagram", folder + "/*.csv").succeeded().err()).doesNotContain("skipped");
  }

  @Test
  void aFileThatIsAskedForIsRead() {
    assertThat(Cli.run("diagram", folder.resolve("a.csv~")).succeeded().err())
        .doesNotContain("skipped");
    assertThat(Cli.run("diagram", folder + "/*/*.bak").succeeded().err()).doesNotContain("skipped");
    assertThat(Cli.run("diagram", folder.resolve("old")).err()).contains("a.csv.bak");
  }

  @Test
  void runSkipsThemToo() {
    Outcome outcome = Cli.run("run", "--input", folder, "--output", output).succeeded();
    assertThat(outcome.err()).contains("skipped 5 files", "README.md");
    assertThat(TestSpark.session().read().parquet(output + "/diagrams").collectAsList())
        .map(row -> row.<String>getAs("dataset_id"))
        .containsExactlyInAnyOrder("a.csv", "readme/b.csv");
  }
}
