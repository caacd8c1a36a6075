package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.redzed.spark.testing.Cli;
import org.redzed.testing.Prerequisites;

/** Periodic alpha filtrations of whole files, through the commands. */
class CrystalsTest {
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
