package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.Duck;
import org.redzed.spark.testing.Launcher;
import org.redzed.spark.testing.Outcome;
import org.redzed.testing.Prerequisites;

/** The file formats and pipes through bin/redzed, whose jar has its libraries cut and relocated. */
class PackagedFormatsIT {
  // The longest edge of the shortest tree through the points of write_files.py.
  private static final double LAST_DEATH = Math.hypot(2, 4 - 1.0 / 3);
  private static final String POINTS = "0.1 2\n3 4\n5 0.3333333333333333\n";
  private static final String CIF =
      "data_a\nloop_\n_atom_site.Cartn_z\n_atom_site.Cartn_x\n_atom_site.Cartn_y\n"
          + POINTS.replaceAll("(?m)^", "0 ");

  @TempDir Path folder;

  @Test
  void diagramAndRunReadEveryFormatThatNeedsALibrary() throws Exception {
    Path python = Prerequisites.python("openpyxl", "xlsxwriter", "h5py", "scipy");
    Path script =
        Prerequisites.root()
            .resolve("formats/src/test/resources/org/redzed/formats/write_files.py");
    Path text = Files.writeString(folder.resolve("points.txt"), POINTS);
    Files.writeString(folder.resolve("points.cif"), CIF);
    Launcher.run(Launcher.process(python, script).directory(folder.toFile())).succeeded();
    Launcher.run(Launcher.process(Prerequisites.tool("zstd"), "-q", text)).succeeded();
    Launcher.run(Launcher.process(Prerequisites.tool("bzip2"), text)).succeeded();
    List<String> names =
        List.of("cif#0", "h5", "mat", "mtx", "npz", "txt.bz2", "txt.zst", "xlsx").stream()
            .map(ending -> "points." + ending)
            .toList();
    String input = folder + "/points.*";

    assertThat(withLastDeath(input)).isEqualTo(names);
    for (String filter : List.of("gzip", "lzf")) {
      assertThat(withLastDeath(folder.resolve("stored.h5"), "--variable", filter)).hasSize(1);
    }
    Path out = folder.resolve("out");
    Launcher.run(Launcher.redzed("run", "--input", input, "--output", out)).succeeded();
    String query = "SELECT dataset_id FROM bars WHERE abs(death - %s) < 1e-6 ORDER BY 1";
    assertThat(Duck.query(out, query.formatted(LAST_DEATH))).isEqualTo(names);
  }

  @Test
  void diagramStartsSparkForJsonOnItsStandardInput() throws IOException {
    Path json = Files.writeString(folder.resolve("rows"), "{\"x\": 1}\n{\"x\": 4}\n");
    Outcome outcome =
        Launcher.run(Launcher.redzed("diagram", "-", "--print=csv").redirectInput(json.toFile()));
    assertThat(outcome.succeeded().out().lines().skip(1))
        .containsExactly("stdin,0,0,0,0.0,3.0", "stdin,0,0,0,0.0,Infinity");
  }

  @Test
  void aPipeThatClosesEndsTheCommandQuietly() throws IOException {
    // The bars are more than a pipe holds, and the last file would fail the command.
    Files.writeString(folder.resolve("a.csv"), "1\n5\n2\n".repeat(10_000));
    Files.writeString(folder.resolve("b.csv"), "x\n1\nbad\n");
    String pipe = "\"$0\" diagram \"$1\" --kind series --window 4 --stride 1 | head -n 2";
    Path redzed = Prerequisites.root().resolve("bin/redzed");
    Outcome outcome =
        Launcher.run(Launcher.process("bash", "-o", "pipefail", "-c", pipe, redzed, folder));
    assertThat(outcome.succeeded().out()).hasLineCount(2);
    assertThat(outcome.err()).doesNotContain("b.csv", "cut short");
  }

  @Test
  void theNoticeNamesEveryLibraryInTheJar() throws IOException {
    String notice = Files.readString(Prerequisites.root().resolve("licenses/NOTICE.txt"));
    try (ZipFile jar = new ZipFile(Launcher.jar().toFile())) {
      assertThat(
              jar.stream()
                  .map(ZipEntry::getName)
                  .filter(name -> name.startsWith("org/redzed/shaded/") && name.endsWith(".class"))
                  .map(name -> "org.redzed.shaded." + name.split("/", -1)[3])
                  .distinct())
          .isNotEmpty()
          .allMatch(notice::contains);
    }
  }

  /** The ids of the datasets that have the points' last death. */
  private static List<String> withLastDeath(Object... arguments) {
    Outcome outcome = Launcher.run(Launcher.redzed("diagram", List.of(arguments), "--print=csv"));
    return outcome
        .succeeded()
        .out()
        .lines()
        .skip(1)
        .map(line -> line.split(",", -1))
        .filter(cells -> Math.abs(Double.parseDouble(cells[5]) - LAST_DEATH) < 1e-6)
        .map(cells -> cells[0])
        .toList();
  }
}
