package org.redzed.reduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.RedZeD;
import org.redzed.core.InvalidInputException;
import org.redzed.core.Options;
import org.redzed.diagram.Bar;
import org.redzed.testing.Prerequisites;
import org.redzed.testing.Representatives;
import org.redzed.testing.Textbook;
import org.redzed.testing.Textbook.Simplex;

class ComplexPersistenceTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7, Integer.MAX_VALUE})
  void randomComplexesMatchTheTextbook(int modulus) {
    Random random = new Random(modulus);
    for (int round = 0; round < 150; round++) {
      List<Simplex> simplices = RandomComplexes.simplices(random);
      int top = random.nextInt(5);
      int threshold = random.nextInt(16);
      Textbook textbook =
          new Textbook(simplices.stream().filter(s -> s.value() <= threshold).toList(), modulus);
      Options.Builder options =
          Options.builder().maxDimension(top).modulus(modulus).threshold(threshold);
      options.simplices(true).cycles(true).cocycles(true);
      List<Bar> bars = new RedZeD().compute(RandomComplexes.of(simplices), options.build()).bars();
      assertThat(Textbook.plain(bars)).isEqualTo(textbook.bars(top));
      bars.forEach(bar -> Representatives.check(bar, textbook, modulus));
    }
  }

  @Test
  void thePapersWorkedExampleGivesItsPairs() {
    List<String> order = List.of("a b c d ab bc cd ad ac acd abc bd bcd abd".split(" "));
    FilteredComplex complex =
        SimplicialComplex.of(
            order.stream().map(s -> s.chars().map(c -> c - 'a').toArray()).toArray(int[][]::new),
            IntStream.range(0, order.size()).asDoubleStream().toArray());
    assertThat(bars(complex, 1, 2))
        .map(
            bar ->
                order.get((int) bar.birth())
                    + "-"
                    + (bar.isOpen() ? "" : order.get((int) bar.death())))
        .containsExactly("a-", "b-ab", "c-bc", "d-cd", "ad-abc", "ac-acd", "bd-bcd");
  }

  // One vertex, one loop, and a disc glued six times round it.
  @Test
  void coefficientsOfACellComplexCountModuloThePrime() {
    Numbered complex = new Numbered(new int[] {0}, new int[] {1}, new int[] {2, 1, 6});
    assertThat(bars(complex, 2, 3))
        .containsExactly(new Bar(0, 0, NEVER), new Bar(1, 1, NEVER), new Bar(2, 2, NEVER));
    assertThat(bars(complex, 2, 11)).containsExactly(new Bar(0, 0, NEVER), new Bar(1, 1, 2));
  }

  @Test
  void pairsAreThoseOfPhat(@TempDir Path folder) throws IOException, InterruptedException {
    String phat = Prerequisites.tool("phat").toString();
    Random random = new Random(3);
    for (int round = 0; round < 10; round++) {
      Numbered complex = Numbered.of(RandomComplexes.of(RandomComplexes.simplices(random)));
      Path in = folder.resolve("in");
      Path out = folder.resolve("out");
      Files.write(in, IntStream.range(0, complex.size()).mapToObj(c -> line(complex, c)).toList());
      assertThat(new ProcessBuilder(phat, "--ascii", "" + in, "" + out).start().waitFor()).isZero();
      assertThat(bars(complex, 4, 2))
          .filteredOn(bar -> !bar.isOpen())
          .map(bar -> (int) bar.birth() + " " + (int) bar.death())
          .containsExactlyInAnyOrderElementsOf(Files.readAllLines(out).stream().skip(1).toList());
    }
  }

  @Test
  void brokenSimplicialComplexesAreRefusedByName() {
    assertThatThrownBy(() -> SimplicialComplex.of(new int[][] {{0}, {4, 0}}, new double[2]))
        .hasMessageContaining("simplex [0, 4] has a missing face, [4]");
    assertThatThrownBy(
            () -> SimplicialComplex.of(new int[][] {{0}, {1}, {0, 1}}, new double[] {0, 2, 1}))
        .hasMessageContaining("simplex [0, 1] enters at 1.0, before its face [1] at 2.0");
    assertThatThrownBy(() -> SimplicialComplex.of(new int[][] {{0}, {0}}, new double[2]))
        .hasMessageContaining("listed twice");
  }

  @Test
  void brokenChainComplexesAreRefusedByName() {
    int[] vertex = {0};
    int[] edge = {1, 0, 1, 1, -1};
    refused(new Numbered(vertex, new int[] {1, 7, 1}), "cell [1] has a missing face, 7");
    refused(new Numbered(new int[] {1, 1, 1}, vertex), "cell [0] comes before its face [1]");
    refused(new Numbered(vertex, new int[] {2, 0, 1}), "one dimension lower");
    refused(
        new Numbered(vertex, vertex, edge, new int[] {2, 2, 1}),
        "cell [3] has a boundary whose boundary is not zero");
  }

  private static void refused(FilteredComplex complex, String words) {
    assertThatThrownBy(() -> bars(complex, 1, 2))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(words);
  }

  private static String line(FilteredComplex complex, int cell) {
    return complex.dimension(cell)
        + Arrays.stream(complex.faces(cell))
            .sorted()
            .mapToObj(f -> " " + f)
            .collect(Collectors.joining());
  }

  private static List<Bar> bars(FilteredComplex complex, int top, int modulus) {
    Options options = Options.builder().maxDimension(top).modulus(modulus).build();
    return new RedZeD().compute(complex, options).bars();
  }
}
