package org.redzed.filtration.alpha;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redzed.filtration.alpha.AlphaChecks.ALL;
import static org.redzed.filtration.alpha.AlphaChecks.alpha;
import static org.redzed.filtration.alpha.AlphaChecks.assertClose;
import static org.redzed.filtration.alpha.AlphaChecks.assertMatchesCech;
import static org.redzed.filtration.alpha.AlphaChecks.bars;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.redzed.core.Options;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Term;

class PeriodicAlphaTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final double[][] CUBE = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  private static final double[][] TRICLINIC = {{1, 0, 0}, {0.4, 1, 0}, {-0.3, 0.45, 1}};
  private static final double[][] OBLIQUE = {{1, 0}, {0.4, 1}};

  private final Random random = new Random(Long.getLong("redzed.seed", 1));

  @Test
  void oneAtomGivesTheTorusAtItsLatticesRadii() {
    double[][] atom = {{0.3, -7, 2}};
    assertTorus(atom, CUBE, 1, Math.sqrt(2), Math.sqrt(3));
    assertTorus(
        atom, new double[][] {{1, 0, 0}, {7, 1, 0}, {-40, 13, 1}}, 1, Math.sqrt(2), Math.sqrt(3));
    assertTorus(
        new double[][] {{0, 0}},
        new double[][] {{1, 0}, {0.5, Math.sqrt(0.75)}},
        1,
        2 / Math.sqrt(3));
    assertTorus(new double[][] {{0}}, new double[][] {{3}}, 3);
    assertTorus(atom, new double[][] {{0, 2, 0}, {0, 0, 2}}, 2, Math.sqrt(8));
    assertTorus(atom, new double[][] {{0, 3, 4}}, 5);
  }

  @Test
  void copperHasTwoTetrahedralAndOneOctahedralHoleAnAtom() {
    double[][] primitive = {{0, 0.5, 0.5}, {0.5, 0, 0.5}, {0.5, 0.5, 0}};
    double[][] conventional = {{0, 0, 0}, primitive[0], primitive[1], primitive[2], {1, 1, 0}};
    double edge = Math.sqrt(0.5);
    double triangle = 2 * edge / Math.sqrt(3);
    for (int atoms : new int[] {1, 4}) {
      List<Bar> expected =
          Stream.of(
                  bars(1, 0, 0, NEVER),
                  bars(atoms - 1, 0, 0, edge),
                  bars(3, 1, edge, NEVER),
                  bars(5 * atoms - 2, 1, edge, triangle),
                  bars(3, 2, triangle, NEVER),
                  bars(2 * atoms, 2, triangle, Math.sqrt(0.75)),
                  bars(atoms - 1, 2, triangle, 1),
                  bars(1, 3, 1, NEVER))
              .flatMap(List::stream)
              .toList();
      List<Bar> actual =
          atoms == 1
              ? alpha(new double[1][3], null, primitive, ALL)
              : alpha(conventional, null, CUBE, ALL);
      assertClose("copper", actual, expected, 1e-14, 0);
    }
  }

  @Test
  void shortBarsAreThoseOfTheCechFiltrationOfNearestImages() {
    double[][][] cells = {TRICLINIC, OBLIQUE, Arrays.copyOf(TRICLINIC, 2), {{1}}};
    for (int round = 0; round < 8; round++) {
      double[][] cell = cells[round % 4];
      int size = new int[] {0, 8, 22, 60}[cell[0].length];
      double[] radii = round < 4 ? new double[size] : random.doubles(size, 0, 0.08).toArray();
      assertMatchesCech(
          new Cech(Clouds.uniform(size, cell[0].length, random), radii, cell), 0.46, 3);
    }
  }

  @Test
  void theDiagramDoesNotDependOnWhereTheCellLies() {
    for (int round = 0; round < 40; round++) {
      double[][] cell = round % 2 == 0 ? TRICLINIC : OBLIQUE;
      int d = cell.length;
      int size = 1 + random.nextInt(round < 30 ? 6 : 200);
      double squeeze = round % 3 == 0 ? 0.2 : 1;
      double[][] points = Clouds.map(Clouds.uniform(size, d, random), x -> x * squeeze);
      double[] radii = round % 4 < 2 ? null : random.doubles(size, 0, 0.4).toArray();
      List<Bar> bars = alpha(points, radii, cell, ALL);
      assertThat(bars.stream().filter(Bar::isOpen).map(Bar::dimension))
          .containsExactlyElementsOf(
              d == 3 ? List.of(0, 1, 1, 1, 2, 2, 2, 3) : List.of(0, 1, 1, 2));
      double shift = random.nextDouble(-3, 3);
      double[][] moved = Clouds.turned(Clouds.map(points, x -> x + shift), d, new Random(round));
      double[][] turnedCell = Clouds.turned(cell, d, new Random(round));
      assertClose("moved", alpha(moved, radii, turnedCell, ALL), bars, 0, 1e-10);
    }
  }

  @Test
  void aSlabEndsAsATorusOfTwoDimensions() {
    double[][] layer =
        Clouds.points(
            200, i -> new double[] {random.nextDouble(), random.nextDouble(), i % 2 * 0.1});
    List<Bar> slab = alpha(layer, null, Arrays.copyOf(CUBE, 2), ALL);
    assertThat(slab).filteredOn(Bar::isOpen).extracting(Bar::dimension).containsExactly(0, 1, 1, 2);
    List<Bar> withVacuum =
        alpha(layer, null, new double[][] {CUBE[0], CUBE[1], {0, 0, 1000}}, ALL).stream()
            .filter(bar -> bar.birth() < 999)
            .toList();
    assertClose("slab", slab, withVacuum, 0, 1e-11);
  }

  @Test
  void theOpenBarsCyclesHaveNoBoundary() {
    Options options = ALL.toBuilder().cycles(true).minPersistence(9).build();
    for (double[][] cell : new double[][][] {TRICLINIC, OBLIQUE}) {
      List<Bar> open = alpha(Clouds.uniform(400, cell.length, random), null, cell, options);
      assertThat(open).hasSize(1 << cell.length);
      for (Bar bar : open.subList(1, open.size())) {
        Map<List<Integer>, Integer> boundary = new HashMap<>();
        for (Term term : bar.cycle()) {
          for (int k = 0; k <= bar.dimension(); k++) {
            int dropped = term.vertices().get(k);
            List<Integer> face = term.vertices().stream().filter(v -> v != dropped).toList();
            boundary.merge(face, term.coefficient() * (k % 2 == 0 ? 1 : -1), Integer::sum);
          }
        }
        assertThat(boundary.values()).hasSizeGreaterThan(5).allMatch(sum -> sum % 3 == 0);
      }
    }
  }

  /** The classes of each dimension from 1 on must all be born at one value. */
  private static void assertTorus(double[][] points, double[][] cell, double... births) {
    int[][] counts = {{1, 1}, {1, 2, 1}, {1, 3, 3, 1}};
    List<Bar> expected =
        IntStream.rangeClosed(0, births.length)
            .mapToObj(k -> bars(counts[births.length - 1][k], k, k == 0 ? 0 : births[k - 1], NEVER))
            .flatMap(List::stream)
            .toList();
    List<Bar> open = alpha(points, null, cell, ALL).stream().filter(Bar::isOpen).toList();
    assertClose(Arrays.deepToString(cell), open, expected, 1e-14, 0);
    assertThat(open).noneMatch(Bar::censored);
  }
}
