package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.Outcome;

class GenerateCommandTest {
  @Test
  void aSphereWithoutNoiseHasRadiusOne() {
    List<String> lines =
        generate("noisy-sphere --dim 3 --points 20 --noise 0").out().lines().toList();
    assertThat(lines).hasSize(21).startsWith("x0,x1,x2,x3");
    for (String line : lines.subList(1, 21)) {
      double squares =
          Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).map(x -> x * x).sum();
      assertThat(squares).isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void theSeedFixesTheDataAndNoTwoDatasetsShareAPoint() {
    String first = generate("random-euclidean --datasets 3 --seed 1").out();
    String second = generate("random-euclidean --datasets 3 --seed 2").out();
    assertThat(generate("random-euclidean --datasets 3 --seed 1").out()).isEqualTo(first);
    assertThat((first + second).lines().map(line -> line.split(",")[1]).distinct()).hasSize(601);
  }

  @ParameterizedTest
  @CsvSource({
    "random-euclidean, points, 12",
    "noisy-sphere, points, 12",
    "grid-spheres, points, 48",
    "random-distance, distance, 12"
  })
  void diagramReadsEveryFamily(String family, String kind, int points, @TempDir Path folder) {
    Path one = folder.resolve("new folder/one.csv");
    Path many = folder.resolve("many.csv");
    Cli.run("generate", family, "--points", 12, "--output", one).succeeded();
    Cli.run("generate", family, "--points", 12, "--datasets", 3, "--output", many).succeeded();

    List<String> components = List.of("--kind=" + kind, "--max-dim=0", "--print=csv");
    assertThat(Cli.run("diagram", one, components).succeeded().out().lines()).hasSize(1 + points);
    assertThat(Cli.run("diagram", many, "--id=id", components).succeeded().out().lines())
        .hasSize(1 + 3 * points)
        .anyMatch(line -> line.startsWith(family + "-2,"));
  }

  @ParameterizedTest
  @CsvSource({
    "torus, noisy-sphere",
    "noisy-sphere --points 0, --points",
    "noisy-sphere --noise NaN, --noise",
    "random-euclidean --noise 0.1, --noise does not apply to random-euclidean",
    "random-distance --dim 2, --dim does not apply",
    "random-distance --spheres 1, --spheres does not apply",
    "noisy-sphere --spheres 4, generate grid-spheres",
    "noisy-sphere --dim 2147483647, over the limit",
    "random-distance --points 1000000, over the limit"
  })
  void refusesWrongOptions(String arguments, String message) {
    Outcome outcome = generate(arguments);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
    assertThat(outcome.out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"random-euclidean, --noise 0", "noisy-sphere, --spheres 1"})
  void acceptsAnOptionThatDescribesTheData(String family, String option) {
    assertThat(generate(family + " " + option).succeeded().out()).isEqualTo(generate(family).out());
  }

  private static Outcome generate(String arguments) {
    return Cli.run("generate", List.of(arguments.split(" ")));
  }
}
