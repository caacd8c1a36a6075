package org.redzed.benchmarks.rips;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.RedZeD;
import org.redzed.core.Enumeration;
import org.redzed.diagram.Bar;
import org.redzed.space.Space;
import org.redzed.testing.Prerequisites;

/** The engine's bars on the benchmark inputs, against Ripser's and the published ones. */
class PeerAgreementTest {
  @TempDir Path folder;

  static Stream<Arguments> published() {
    Row sphere = Inputs.points("sphere", "benchmark/sphere_3_192_points.dat");
    return Stream.of(
        Arguments.of("sphere_3_192", sphere.toH(2)),
        Arguments.of("o3_1024", Inputs.O3_1024.at(1.8).toH(3)),
        Arguments.of("o3_4096", Inputs.O3_4096.at(1.4).toH(3)),
        Arguments.of("clifford_torus_50000", Inputs.TORUS.at(0.15).toH(2)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("published")
  void barsEqualThosePublishedFromGudhi(String name, Row row) throws IOException {
    List<Bar> expected =
        Files.readAllLines(data().resolve("published/" + name + ".gudhi.out.txt")).stream()
            .filter(line -> line.startsWith("2 "))
            .map(line -> line.replace("inf", "Infinity").trim().split(" +"))
            .map(cells -> bar(Integer.parseInt(cells[1]), cells[2], cells[3]))
            .toList();
    assertThat(BarMatch.unmatched(bars(row, Enumeration.AUTO, 2), expected)).isEmpty();
  }

  @Test
  void random16EqualsEirenesBarsUpToH7() throws IOException {
    List<Bar> expected = new ArrayList<>();
    int dimension = -1;
    for (String line : Files.readAllLines(data().resolve("published/random.eirene.out.txt"))) {
      String[] cells = line.replace("Inf", "Infinity").trim().split(" +");
      if (cells[0].equals("dim")) {
        dimension++;
      } else if (cells.length == 2) {
        expected.add(bar(dimension, cells[0], cells[1]));
      }
    }
    assertThat(BarMatch.unmatched(bars(Inputs.RANDOM16.toH(7), Enumeration.AUTO, 2), expected))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void projectivePlanesGiveRipsersBarsInEachField(int modulus) throws Exception {
    Row small = Inputs.triangle("plane", "benchmark/projective_plane.lower_distance_matrix");
    Row large = Inputs.triangle("rp2", "benchmark/rp2_600.lower_distance_matrix.csv");
    assertAgreesWithRipser(small.toH(2), modulus, Enumeration.values());
    assertAgreesWithRipser(large, modulus, Enumeration.LINK, Enumeration.ACTIVE);
    assertThat(
            bars(small.toH(2), Enumeration.AUTO, modulus).stream()
                .anyMatch(b -> b.dimension() == 2))
        .isEqualTo(modulus == 2);
  }

  @Test
  void generatedFamiliesGiveRipsersBars() throws Exception {
    for (Row row :
        List.of(
            Inputs.cube(1100, 2),
            Inputs.cube(500, 10),
            Inputs.grid(2, 60, 2),
            Inputs.sphere(60, 3),
            Inputs.random(50).toH(3))) {
      assertAgreesWithRipser(row, 2, Enumeration.LINK, Enumeration.ACTIVE);
    }
  }

  @Test
  void theComparisonSeesEachKindOfDifference() {
    List<Bar> one = List.of(new Bar(1, 1, 2));
    assertThat(BarMatch.unmatched(one, List.of(new Bar(1, 1.000004, 2), new Bar(1, 3, 3.00001))))
        .isEmpty();
    for (Bar other : List.of(new Bar(2, 1, 2), new Bar(1, 1.0001, 2), new Bar(1, 1, 1 / 0.0))) {
      assertThat(BarMatch.unmatched(one, List.of(other))).hasSize(2);
    }
    assertThat(BarMatch.unmatched(one, List.of(one.get(0), one.get(0)))).hasSize(1);
  }

  private void assertAgreesWithRipser(Row row, int modulus, Enumeration... enumerations)
      throws IOException, InterruptedException {
    Prerequisites.tool("ripser-coeff");
    Prerequisites.tool("time");
    Ripser.Result peer =
        new Ripser(folder, false, 300)
            .run(space(row), row.maxDimension(), row.threshold(), modulus);
    for (Enumeration enumeration : enumerations) {
      assertThat(BarMatch.unmatched(bars(row, enumeration, modulus), peer.bars())).isEmpty();
    }
  }

  private static List<Bar> bars(Row row, Enumeration enumeration, int modulus) {
    return new RedZeD().compute(space(row), row.options(enumeration, modulus)).bars();
  }

  private static Space space(Row row) {
    return row.spaces().apply(data()).get(0);
  }

  private static Bar bar(int dimension, String birth, String death) {
    return new Bar(dimension, Double.parseDouble(birth), Double.parseDouble(death));
  }

  private static Path data() {
    return Prerequisites.shared("data");
  }
}
