package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redzed.spark.testing.Cli;

/** The filtrations of atoms through Spark, from a file to the stored bars. */
class FiltrationRunTest {
  // Carbons on a square of side 3, and an oxygen 7 beyond a corner: 2 from another across a wall.
  private static final String ATOMS =
      """
      5
      Lattice="12 0 0 0 40 0 0 0 40"
      C 0 0 0
      C 3 0 0
      C 0 3 0
      C 3 3 0
      O 10 0 0
      """;
  private static final String DEATHS =
      "SELECT concat(dimension, ':', round(death, 2)) FROM bars WHERE death < 99 ORDER BY dimension, death";

  @TempDir Path folder;

  // Balls of radius 1.7 that are d apart meet at the signed root of d^2 - 3.4^2.
  @ParameterizedTest
  @CsvSource({
    "--filtration discrete, 0:3.0 0:3.0 0:3.0 0:7.0",
    "--periodic cell, 0:2.0 0:3.0 0:3.0 0:3.0 1:4.24",
    "--select C --filtration alpha --radii vdw, 0:-1.6 0:-1.6 0:-1.6 1:2.54"
  })
  void optionsReachTheTasks(String options, String deaths) throws IOException {
    Path atoms = Files.writeString(folder.resolve("atoms.xyz"), ATOMS);
    Path tables = folder.resolve("tables");
    List<Object> run = new ArrayList<>(List.of("run", "--input", atoms, "--output", tables));
    run.addAll(List.of(options.split(" ")));
    Cli.run(run).succeeded();
    assertThat(Cli.run("sql", tables, DEATHS).succeeded().out().lines().skip(1).map(String::strip))
        .containsExactly(deaths.split(" "));
  }
}
