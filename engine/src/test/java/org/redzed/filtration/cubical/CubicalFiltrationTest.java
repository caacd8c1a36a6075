package org.redzed.filtration.cubical;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redzed.RedZeD;
import org.redzed.core.Options;
import org.redzed.dataset.CheckedDataset;
import org.redzed.diagram.Bar;
import org.redzed.image.Image;
import org.redzed.testing.Read;
import org.redzed.testing.TestSettings;
import org.redzed.testing.Textbook;

class CubicalFiltrationTest {
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final String SIGNAL = "t,v\n0,3\n1,1\n2,4\n3,2\n4,9\n5,0\n6,5\n7,-1\n";

  @Test
  void aSeriesIsFilteredWindowByWindowWithNoEmbedding() {
    Read read =
        Read.text(SIGNAL, "--kind series --order t --filtration sublevel --window 4 --simplices");
    assertThat(Textbook.plain(read.outcome(0).bars()))
        .containsExactly(new Bar(0, 1, OPEN), new Bar(0, 2, 4));
    assertThat(read.outcome(1).bars().get(1))
        .isEqualTo(new Bar(0, 0, 5, false, List.of(5), List.of(6), null, null));
  }

  @Test
  void superlevelBarsAreThoseOfTheNegatedValues() {
    assertThat(Read.text(SIGNAL, "--order t --filtration superlevel").outcome(0).bars())
        .containsExactly(
            new Bar(0, -9, OPEN), new Bar(0, -5, 0), new Bar(0, -4, -2), new Bar(0, -3, -1));
  }

  @Test
  void aSeriesOfSeveralColumnsIsRefused() {
    assertThat(Read.text("1,2\n3,4\n", "--kind series --filtration sublevel").outcome(0).message())
        .contains("one column", "--columns");
  }

  @ParameterizedTest
  @CsvSource({"3, 2", "4, 4", "2, 3", "6, 1"})
  void eachTileIsTheImageOfItsPixelsHoweverTheDatasetIsSliced(int side, int stride) {
    int[] shape = {5, 7, 9};
    double[] values = new Random(side).doubles(5 * 7 * 9).toArray();
    String text =
        "3\n9\n7\n5\n" + Arrays.stream(values).mapToObj(Double::toString).collect(joining("\n"));
    Read read =
        Read.text(
            text,
            "--kind image --max-dim 2 --simplices --tile %d --stride %d".formatted(side, stride));
    CheckedDataset whole = read.dataset();
    int depth = Math.min(side, shape[0]);
    int tile = 0;
    for (int first = 0; first < values.length; first++) {
      int[] at = {first / 63, first / 9 % 7, first % 9};
      if (IntStream.range(0, 3)
          .anyMatch(a -> at[a] % stride != 0 || at[a] + (a == 0 ? depth : side) > shape[a])) {
        continue;
      }
      double[] patch = new double[depth * side * side];
      int start = first;
      Arrays.setAll(
          patch, i -> values[start + i / side / side * 63 + i / side % side * 9 + i % side]);
      List<Bar> bars = read.outcome(tile).bars();
      assertThat(Textbook.plain(bars))
          .isEqualTo(
              new RedZeD()
                  .compute(
                      Image.of(patch, depth, side, side), Options.builder().maxDimension(2).build())
                  .bars());
      assertThat(bars).allMatch(bar -> values[bar.birthSimplex().get(0)] == bar.birth());
      assertThat(whole.header(tile).windowStart()).isEqualTo((long) first);
      int other = tile * 7 % (tile + 1) / 2;
      CheckedDataset slice = whole.slice(IntStream.of(other, tile).distinct().toArray());
      assertThat(read.calculator().compute(slice, slice.diagramCount() - 1).bars()).isEqualTo(bars);
      assertThat(slice.header(0)).isEqualTo(whole.header(other));
      tile++;
    }
    assertThat(whole.diagramCount()).isEqualTo(tile);
  }

  @Test
  void theLoopsOfATileUseTheWholeImagesCorners() {
    Read read =
        Read.text("7 5 6 0 0 0\n7 5 6 0 9 0\n7 5 6 0 0 0\n", "--kind image --tile 3 --cycles");
    assertThat(read.outcome(1).bars().get(1).cycle())
        .flatExtracting(term -> term.vertices())
        .containsOnly(11, 12, 18, 19);
  }

  @Test
  void pixelsOutsideWholeTilesAreReported() {
    assertThat(Read.text("4 2 3\n4 5 6\n", "--kind image --tile 2").dataset().warnings())
        .singleElement()
        .asString()
        .contains("2 x 2 of its 2 x 3");
  }

  @Test
  void aTileOfOnePhaseHasNoSignedDistances() {
    Read read = Read.text("0 0 0 9\n0 0 0 0\n", "--kind image --tile 2 --signed-distance 5");
    assertThat(read.outcome(0).bars()).isEmpty();
    assertThat(read.outcome(1).bars()).containsExactly(new Bar(0, -Math.sqrt(2), OPEN));
  }

  @Test
  void aTileMeasuresDistancesOnlyWithinItself() {
    // The dark run's middle is 3 from the bright pixels. The second tile sees only the last one.
    String row = "9 9 9 0 0 0 0 0 0 9\n";
    String options = "--kind image --signed-distance 5";
    assertThat(Read.text(row, options).outcome(0).bars()).containsExactly(new Bar(0, -3, OPEN));
    assertThat(Read.text(row, options + " --tile 5").outcome(1).bars())
        .containsExactly(new Bar(0, -4, OPEN));
  }

  @Test
  void settingsRecordWhatChangesTheBars() {
    assertThat(
            TestSettings.of("--kind image --tile 8 --pixels vertices --signed-distance 0.5")
                .canonical())
        .containsEntry("filtration", "sublevel")
        .containsEntry("pixels", "vertices")
        .containsEntry("signed-distance", "0.5")
        .isEqualTo(
            TestSettings.of(
                    "--filtration sublevel --tile 8 --stride 8 --pixels vertices --signed-distance 0.5")
                .canonical());
    assertThat(TestSettings.of("").canonical())
        .doesNotContainKeys("filtration", "pixels", "stride");
  }

  @ParameterizedTest
  @CsvSource({
    "--kind points --filtration sublevel, --kind image or --kind series",
    "--kind image --cocycles, leave out --cocycles",
    "--kind image --periodic 10.5, axes from 0",
    "--kind image --periodic 0 --tile 2, does not wrap",
    "--kind series --filtration sublevel --embed-dim 2, values themselves",
    "--kind points --signed-distance 1, need --kind image"
  })
  void optionsThatMakeNoSenseAreRefused(String options, String reason) {
    assertThat(Read.text("1 2\n3 4\n", options).dataset().message()).contains(reason);
  }
}
