package org.redzed.io.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.redzed.testing.Read;

class SeriesArraysTest {
  private static final String IN_ROWS = "--series-in-rows --embed-dim 1 --strict";

  @Test
  void eachRowMayBeASeries() {
    Read read = read("2, 3", IN_ROWS);
    assertThat(read.ids()).containsExactly("a.npy#0", "a.npy#1");
    assertThat(read.part(1).rows()).isDeepEqualTo(new double[][] {{4}, {5}, {6}});
    assertThat(read("2, 3", IN_ROWS + " --columns 3,1").part(0).rows())
        .isDeepEqualTo(new double[][] {{3}, {1}});
    double[][] all = {{1}, {2}, {3}, {4}, {5}, {6}};
    assertThat(read("1, 6", IN_ROWS).rows()).isDeepEqualTo(all);
    assertThat(read("6,", IN_ROWS).rows()).isDeepEqualTo(all);
    assertThat(read("1, 2, 3", IN_ROWS).refusal()).contains("1 or 2 axes");
  }

  @Test
  void warnsOfMoreChannelsThanSamples() {
    String series = "--kind series --embed-dim 1";
    assertThat(read("2, 3", series).dataset().message()).contains("--series-in-rows");
    assertThat(read("1, 6", series).dataset().message()).contains("--series-in-rows");
    assertThat(read("1, 2, 3", series).dataset().message()).contains("swap");
    assertThat(read("2, 3", series + " --columns 1,2,3").dataset().warnings()).isEmpty();
    assertThat(read("3, 2", series).dataset().warnings()).isEmpty();
    assertThat(read("2, 3", "").dataset().warnings()).isEmpty();
  }

  private static Read read(String shape, String options) {
    return Read.file("a.npy", Samples.npy(shape, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0), options);
  }
}
