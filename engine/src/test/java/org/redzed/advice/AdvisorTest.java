package org.redzed.advice;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.redzed.core.Options;
import org.redzed.dataset.Calculator;
import org.redzed.rows.Status;
import org.redzed.space.Metric;
import org.redzed.space.PointCloud;
import org.redzed.testing.Read;

class AdvisorTest {
  private static final long MEMORY = 64 << 20;

  @Test
  void theThresholdIsTheQuantileThatFits() {
    PointCloud segment = PointCloud.of(new Random(1).doubles(5000).toArray(), 1, Metric.EUCLIDEAN);

    // Two uniform points lie within t of each other with probability 1 - (1 - t)².
    ThresholdChoice choice = ThresholdChoice.of("a", segment, share -> share <= 1 - 0.745 * 0.745);

    assertThat(choice.threshold()).isEqualTo(0.25);
    assertThat(choice.share()).isBetween(0.43, 0.445);
  }

  @Test
  void tiesThatDoNotFitStayOut() {
    double[] twoPlaces = IntStream.range(0, 100).mapToDouble(i -> i % 2 * 3).toArray();
    PointCloud cloud = PointCloud.of(twoPlaces, 1, Metric.EUCLIDEAN);

    assertThat(ThresholdChoice.of("a", cloud, share -> share < 0.9).threshold()).isEqualTo(2.9);
  }

  @Test
  void aDiagramFitsUnderTheSuggestedThreshold() {
    Random random = new Random(3);
    String cloud =
        IntStream.range(0, 6000)
            .mapToObj(i -> random.doubles(6).mapToObj(Double::toString).collect(joining(",")))
            .collect(joining("\n"));

    String suggestion = suggestions(Read.text(cloud, "")).get(0);

    assertThat(suggestion).startsWith("--threshold").contains("random pairs", "64 MB");
    Read limited = Read.text(cloud, suggestion.substring(0, suggestion.indexOf(" at most")));
    Calculator calculator =
        new Calculator(limited.settings(), MEMORY, Options.NO_TIME_LIMIT, () -> false);
    assertThat(calculator.compute(limited.dataset(), 0).status()).isEqualTo(Status.OK);
  }

  @Test
  void aSeriesGetsAnEmbeddingUnlessItsLevelSetsAreTaken() {
    String wave =
        IntStream.range(0, 600).mapToObj(i -> Math.sin(i / 4.0) + "\n").collect(joining());

    assertThat(suggestions(Read.text(wave, "--kind series --window 100")))
        .satisfiesExactly(
            first -> assertThat(first).startsWith("--embed-delay 5 --embed-dim 2:"),
            second -> assertThat(second).startsWith("No --threshold is needed"));
    assertThat(suggestions(Read.text(wave, "--kind series --filtration sublevel")))
        .noneMatch(suggestion -> suggestion.contains("--embed"));
  }

  private static List<String> suggestions(Read read) {
    Advisor advisor = new Advisor(read.settings(), MEMORY, Options.NO_TIME_LIMIT);
    read.datasets().forEach(advisor::look);
    return advisor.finish().suggestions();
  }
}
