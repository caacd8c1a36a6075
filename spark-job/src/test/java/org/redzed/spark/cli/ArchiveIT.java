package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.Launcher;
import org.redzed.spark.testing.Outcome;
import org.redzed.testing.Prerequisites;

/** The release archive, unpacked in a folder with an awkward name, and used as the README says. */
class ArchiveIT {
  private static Path home;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws IOException {
    Path archive;
    try (Stream<Path> built = Files.list(Launcher.jar().getParent())) {
      archive = built.filter(file -> file.toString().endsWith(".tar.gz")).findAny().orElse(null);
    }
    Prerequisites.require(archive != null, "a build with -Dquick makes no archive");
    home = Files.createDirectory(folder.resolve("my tools"));
    Launcher.run(Launcher.process("tar", "-xzf", archive, "--strip-components=1", "-C", home))
        .succeeded();
  }

  @Test
  void theReadmesCommandsPrintWhatItShows() throws IOException {
    String readme = Files.readString(home.resolve("README.md"));
    List<String> commands =
        Pattern.compile("(?m)^bin/redzed (.*\\\\\n)*.*$")
            .matcher(readme)
            .results()
            .map(match -> match.group())
            .toList();
    assertThat(commands).anyMatch(command -> command.startsWith("bin/redzed run"));

    for (String command : commands) {
      Outcome outcome = Launcher.run(inHome("bash", "-c", command)).succeeded();
      assertThat(outcome.err())
          .as(command)
          .doesNotContain(" WARN ", " INFO ", "log4j", "\tat ", "incubator");
      if (command.startsWith("bin/redzed sql")) {
        assertThat(readme).contains(outcome.out());
      }
    }
    assertThat(home.resolve("out/shapes/bars")).isNotEmptyDirectory();
    assertThat(home.resolve("spark-warehouse")).doesNotExist();
  }

  @Test
  void runsOnTheSparkThatSparkHomeNames() {
    ProcessBuilder process =
        inHome(
            home.resolve("bin/redzed"), "run", "--config", "conf/point-clouds.conf", "--verbose");
    process.environment().put("SPARK_HOME", Launcher.sparkHome(Launcher.SPARK_3).toString());
    process.environment().put("REDZED_CLASS_ARCHIVE", "off");
    assertThat(Launcher.run(process).succeeded().err())
        .contains("Running Spark version " + Launcher.SPARK_3);
    assertThat(home.resolve("out/point-clouds/bars")).isNotEmptyDirectory();
  }

  @Test
  void helpAndTheVectorKernelsNeedNoSpark() {
    assertThat(Launcher.run(inHome(home.resolve("bin/redzed"), "run", "--help")).succeeded().out())
        .contains("--max-dim");
    assertThat(Launcher.run(inHome(home.resolve("bin/redzed"), "--version")).succeeded().out())
        .matches("(?s)redzed \\d+\\.\\d+.*vector kernels.*");
  }

  @Test
  void everyLinkInTheManualLeadsToAFileOfTheArchive() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        Pattern.compile("\\]\\((?!https?:)([^)#]+)")
            .matcher(Files.readString(page))
            .results()
            .forEach(
                link -> assertThat(page.resolveSibling(link.group(1))).as("in " + page).exists());
      }
    }
    assertThat(home.resolve("examples/nightly-update/run.sh")).isExecutable();
  }

  @Test
  void theJarHoldsOnlyOurPackagesAndTheNoticesOfWhatItBundles() throws IOException {
    try (ZipFile jar = new ZipFile(Launcher.jar().toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .contains("META-INF/licenses/NOTICE.txt", "META-INF/licenses/Apache-2.0.txt")
          .filteredOn(name -> name.endsWith(".class"))
          .allMatch(name -> name.startsWith("org/redzed/"));
    }
  }

  @Test
  void minimisingDroppedNoClassThatTheJarNeeds() {
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report);
    ToolProvider.findFirst("jdeps")
        .orElseThrow()
        .run(out, out, "-verbose:class", "-filter:none", Launcher.jar().toString());
    assertThat(report.toString().lines().filter(line -> line.endsWith("not found")))
        .anyMatch(line -> line.matches(".*-> org\\.apache\\.spark\\..*"))
        .noneMatch(line -> line.matches(".*-> (org\\.redzed|it\\.unimi|picocli)\\..*"));
  }

  private static ProcessBuilder inHome(Object... command) {
    return Launcher.process(command).directory(home.toFile());
  }
}
