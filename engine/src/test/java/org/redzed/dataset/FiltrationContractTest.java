package org.redzed.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.redzed.core.Options;
import org.redzed.dataset.FiltrationCases.Case;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Term;
import org.redzed.rows.Status;
import org.redzed.settings.FiltrationSettings;
import org.redzed.testing.Read;
import org.redzed.testing.Textbook;
import org.redzed.value.Choices;

/** What every filtration promises, whatever its bars are. Its own tests check those. */
class FiltrationContractTest {
  private static final String CASES = "org.redzed.dataset.FiltrationCases#all";
  private static final double OPEN = Double.POSITIVE_INFINITY;
  // The calculator polls once, and a filtration may do so as it starts.
  private static final int POLL_IN_THE_MIDDLE = 3;
  private static final Map<Case, Read> LARGE = new HashMap<>();

  @Test
  void everyFiltrationHasACase() {
    for (FiltrationSettings.Name name : FiltrationSettings.Name.values()) {
      assertThat(FiltrationCases.all())
          .as(name.toString())
          .anyMatch(each -> each.options().contains("--filtration " + Choices.spell(name)));
    }
  }

  @ParameterizedTest
  @MethodSource(CASES)
  void barsAreSortedAndCarryNothingUnasked(Case given) {
    List<Bar> bars = bars(given, "");
    assertThat(bars).isSortedAccordingTo(Textbook.BAR_ORDER).isEqualTo(Textbook.plain(bars));
    assertThat(bars).allMatch(bar -> Double.isFinite(bar.birth()) && bar.birth() < bar.death());
    assertThat(bars).anyMatch(bar -> bar.dimension() == 0 && bar.isOpen());
    assertThat(bars).anyMatch(bar -> bar.dimension() == given.dimension() && !bar.isOpen());
  }

  @ParameterizedTest
  @MethodSource(CASES)
  void aLowerDimensionLeavesOutBarsAndChangesNone(Case given) {
    assertThat(bars(given, "--max-dim 0"))
        .isEqualTo(bars(given, "").stream().filter(bar -> bar.dimension() == 0).toList());
  }

  @ParameterizedTest
  @MethodSource(CASES)
  void aThresholdIsInclusiveAndCensorsWhatItCuts(Case given) {
    List<Bar> all = bars(given, "");
    double[] ends =
        all.stream()
            .filter(bar -> bar.dimension() == given.dimension() && !bar.isOpen())
            .flatMapToDouble(bar -> DoubleStream.of(bar.birth(), bar.death()))
            .sorted()
            .toArray();
    for (double threshold : new double[] {ends[0], ends[ends.length / 2 - 1]}) {
      List<Bar> cut = bars(given, "--threshold " + threshold);
      assertThat(Textbook.plain(cut))
          .isEqualTo(
              all.stream()
                  .filter(bar -> bar.birth() <= threshold)
                  .map(
                      b ->
                          new Bar(
                              b.dimension(), b.birth(), b.death() <= threshold ? b.death() : OPEN))
                  .sorted(Textbook.BAR_ORDER)
                  .toList());
      assertThat(cut).allMatch(bar -> bar.isOpen() || !bar.censored());
      // The eldest component would never have ended.
      assertThat(
              Textbook.plain(cut.stream().filter(bar -> bar.isOpen() && !bar.censored()).toList()))
          .containsExactly(new Bar(0, all.get(0).birth(), OPEN));
    }
  }

  @ParameterizedTest
  @MethodSource(CASES)
  void onlyBarsLongerThanTheMinimumAreKept(Case given) {
    List<Bar> all = bars(given, "");
    double median = all.stream().mapToDouble(Bar::persistence).sorted().toArray()[all.size() / 2];
    assertThat(bars(given, "--min-persistence " + median))
        .isEqualTo(all.stream().filter(bar -> bar.persistence() > median).toList());
  }

  @ParameterizedTest
  @MethodSource(CASES)
  void withoutTorsionEveryFieldGivesTheSameBars(Case given) {
    for (int modulus : new int[] {3, 65537, Integer.MAX_VALUE}) {
      assertThat(bars(given, "--modulus " + modulus)).isEqualTo(bars(given, ""));
    }
  }

  @ParameterizedTest
  @MethodSource(CASES)
  void simplicesNameBothEndsAndChangeNoBar(Case given) {
    List<Bar> bars = bars(given, "--simplices");
    int points = small(given, "").dataset().pointCount(0);
    assertThat(Textbook.plain(bars)).isEqualTo(bars(given, ""));
    for (Bar bar : bars) {
      assertThat(bar.birthSimplex()).isNotEmpty().isSorted().allMatch(v -> v >= 0 && v < points);
      assertThat(bar.deathSimplex()).isSorted().allMatch(v -> v >= 0 && v < points);
      assertThat(bar.deathSimplex().isEmpty()).isEqualTo(bar.isOpen());
      assertThat(bar.cycle()).isNull();
    }
  }

  @ParameterizedTest
  @MethodSource(CASES)
  void loopsAreClosedAndChangeNoBar(Case given) {
    for (int modulus : new int[] {2, 5}) {
      List<Bar> bars = bars(given, "--cycles --modulus " + modulus);
      assertThat(Textbook.plain(bars)).isEqualTo(bars(given, ""));
      assertThat(bars).allMatch(bar -> (bar.cycle() == null) == (bar.dimension() == 0));
      for (Bar loop : bars.stream().filter(bar -> bar.dimension() == 1).toList()) {
        Map<Integer, Integer> boundary = new HashMap<>();
        for (Term edge : loop.cycle()) {
          assertThat(edge.vertices()).hasSize(2);
          assertThat(edge.coefficient()).isBetween(1, modulus - 1);
          boundary.merge(edge.vertices().get(0), -edge.coefficient(), Integer::sum);
          boundary.merge(edge.vertices().get(1), edge.coefficient(), Integer::sum);
        }
        assertThat(boundary.values()).isNotEmpty().allMatch(sum -> sum % modulus == 0);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(CASES)
  void theMemoryLimitGivesARemedyAndHarmsNoLaterDiagram(Case given) {
    Read read = large(given);
    Outcome refused =
        new Calculator(read.settings(), 64 << 10, Options.NO_TIME_LIMIT, () -> false)
            .compute(read.dataset(), 0);
    assertThat(refused.status()).isEqualTo(Status.TOO_LARGE);
    assertThat(refused.bars()).isNull();
    assertThat(refused.message())
        .contains("a.csv", "64 KB", "--memory-limit")
        .doesNotContain("Options.");
    // The limit rises until it is enough, so the computation breaks off at many places.
    Read small = small(given, "");
    Outcome outcome = refused;
    for (long limit = 1 << 10; outcome.status() == Status.TOO_LARGE; limit += limit / 2) {
      Calculator calculator =
          new Calculator(small.settings(), limit, Options.NO_TIME_LIMIT, () -> false);
      outcome = calculator.compute(small.dataset(), 0);
      assertThat(calculator.compute(small.dataset(), 0).bars()).isEqualTo(outcome.bars());
    }
    assertThat(outcome.bars()).isEqualTo(bars(given, ""));
  }

  @ParameterizedTest
  @MethodSource(CASES)
  void theTimeLimitStopsItInTheMiddle(Case given) {
    Duration limit = Duration.ofMillis(50);
    AtomicInteger polls = new AtomicInteger();
    BooleanSupplier stalling =
        () -> {
          long end =
              System.nanoTime()
                  + (polls.incrementAndGet() == POLL_IN_THE_MIDDLE ? limit.toNanos() : 0);
          while (System.nanoTime() < end) {
            LockSupport.parkNanos(1_000_000);
          }
          return false;
        };
    Read read = large(given);
    Outcome outcome =
        new Calculator(read.settings(), Long.MAX_VALUE, limit, stalling).compute(read.dataset(), 0);
    assertThat(outcome.status()).isEqualTo(Status.TIMED_OUT);
    assertThat(outcome.message()).contains("a.csv", "--time-limit").doesNotContain("Options.");
  }

  @ParameterizedTest
  @MethodSource(CASES)
  void aCancellationStopsItAndLeavesTheCalculatorUsable(Case given) {
    AtomicInteger polls = new AtomicInteger();
    Read read = large(given);
    Calculator calculator =
        new Calculator(
            read.settings(),
            Long.MAX_VALUE,
            Options.NO_TIME_LIMIT,
            () -> polls.incrementAndGet() == POLL_IN_THE_MIDDLE);
    assertThatThrownBy(() -> calculator.compute(read.dataset(), 0))
        .isInstanceOf(CancellationException.class);
    assertThat(calculator.compute(small(given, "").dataset(), 0).bars()).isEqualTo(bars(given, ""));
  }

  private static List<Bar> bars(Case given, String options) {
    Outcome outcome = small(given, options).outcome(0);
    assertThat(outcome.status()).as(outcome.message()).isEqualTo(Status.OK);
    return outcome.bars();
  }

  private static Read small(Case given, String options) {
    return Read.text(given.text().apply(given.small()), (given.options() + " " + options).strip());
  }

  private static Read large(Case given) {
    return LARGE.computeIfAbsent(
        given, each -> Read.text(each.text().apply(each.large()), each.options()));
  }
}
