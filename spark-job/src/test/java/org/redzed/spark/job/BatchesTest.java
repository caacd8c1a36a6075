package org.redzed.spark.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchesTest {
  private static final int CORES = 4;
  private static final double INTERVAL = 300;

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 4})
  void batchesSettleOnTheIntervalHoweverWrongTheEstimatesAre(double realOverEstimated) {
    double[] tasks = new double[50_000];
    Arrays.fill(tasks, 2);
    Batches batches = new Batches(tasks, INTERVAL);
    List<Double> times = new ArrayList<>();
    int covered = 0;
    while (batches.hasNext()) {
      Batches.Batch batch = batches.next(CORES);
      assertThat(batch.from()).isEqualTo(covered);
      covered = batch.to();
      times.add((batch.to() - batch.from()) * 2 * realOverEstimated / CORES);
      batches.took(times.get(times.size() - 1));
    }

    assertThat(covered).isEqualTo(tasks.length);
    assertThat(times).allMatch(seconds -> seconds < 1.6 * INTERVAL);
    assertThat(times.subList(2, times.size() - 1))
        .isNotEmpty()
        .allMatch(seconds -> seconds > 0.9 * INTERVAL);
  }

  @Test
  void aLongTaskHasOthersBesideIt() {
    double[] tasks = new double[10_000];
    Arrays.fill(tasks, 10);
    tasks[0] = 3000;

    assertThat(new Batches(tasks, INTERVAL).next(CORES).to()).isGreaterThan((CORES - 1) * 300);
  }

  @Test
  void aShortRunIsOneBatchAndAnEmptyOneIsNone() {
    assertThat(new Batches(new double[] {3, 2, 1}, INTERVAL).next(CORES))
        .isEqualTo(new Batches.Batch(0, 3));
    assertThat(new Batches(new double[0], INTERVAL).hasNext()).isFalse();
  }
}
