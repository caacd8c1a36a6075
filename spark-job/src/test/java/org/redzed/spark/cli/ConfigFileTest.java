package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.Outcome;
import org.redzed.testing.Prerequisites;

class ConfigFileTest {
  @TempDir Path folder;

  @Test
  void flagsWinOverTheFile() throws IOException {
    Path file = write("points = 3\nseed = 5\n");
    assertThat(Cli.run("generate", "noisy-sphere", "--config", file, "--points=7").succeeded())
        .isEqualTo(Cli.run("generate", "noisy-sphere", "--points", 7, "--seed", 5));
  }

  @Test
  void namesMayRepeatAndValuesAreLiteral() throws IOException {
    Path file = write("# note\ninput = C:\\a#b\n\n--input='c d'\ncycles\nconf = k=v\n");
    assertThat(
            ConfigFile.expand(
                Main.commandLine(), List.of("run", "--config=" + file, "--conf", "k=w")))
        .containsExactly(
            "run",
            "--input=C:\\a#b",
            "--input=c d",
            "--cycles",
            "--conf=k=v",
            "--config=" + file,
            "--conf",
            "k=w");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsAFileThatWindowsSaved(String encoding) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("job.conf"), "\uFEFFpoints = 3\r\n", Charset.forName(encoding));
    assertThat(Cli.run("generate", "noisy-sphere", "--config", file).out().lines()).hasSize(4);
  }

  @ParameterizedTest
  @CsvSource({
    "pionts = 3, line 2: 'pionts'",
    "points, line 2: --points needs",
    "config = x, line 2"
  })
  void aWrongLineIsNamed(String line, String message) throws IOException {
    Outcome outcome = Cli.run("generate", "noisy-sphere", "--config", write("seed = 1\n" + line));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("job.conf", message);
  }

  @Test
  void aJobsFileAlsoServesDiagram() {
    Path root = Prerequisites.root();
    Outcome outcome =
        Cli.run(
            "diagram",
            root.resolve("examples/shapes.csv"),
            "--config",
            root.resolve("conf/point-clouds.conf"),
            "--sample",
            60,
            "--print",
            "csv");
    assertThat(outcome.succeeded().out()).contains("\nsphere,0,0,2,");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("job.conf"), text);
  }
}
