package org.redzed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.core.Budget;
import org.redzed.core.Enumeration;
import org.redzed.core.InvalidInputException;
import org.redzed.core.LimitExceededException;
import org.redzed.core.LimitExceededException.Limit;
import org.redzed.core.Options;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Diagram;
import org.redzed.generate.Families;
import org.redzed.space.DistanceMatrix;
import org.redzed.space.EdgeList;
import org.redzed.space.Metric;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;
import org.redzed.testing.Sample;

/** The options, limits and conventions of the entry point. */
class RedZeDTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final PointCloud SQUARE =
      PointCloud.of(new double[][] {{0, 0}, {3, 0}, {3, 3}, {0, 3}});

  private final RedZeD engine = new RedZeD();

  @Test
  void aThresholdCensorsEveryOpenBarButTheOldest() {
    assertThat(bars(SQUARE, Options.builder().threshold(1)))
        .extracting(Bar::censored)
        .containsExactly(false, true, true, true);
    assertThat(bars(SQUARE, Options.builder().threshold(3)))
        .filteredOn(Bar::censored)
        .containsExactly(new Bar(1, 3, NEVER, true, null, null, null, null));
  }

  @Test
  void missingEdgesAloneCensorNothing() {
    Space matrix = DistanceMatrix.ofLowerTriangle(new double[] {1, NEVER, NEVER});
    Space list = EdgeList.of(3, new int[] {0}, new int[] {1}, new double[] {1});
    for (Space space : List.of(matrix, list)) {
      assertThat(bars(space, Options.builder().threshold(5)))
          .containsExactly(new Bar(0, 0, 1), new Bar(0, 0, NEVER), new Bar(0, 0, NEVER));
    }
  }

  @Test
  void minPersistenceKeepsOnlyLongerBars() {
    assertThat(bars(SQUARE, Options.builder().minPersistence(3)))
        .containsExactly(new Bar(0, 0, NEVER));
    assertThat(bars(SQUARE, Options.builder().minPersistence(2))).hasSize(4);
  }

  @ParameterizedTest
  @EnumSource
  void emptySpacesAndHugeDimensionsAreFine(Enumeration enumeration) {
    Options.Builder options =
        Options.builder().enumeration(enumeration).maxDimension(Integer.MAX_VALUE);
    assertThat(bars(PointCloud.of(new double[0][]), options)).isEmpty();
    assertThat(bars(SQUARE, options)).hasSize(5).endsWith(new Bar(1, 3, Math.sqrt(18)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0x1p-700, 0x1p700})
  void extremeScalesNeitherOverflowNorVanish(double unit) {
    PointCloud cloud = PointCloud.of(new double[] {0, 0, 3 * unit, 4 * unit}, 2, Metric.EUCLIDEAN);
    assertThat(bars(cloud, Options.builder().threshold(5 * unit)))
        .containsExactly(new Bar(0, 0, 5 * unit), new Bar(0, 0, NEVER));
  }

  @Test
  void theCountOfMemoryIsTheLimitAtWhichWorkIsRefused() {
    Space space = Families.randomDistance(60, 2);
    Options.Builder options = Options.builder().maxDimension(2);
    Diagram diagram = engine.compute(space, options.build());
    long peak = diagram.statistics().peakBytes();
    assertThatThrownBy(() -> bars(space, options.memoryLimit(peak - 1)))
        .isInstanceOfSatisfying(
            LimitExceededException.class, e -> assertThat(e.limit()).isEqualTo(Limit.MEMORY))
        .hasMessageContaining("Options.memoryLimit");
    assertThat(bars(space, options.memoryLimit(peak))).isEqualTo(diagram.bars());
  }

  @ParameterizedTest
  @EnumSource
  void endlessWorkMeetsTheTimeLimit(Enumeration enumeration) {
    Options.Builder options =
        Options.builder().maxDimension(9).enumeration(enumeration).timeLimit(Duration.ofMillis(30));
    assertThatThrownBy(() -> bars(Families.randomDistance(500, 1), options))
        .isInstanceOfSatisfying(
            LimitExceededException.class, e -> assertThat(e.limit()).isEqualTo(Limit.TIME));
  }

  @Test
  void aCancelledComputationLeavesTheEngineUsable() {
    Space cloud = Families.randomEuclidean(1500, 3, 1);
    Options options = Options.builder().build();
    AtomicInteger polls = new AtomicInteger();
    Budget counting =
        new Budget(Long.MAX_VALUE, options.timeLimit(), () -> polls.incrementAndGet() < 0);
    List<Bar> expected = engine.compute(cloud, options, counting).bars();
    assertThat(polls.get()).isGreaterThan(10);
    for (int stopAt = 1; stopAt <= polls.get(); stopAt += 3) {
      AtomicInteger left = new AtomicInteger(stopAt);
      Budget budget =
          new Budget(Long.MAX_VALUE, options.timeLimit(), () -> left.decrementAndGet() == 0);
      assertThatThrownBy(() -> engine.compute(cloud, options, budget))
          .isInstanceOf(CancellationException.class);
    }
    assertThat(engine.compute(cloud, options).bars()).isEqualTo(expected);
  }

  @Test
  void aReusedWorkspaceChangesNothing() {
    Random random = new Random(8);
    for (int round = 0; round < 60; round++) {
      Space space = Sample.any(2 + random.nextInt(60), random).space();
      Options options = Options.builder().maxDimension(random.nextInt(3)).simplices(true).build();
      Diagram reused = engine.compute(space, options);
      Diagram fresh = new RedZeD().compute(space, options);
      assertThat(reused.bars()).isEqualTo(fresh.bars());
      assertThat(reused.statistics()).isEqualTo(fresh.statistics());
    }
  }

  @Test
  void distanceToMeasureNeedsEnoughNeighbours() {
    assertThatThrownBy(() -> bars(SQUARE, Options.builder().dtmNeighbours(5)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("lower Options.dtmNeighbours");
  }

  @ParameterizedTest
  @ValueSource(ints = {-3, 0, 1, 9, 561})
  void theModulusMustBePrime(int modulus) {
    assertThatThrownBy(() -> Options.builder().modulus(modulus).build())
        .hasMessageContaining("prime");
  }

  private List<Bar> bars(Space space, Options.Builder options) {
    return engine.compute(space, options.build()).bars();
  }
}
