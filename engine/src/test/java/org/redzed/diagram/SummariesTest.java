package org.redzed.diagram;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redzed.diagram.RandomBars.barcode;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Values worked out from the definitions. */
class SummariesTest {
  // A repeated bar, a longer one, one on the diagonal and an open one.
  private static final Barcode MIXED = barcode(1, 3, 1, 3, 0, 4, 2, 2, 1, POSITIVE_INFINITY);
  private static final Grid WHOLE_NUMBERS = new Grid(0, 4, 5);

  @Test
  void numbersSkipOpenBarsAndTheDiagonal() {
    assertThat(MIXED.totalPersistence(0)).isEqualTo(3);
    assertThat(MIXED.totalPersistence(1)).isEqualTo(8);
    assertThat(MIXED.totalPersistence(2)).isEqualTo(24);
    assertThat(MIXED.maxPersistence()).isEqualTo(4);
    assertThat(MIXED.entropy()).isCloseTo(1.5 * Math.log(2), within(1e-15));
  }

  @Test
  void bettiCurveCountsBirthsButNotDeathsAndIncludesOpenBars() {
    assertThat(MIXED.bettiCurve(WHOLE_NUMBERS)).containsExactly(1, 4, 4, 2, 1);
    assertThat(MIXED.bettiCurve(new Grid(3, 3, 1))).containsExactly(2);
    assertThat(MIXED.bettiCurve(new Grid(-2, -1, 2))).containsExactly(0, 0);
  }

  @Test
  void landscapeComesLevelByLevel() {
    assertThat(MIXED.landscape(4, WHOLE_NUMBERS))
        .containsExactly(0, 1, 2, 1, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0);
  }

  @Test
  void silhouetteIsAWeightedMeanOfTents() {
    assertThat(MIXED.silhouette(1, WHOLE_NUMBERS)).containsExactly(0, 0.5, 1.5, 0.5, 0);
    assertThat(MIXED.silhouette(0, new Grid(2, 2, 1))[0]).isCloseTo(4.0 / 3, within(1e-15));
    assertThat(MIXED.silhouette(5000, WHOLE_NUMBERS)).containsExactly(0, 1, 2, 1, 0);
  }

  @Test
  void imageRowsRiseInLifetimeAndColumnsInBirth() {
    assertThat(barcode(2.5, 3, 0.5, 2).image(1e-3, 0, 3, 3, 3))
        .containsExactly(0, 0, 0.5, 1.5, 0, 0, 0, 0, 0);
  }

  @Test
  void imageIntegratesTheGaussianAlsoFarFromItsMean() {
    double withinOneSigma = 0.6826894921370859;
    assertThat(barcode(0, 1).image(1, -1, 1, 2, 1)[0])
        .isCloseTo(withinOneSigma * withinOneSigma, within(1e-15));
    double beyondTenSigma = 7.619853024160527e-24;
    assertThat(barcode(0, 1).image(1, 10, 100, 2, 1)[0])
        .isCloseTo(beyondTenSigma * withinOneSigma, withinPercentage(1e-10));
  }

  @Test
  void noFiniteBarsGiveZeros() {
    for (Barcode bare : List.of(barcode(), barcode(1, 1), barcode(9, POSITIVE_INFINITY))) {
      assertThat(List.of(bare.totalPersistence(0), bare.maxPersistence(), bare.entropy()))
          .containsOnly(0.0);
      assertThat(bare.bettiCurve(WHOLE_NUMBERS)).containsExactly(new int[5]);
      assertThat(bare.landscape(2, WHOLE_NUMBERS)).containsExactly(new double[10]);
      assertThat(bare.silhouette(1, WHOLE_NUMBERS)).containsExactly(new double[5]);
      assertThat(bare.image(1, 0, 1, 1, 2)).containsExactly(new double[4]);
    }
    assertThat(List.of(barcode(0, 7).entropy())).containsExactly(0.0);
  }

  @Test
  void onlyTheChosenDimensionCounts() {
    List<Bar> bars = List.of(new Bar(0, 0, 9), new Bar(1, 1, 3), new Bar(2, 0, 5));
    assertThat(Barcode.of(bars, 1).totalPersistence(1)).isEqualTo(2);
  }

  @Test
  void truncationEndsOpenBarsAndDropsLateOnes() {
    List<Bar> bars =
        List.of(
            new Bar(0, 0, POSITIVE_INFINITY), new Bar(1, 1, 2), new Bar(1, 1, 5), new Bar(1, 3, 4));
    assertThat(Barcode.truncate(bars, 3))
        .containsExactly(new Bar(0, 0, 3), new Bar(1, 1, 2), new Bar(1, 1, 3));
    assertThat(Barcode.truncate(bars, POSITIVE_INFINITY)).isEqualTo(bars);
  }

  @Test
  void theOrderOfBarsChangesNoBit() {
    Random random = new Random(1);
    List<Bar> bars = RandomBars.draw(random, 200, 2);
    Barcode before = Barcode.of(bars, 1);
    Collections.shuffle(bars, random);
    assertThat(Barcode.of(bars, 1).image(0.3, -1, 2, 2, 5))
        .containsExactly(before.image(0.3, -1, 2, 2, 5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1, 1e200})
  void statisticsNeitherOverflowNorVanish(double scale) {
    Distribution deaths = barcode(0, scale, 0, 3 * scale, 0, POSITIVE_INFINITY).deaths();
    assertThat(deaths.mean() / scale).isCloseTo(2, within(1e-15));
    assertThat(deaths.standardDeviation() / scale).isCloseTo(1, within(1e-15));
    assertThat(deaths.upperQuartile() / scale).isCloseTo(2.5, within(1e-15));
  }

  @Test
  void theLongestBarsComeFirstAndOpenOnesBeforeAll() {
    Bar open = new Bar(1, 9, POSITIVE_INFINITY);
    Bar early = new Bar(1, 0, 2);
    Bar late = new Bar(1, 1, 3);
    List<Bar> bars = List.of(late, new Bar(0, 0, 50), new Bar(1, 4, 4), early, open);
    assertThat(Barcode.longest(bars, 1, 2)).containsExactly(open, early);
    assertThat(Barcode.longest(bars, 1, 9)).containsExactly(open, early, late);
  }

  /**
   * Vertices less edges plus triangles: a triangle's edges come at 1, 2 and 3, and its face at 4.
   */
  @Test
  void theEulerCurveCountsCells() {
    List<Bar> bars =
        List.of(
            new Bar(0, 0, 1), new Bar(0, 0, 2), new Bar(0, 0, POSITIVE_INFINITY), new Bar(1, 3, 4));
    assertThat(Barcode.eulerCurve(bars, new Grid(-1, 4, 6))).containsExactly(0, 3, 2, 1, 0, 1);
  }

  @Test
  void gridHitsBothEndsAndRoundNumbers() {
    assertThat(new Grid(0.1, 0.3, 7).at(6)).isEqualTo(0.3);
    assertThat(new Grid(0, 1, 11).at(3)).isEqualTo(0.3);
  }

  @Test
  void refusalsNameTheArgument() {
    refuses(() -> barcode(2, 1), "[2.0, 1.0) in dimension 1 is no bar");
    refuses(() -> barcode(0, NaN), "[0.0, NaN)");
    refuses(() -> barcode(Double.NEGATIVE_INFINITY, 0), "[-Infinity, 0.0)");
    refuses(() -> Barcode.of(List.of(), -1), "dim must");
    refuses(() -> Barcode.truncate(List.of(), NaN), "t must");
    refuses(() -> new Grid(1, 0, 5), "hi must");
    refuses(() -> new Grid(0, POSITIVE_INFINITY, 5), "hi must");
    refuses(() -> new Grid(0, 1, 1), "steps must");
    refuses(() -> MIXED.totalPersistence(-1), "p must");
    refuses(() -> MIXED.wassersteinDistance(MIXED, 0.5), "p must");
    refuses(() -> MIXED.slicedWassersteinDistance(MIXED, 0), "directions must");
    refuses(() -> Barcode.longest(List.of(), 1, -1), "k must");
    refuses(() -> MIXED.landscape(0, WHOLE_NUMBERS), "levels must");
    refuses(() -> MIXED.landscape(Integer.MAX_VALUE, WHOLE_NUMBERS), "levels * steps must");
    refuses(() -> MIXED.image(0, 0, 1, 1, 5), "sigma must");
    refuses(() -> MIXED.image(1, 0, 0, 1, 5), "birth_hi must");
    refuses(() -> MIXED.image(1, 0, 1, 1, 65_536), "pixels * pixels must");
  }

  private static void refuses(ThrowingCallable call, String start) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageStartingWith(start);
  }
}
