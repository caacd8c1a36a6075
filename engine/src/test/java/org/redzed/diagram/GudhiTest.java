package org.redzed.diagram;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.testing.Prerequisites;

/** Compares with GUDHI. {@code gudhi_values.py} says how each of its conventions is allowed for. */
class GudhiTest {
  private static final Grid GRID = new Grid(-1, 3, 17);

  @TempDir Path folder;

  @Test
  void summariesAndDistancesAgree() throws Exception {
    Random random = new Random(1);
    List<List<Bar>> diagrams = new ArrayList<>();
    for (int size : new int[] {0, 0, 1, 0, 2, 3, 5, 8, 8, 20, 20, 30, 50, 50, 120, 150, 400, 400}) {
      diagrams.add(RandomBars.draw(random, size, size > 10 ? 2 : 0));
    }
    // Long bars that all move one way, and in unequal numbers, take Wasserstein's second route.
    for (int size : new int[] {300, 300, 200, 301}) {
      diagrams.add(RandomBars.longBars(random, size, diagrams.size() % 2 * 0.3));
    }
    Iterator<double[]> expected = askGudhi(diagrams).iterator();
    Barcode previous = Barcode.of(diagrams.get(0), 1);
    for (List<Bar> diagram : diagrams) {
      Barcode barcode = Barcode.of(diagram, 1);
      assertThat(Arrays.stream(barcode.bettiCurve(GRID)).asDoubleStream().toArray())
          .containsExactly(expected.next());
      assertThat(barcode.entropy()).isCloseTo(expected.next()[0], within(1e-12));
      assertThat(barcode.landscape(4, GRID)).containsExactly(expected.next(), within(1e-12));
      assertThat(barcode.silhouette(1.5, GRID)).containsExactly(expected.next(), within(1e-12));
      assertThat(barcode.image(0.25, -1, 2, 2, 4)).containsExactly(expected.next(), within(1e-9));
      for (Distribution values : List.of(barcode.births(), barcode.deaths(), barcode.lifetimes())) {
        assertThat(figures(values)).containsExactly(expected.next(), within(1e-12));
      }
      assertThat(
              new double[] {
                barcode.slicedWassersteinDistance(previous, 7),
                barcode.bottleneckDistance(previous),
                barcode.wassersteinDistance(previous, 1),
                barcode.wassersteinDistance(previous, 2),
                barcode.wassersteinDistance(previous, 3.5)
              })
          .containsExactly(expected.next(), within(1e-9));
      previous = barcode;
    }
    assertThat(expected).isExhausted();
  }

  private List<double[]> askGudhi(List<List<Bar>> diagrams)
      throws IOException, InterruptedException, URISyntaxException {
    Path input = folder.resolve("diagrams.txt");
    Path output = folder.resolve("values.txt");
    Path errors = folder.resolve("errors.txt");
    Files.write(input, diagrams.stream().map(GudhiTest::line).toList());
    Path script = Path.of(GudhiTest.class.getResource("gudhi_values.py").toURI());
    Path python = Prerequisites.python("gudhi", "ot", "sklearn");
    int status =
        new ProcessBuilder(python.toString(), script.toString())
            .redirectInput(input.toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start()
            .waitFor();
    assertThat(status).as(Files.readString(errors)).isZero();
    return Files.readAllLines(output).stream()
        .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private static double[] figures(Distribution its) {
    return new double[] {
      its.mean(), its.standardDeviation(), its.lowerQuartile(), its.median(), its.upperQuartile()
    };
  }

  private static String line(List<Bar> bars) {
    return bars.stream().map(bar -> bar.birth() + " " + bar.death()).collect(joining(" "));
  }
}
