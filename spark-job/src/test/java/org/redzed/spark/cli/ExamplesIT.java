package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.ExampleScripts;

@Timeout(value = 10, unit = TimeUnit.MINUTES)
class ExamplesIT {

  @TempDir Path folder;

  @Test
  void everyHeldOutShapeGetsItsOwnKind() throws Exception {
    assertThat(answerOf("classify-shapes"))
        .containsExactly(
            List.of("pair", "pair", "10"),
            List.of("ring", "ring", "10"),
            List.of("square", "square", "10"));
  }

  @Test
  void theLargestJumpIsWhereTheSecondWaveStarts() throws Exception {
    List<List<String>> jumps = answerOf("regime-change");
    assertThat(jumps.get(0).get(0)).isEqualTo("1800");
    assertThat(number(jumps, 0, 1)).isGreaterThan(2 * number(jumps, 1, 1));
  }

  @Test
  void theMeanLandscapeShowsTheCircle() throws Exception {
    List<List<String>> band = answerOf("mean-landscape");
    // A unit circle's loop dies by the square root of 3, so its tent is highest near length 1.
    assertThat(band).hasSize(11);
    assertThat(band.get(5).get(0)).isEqualTo("1");
    assertThat(number(band, 5, 1)).isGreaterThan(0.3).isLessThan(number(band, 5, 2));
    assertThat(number(band, 5, 3)).isGreaterThan(number(band, 5, 2)).isLessThan(0.73);
    assertThat(band.get(9)).containsExactly("1.8", "0", "0", "0");
  }

  @Test
  void theSecondNightComputesOnlyNewWindows() throws Exception {
    assertThat(answerOf("nightly-update"))
        .containsExactly(
            List.of("1", "pump.csv", "0", "18"),
            List.of("2", "fan.csv", "0", "4"),
            List.of("2", "pump.csv", "19", "22"));
  }

  @Test
  void eachPoreIsFoundAtItsSize() throws Exception {
    List<List<String>> pores = answerOf("crystal-pores");
    assertThat(pores).extracting(row -> row.get(0)).containsExactly("1", "2", "2");
    // The nearest atoms that are left are the root of 8, or 2, half cubes from a pore's centre.
    double[] diameters = {3.6 * Math.sqrt(8), 3.6 * Math.sqrt(8), 3.6 * 2};
    assertThat(pores.stream().mapToDouble(row -> Double.parseDouble(row.get(1))).toArray())
        .containsExactly(diameters, within(0.11));
  }

  @Test
  void everyHeldOutImageGetsItsOwnTexture() throws Exception {
    assertThat(answerOf("classify-textures"))
        .containsExactly(
            List.of("mesh", "mesh", "10"),
            List.of("spots", "spots", "10"),
            List.of("stripes", "stripes", "10"));
  }

  private static double number(List<List<String>> rows, int row, int column) {
    return Double.parseDouble(rows.get(row).get(column));
  }

  private List<List<String>> answerOf(String example) throws IOException, InterruptedException {
    return new ExampleScripts(folder).answerOf(example);
  }
}
