package org.redzed.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.redzed.dataset.CheckedDataset;
import org.redzed.rows.Status;
import org.redzed.testing.Read;
import org.redzed.testing.TestSettings;

class GapsTest {
  private static final String SERIES = "--kind series --embed-dim 1 --order t";
  private static final String BY_FOUR = SERIES + " --resample 1 --window-by value --window 4";

  @Test
  void aStepOfTheGridGetsTheMeanOfItsRows() {
    Read read = Read.text("t,v\n0.2,1\n0.9,3\n1,5\n2.5,7\n2.5,8\n", SERIES + " --resample 1");
    assertThat(values(read, 0)).containsExactly(2, 5, 7.5);
    assertThat(read.dataset().header(0).windowEnd()).isEqualTo(2.0);
  }

  @Test
  void interpolationFollowsTheOrderValues() {
    String options = SERIES + " --missing interpolate";
    assertThat(values(Read.text("t,v\n0,0\n1,\n4,8\n", options), 0)).containsExactly(0, 2, 8);
    assertThat(values(Read.text("t,v\n0,0\n4,8\n", options + " --resample 1"), 0))
        .containsExactly(0, 2, 4, 6, 8);
    assertThat(Read.text("a,b\n0,1\n,5\n4,\n6,9\n", "--missing interpolate").rows())
        .isDeepEqualTo(new double[][] {{0, 1}, {2, 5}, {4, 7}, {6, 9}});
  }

  @Test
  void aGapThatCannotBeFilledFailsADatasetWithoutWindows() {
    String options = SERIES + " --missing interpolate --resample 1 --max-gap 2";
    assertThat(Read.text("t,v\n0,0\n4,8\n", options).refusal()).contains("gap at 1", "--max-gap 2");
    assertThat(Read.text("t,v\n0,0\n1,\n", options).refusal()).contains("at an end");
  }

  @Test
  void theLongestGapMayBeATime() {
    String text = "t,v\n00:00:00,0\n00:00:04,8\n";
    String options = SERIES + " --missing interpolate --resample 1s --max-gap ";
    assertThat(values(Read.text(text, options + "3s"), 0)).containsExactly(0, 2, 4, 6, 8);
    assertThat(Read.text(text, options + "2s").refusal()).contains("--max-gap 2s");
  }

  @Test
  void eachRuleTreatsAHoleInItsOwnWay() {
    String text = without(5, 6);
    assertThat(indices(text, BY_FOUR + " --missing skip")).containsExactly(0, 2, 3, 4);
    assertThat(indices(text, BY_FOUR + " --missing interpolate --max-gap 1"))
        .containsExactly(0, 2, 3, 4);
    assertThat(values(Read.text(text, BY_FOUR + " --missing interpolate"), 1))
        .containsExactly(4, 5, 6, 7);
    assertThat(values(Read.text(text, BY_FOUR + " --missing drop"), 1)).containsExactly(4, 7);
    Read refused = Read.text(text, BY_FOUR);
    assertThat(refused.outcome(1).message()).contains("between 4 and 7", "interpolate or skip");
    assertThat(values(refused, 2)).containsExactly(8, 9, 10, 11);
  }

  @Test
  void aHoleIsMeasuredInStepsOfTheGridHoweverLongItIs() {
    String options = BY_FOUR + " --missing interpolate --max-gap ";
    assertThat(indices(without(6, 13), options + 7)).containsExactly(0, 4);
    assertThat(values(Read.text(without(6, 13), options + 8), 2)).containsExactly(8, 9, 10, 11);
  }

  @Test
  void aSkippedWindowReplacesAStoredOneOnlyIfItsRowsWereGiven() {
    CheckedDataset dataset = Read.text(without(5, 6), BY_FOUR + " --missing skip").dataset();
    assertThat(dataset.supersedes(1)).isTrue();
    assertThat(dataset.message()).isNull();
    assertThat(dataset.warnings()).containsExactly("a.csv: left out 1 window with a gap");
    CheckedDataset apart = Read.text(without(6, 13), BY_FOUR + " --missing skip").dataset();
    assertThat(IntStream.range(0, 5).filter(apart::supersedes)).isEmpty();
  }

  @Test
  void windowsOfRowsKeepTheirNumbersAroundAGap() {
    String options = SERIES + " --window 4 --missing skip";
    assertThat(indices(without(5, 6), options + " --resample 1")).containsExactly(0, 2, 3, 4);
    Read read = Read.text(without(20, 20).replace("\n9,9", "\n9,NaN"), options);
    assertThat(read.dataset().slice(new int[] {2, 3}).header(0).windowStart()).isEqualTo(12L);
  }

  @Test
  @Timeout(20)
  void oneStrayTimeCostsNoGridOfYears() {
    String text = without(20, 20) + "2000000000,1\n";
    assertThat(indices(text, BY_FOUR + " --missing skip")).containsExactly(0, 1, 2, 3, 4);
    CheckedDataset byRows =
        Read.text(text, SERIES + " --resample 1 --window 4 --missing skip").dataset();
    assertThat(byRows.status()).isEqualTo(Status.TOO_LARGE);
    assertThat(byRows.message()).contains("check its order values", "--memory-limit");
  }

  @Test
  void optionsThatCannotApplyAreRefused() {
    assertThatThrownBy(() -> TestSettings.of("--missing skip")).hasMessageContaining("--window");
    assertThatThrownBy(() -> TestSettings.of("--max-gap 3")).hasMessageContaining("interpolate");
    assertThatThrownBy(() -> TestSettings.of("--order t --window 1m --resample 7s"))
        .hasMessageContaining("multiples");
  }

  /** The rows from 0 to 19, without some. */
  private static String without(int first, int last) {
    return IntStream.range(0, 20)
        .filter(t -> t < first || t > last)
        .mapToObj(t -> t + "," + t + "\n")
        .collect(Collectors.joining("", "t,v\n", ""));
  }

  private static int[] indices(String text, String options) {
    CheckedDataset dataset = Read.text(text, options).dataset();
    return IntStream.range(0, dataset.diagramCount())
        .map(i -> dataset.header(i).windowIndex())
        .toArray();
  }

  private static double[] values(Read read, int diagram) {
    return Arrays.stream(read.rows(diagram)).mapToDouble(row -> row[0]).toArray();
  }
}
