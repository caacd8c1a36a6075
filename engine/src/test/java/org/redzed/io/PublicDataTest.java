package org.redzed.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.redzed.diagram.Bar;
import org.redzed.testing.Prerequisites;
import org.redzed.testing.Read;

/** Real files, read here and, on their own, by NumPy and GUDHI. */
class PublicDataTest {
  private static final double SHORTEST_BAR = 1e-6;

  @TestFactory
  Stream<DynamicTest> givesGudhisBars() throws IOException, InterruptedException {
    Path data = Prerequisites.shared("data");
    Path script =
        Prerequisites.root().resolve("engine/src/test/resources/org/redzed/io/public_data.py");
    Process python =
        new ProcessBuilder(
                Prerequisites.python("gudhi", "scipy").toString(),
                script.toString(),
                data.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    List<String> lines = python.inputReader(UTF_8).lines().toList();
    assertThat(python.waitFor()).isZero();
    assertThat(lines).isNotEmpty();
    return lines.stream()
        .map(line -> line.split("\t", -1))
        .map(fields -> DynamicTest.dynamicTest(fields[0], () -> check(data, fields)));
  }

  private static void check(Path data, String[] fields) throws IOException {
    Read all = Read.file(fields[0], Files.readAllBytes(data.resolve(fields[0])), fields[1]);
    assertThat(all.datasets())
        .hasSize(Integer.parseInt(fields[2]))
        .allMatch(dataset -> dataset.message() == null);
    Read read = all.part(Integer.parseInt(fields[3]));
    assertThat(read.dataset().pointCount(0)).as(fields[0]).isEqualTo(Integer.parseInt(fields[4]));
    List<Bar> bars = Objects.requireNonNull(read.outcome(0).bars());
    for (int dimension : new int[] {0, 1}) {
      double[] lives =
          bars.stream()
              .filter(
                  bar ->
                      bar.dimension() == dimension
                          && !bar.isOpen()
                          && bar.persistence() > SHORTEST_BAR)
              .mapToDouble(Bar::persistence)
              .toArray();
      double total = Double.parseDouble(fields[6 + 2 * dimension]);
      assertThat(lives).as(fields[0]).hasSize(Integer.parseInt(fields[5 + 2 * dimension]));
      assertThat(Arrays.stream(lives).sum()).as(fields[0]).isCloseTo(total, within(1e-6 * total));
    }
  }
}
