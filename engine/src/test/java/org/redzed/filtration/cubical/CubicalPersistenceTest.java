package org.redzed.filtration.cubical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redzed.RedZeD;
import org.redzed.core.Budget;
import org.redzed.core.InvalidInputException;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;
import org.redzed.image.Image;

/** Compares with the general reduction of the complex listed cell by cell. */
class CubicalPersistenceTest {
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final int[] PRIMES = {2, 2, 3, 5, Integer.MAX_VALUE};
  private static final Options ALL = Options.builder().maxDimension(3).simplices(true).build();

  private final Workspace workspace = new Workspace();

  @ParameterizedTest
  @CsvSource({"1, 12, 300", "1, 3000, 10", "2, 7, 400", "2, 40, 20", "3, 4, 300", "3, 10, 40"})
  void barsAreThoseOfTheListedComplex(int axes, int longest, int images) {
    Random random = new Random(31L * axes + longest);
    for (int i = 0; i < images; i++) {
      Image image = RandomImages.draw(random, axes, 1, longest);
      Options options = options(random).build();
      List<Bar> bars = compute(image, options);
      assertThat(ends(bars))
          .as(() -> RandomImages.describe(image))
          .isEqualTo(ends(new RedZeD().compute(new ListedCubes(image), options).bars()));
      if (options.simplices()) {
        bars.forEach(bar -> checkPixels(bar, image));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 8, 40", "2, 9, 150", "3, 5, 80"})
  void cyclesLiveExactlyAsLongAsTheirBars(int axes, int longest, int images) {
    Random random = new Random(axes);
    int checked = 0;
    for (int i = 0; i < images; i++) {
      Image drawn = RandomImages.draw(random, axes, i % 4 == 0 ? 1 : 3, longest);
      int[] shape = drawn.shape();
      if (IntStream.range(0, axes).anyMatch(axis -> drawn.isPeriodic(axis) && shape[axis] < 3)) {
        continue;
      }
      Options options = options(random).simplices(true).cycles(true).build();
      List<Bar> bars = compute(drawn, options);
      assertThat(ends(bars))
          .as(() -> RandomImages.describe(drawn))
          .isEqualTo(ends(compute(drawn, options.toBuilder().cycles(false).build())));
      Boundaries boundaries = new Boundaries(new ListedCubes(drawn), options);
      for (Bar bar : bars) {
        checkPixels(bar, drawn);
        if (bar.dimension() > 0) {
          boundaries.checkCycle(bar);
          checked++;
        }
      }
    }
    assertThat(checked).isPositive();
  }

  @Test
  void aRingHasALoopThatItsCentreFills() {
    Image ring = Image.of(new double[][] {{1, 2, 3}, {8, 9, 4}, {7, 6, 5}});
    assertThat(compute(ring, ALL))
        .containsExactly(
            new Bar(0, 1, OPEN, false, List.of(0), List.of(), null, null),
            new Bar(1, 8, 9, false, List.of(3), List.of(4), null, null));
  }

  @Test
  void diagonalNeighboursTouchOnlyAsTopCells() {
    Image checks = Image.of(new double[][] {{0, 5}, {5, 1}});
    assertThat(ends(compute(checks, ALL))).containsExactly(new Bar(0, 0, OPEN));
    assertThat(ends(compute(checks.pixelsAsVertices(), ALL)))
        .containsExactly(new Bar(0, 0, OPEN), new Bar(0, 1, 5));
  }

  @Test
  void aPeriodicVolumeHasTheOpenBarsOfATorus() {
    Image flat = Image.of(new double[24], 2, 3, 4).periodic(0, 1, 2);
    assertThat(compute(flat, ALL))
        .extracting(Bar::dimension)
        .containsExactly(0, 1, 1, 1, 2, 2, 2, 3);
  }

  // A loop that runs twice round a ring, and is filled before the ring is, tells the fields apart.
  @Test
  void theFieldMattersForAMoebiusBand() {
    int side = 41;
    double[] values = new double[side * side * side];
    Arrays.fill(values, 2);
    for (double turn = 0; turn < 4 * Math.PI; turn += 0.005) {
      for (int out = 0; out <= 24; out++) {
        double radius = 12 + out / 4.0 * Math.cos(turn / 2);
        long x = Math.round(20 + radius * Math.cos(turn));
        long y = Math.round(20 + radius * Math.sin(turn));
        long z = Math.round(20 + out / 4.0 * Math.sin(turn / 2));
        int pixel = (int) ((z * side + y) * side + x);
        values[pixel] = Math.min(values[pixel], out == 24 ? 0 : 1);
      }
    }
    Image band = Image.of(values, side, side, side);
    assertThat(ends(compute(band, Options.builder().modulus(2).build())))
        .containsExactly(new Bar(0, 0, OPEN), new Bar(1, 0, 1), new Bar(1, 1, 2));
    assertThat(ends(compute(band, Options.builder().modulus(3).build())))
        .containsExactly(new Bar(0, 0, OPEN), new Bar(1, 0, 2));
  }

  @Test
  void whatAnImageCannotGiveIsRefused() {
    Image image = Image.of(new double[4], 2, 2);
    assertThatThrownBy(() -> compute(image, Options.builder().cocycles(true).build()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Options.cocycles");
    assertThatThrownBy(() -> compute(image.periodic(0), Options.builder().cycles(true).build()))
        .hasMessageContaining("fewer than 3 pixels");
    assertThatThrownBy(() -> image.periodic(2)).hasMessageContaining("from 0 to 1");
    assertThatThrownBy(() -> Image.of(new double[5], 2, 2)).hasMessageContaining("5 values");
    assertThatThrownBy(() -> Image.of(new double[][] {{1}, {1, 2}})).hasMessageContaining("row 1");
    assertThatThrownBy(() -> Image.of(new double[1], 1, 1, 1, 1)).hasMessageContaining("1 to 3");
    assertThatThrownBy(() -> Image.of(new double[0])).hasMessageContaining("no pixels");
  }

  private List<Bar> compute(Image image, Options options) {
    workspace.begin(Budget.unlimited());
    return CubicalPersistence.compute(image, options, workspace).bars();
  }

  private static Options.Builder options(Random random) {
    return Options.builder()
        .maxDimension(Math.min(3, random.nextInt(7)))
        .modulus(PRIMES[random.nextInt(PRIMES.length)])
        .threshold(random.nextInt(4) == 0 ? random.nextInt(3) - 1 : OPEN)
        .minPersistence(random.nextInt(5) == 0 ? 1 : 0)
        .simplices(random.nextBoolean());
  }

  private static List<Bar> ends(List<Bar> bars) {
    return bars.stream()
        .map(
            b -> new Bar(b.dimension(), b.birth(), b.death(), b.censored(), null, null, null, null))
        .toList();
  }

  private static void checkPixels(Bar bar, Image image) {
    assertThat(bar.birthSimplex().stream().map(pixel -> ListedCubes.entry(image, pixel)))
        .containsExactly(bar.birth());
    assertThat(bar.deathSimplex().stream().map(pixel -> ListedCubes.entry(image, pixel)).toList())
        .isEqualTo(bar.isOpen() ? List.of() : List.of(bar.death()));
  }

  /** The textbook's reduced boundary matrix, which tells when a cycle is filled. */
  private static final class Boundaries {
    private final ListedCubes complex;
    private final int modulus;
    private final Map<List<Integer>, Integer> cellsByCorners = new HashMap<>();
    private final Map<Integer, TreeMap<Integer, Long>> columns = new HashMap<>();
    private final Map<Integer, Double> filledAt = new HashMap<>();

    Boundaries(ListedCubes complex, Options options) {
      this.complex = complex;
      modulus = options.modulus();
      double last = Math.min(options.threshold(), Double.MAX_VALUE);
      for (int cell = 0; cell < complex.size() && complex.value(cell) <= last; cell++) {
        cellsByCorners.put(complex.vertices(cell), cell);
        TreeMap<Integer, Long> column = boundary(Map.of(cell, 1L));
        reduce(column);
        if (!column.isEmpty()) {
          columns.put(column.lastKey(), column);
          filledAt.put(column.lastKey(), complex.value(cell));
        }
      }
    }

    void checkCycle(Bar bar) {
      TreeMap<Integer, Long> cycle = new TreeMap<>();
      bar.cycle().forEach(t -> add(cycle, cellsByCorners.get(t.vertices()), t.coefficient()));
      assertThat(cycle.keySet()).allMatch(cell -> complex.dimension(cell) == bar.dimension());
      assertThat(boundary(cycle)).as("the boundary of %s", bar).isEmpty();
      assertThat(complex.value(cycle.lastKey())).isEqualTo(bar.birth());
      double filled = reduce(cycle);
      assertThat(cycle.isEmpty() ? filled : OPEN).isEqualTo(bar.death());
    }

    private TreeMap<Integer, Long> boundary(Map<Integer, Long> chain) {
      TreeMap<Integer, Long> sum = new TreeMap<>();
      chain.forEach(
          (cell, factor) -> {
            int[] faces = complex.faces(cell);
            int[] signs = complex.coefficients(cell);
            for (int i = 0; i < faces.length; i++) {
              add(sum, faces[i], signs[i] * factor);
            }
          });
      return sum;
    }

    private double reduce(TreeMap<Integer, Long> column) {
      double latest = Double.NEGATIVE_INFINITY;
      while (!column.isEmpty() && columns.containsKey(column.lastKey())) {
        latest = Math.max(latest, filledAt.get(column.lastKey()));
        TreeMap<Integer, Long> other = columns.get(column.lastKey());
        BigInteger lead = BigInteger.valueOf(other.lastEntry().getValue());
        long inverse = lead.modInverse(BigInteger.valueOf(modulus)).longValue();
        long factor = -column.lastEntry().getValue() * inverse % modulus;
        other.forEach((cell, coefficient) -> add(column, cell, coefficient * factor));
      }
      return latest;
    }

    private void add(Map<Integer, Long> chain, int cell, long amount) {
      long sum = Math.floorMod(chain.getOrDefault(cell, 0L) + amount, modulus);
      chain.compute(cell, (key, old) -> sum == 0 ? null : sum);
    }
  }
}
