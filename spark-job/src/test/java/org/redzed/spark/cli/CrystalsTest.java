package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.ExampleScripts;
import org.redzed.testing.Prerequisites;

/** Periodic alpha filtrations of whole files, through the commands. */
class CrystalsTest {
  @TempDir Path folder;

  @Test
  void theExampleFindsEachPoreAtItsSize() throws Exception {
    List<List<String>> pores = new ExampleScripts(folder).answerOf("crystal-pores");
    assertThat(pores).extracting(row -> row.get(0)).containsExactly("1", "2", "2");
    // The nearest atoms that are left are the root of 8, or 2, half cubes from a pore's centre.
    double[] diameters = {3.6 * Math.sqrt(8), 3.6 * Math.sqrt(8), 3.6 * 2};
    assertThat(pores.stream().mapToDouble(row -> Double.parseDouble(row.get(1))).toArray())
        .containsExactly(diameters, within(0.11));
  }

  @Test
  void eachFrameOfSilicaIsATorus() {
    Path silica = Prerequisites.shared("data/crystals/example-SiO2-1008at.xyz");
    Object[] command = {
      "diagram",
      silica,
      "--filtration",
      "alpha",
      "--periodic",
      "cell",
      "--radii",
      "vdw",
      "--max-dim",
      2,
      "--min-persistence",
      99,
      "--print",
      "csv"
    };
    List<String> open = Cli.run(command).succeeded().out().lines().skip(1).toList();
    assertThat(open).hasSize(11 * (1 + 3 + 3));
  }
}
