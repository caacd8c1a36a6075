package org.redzed.dataset;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.redzed.content.Content;
import org.redzed.content.EdgeRows;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.core.LimitExceededException;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Term;
import org.redzed.filtration.Filtration;
import org.redzed.rows.Status;
import org.redzed.settings.Flags;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;
import org.redzed.value.Numbers;

/**
 * Cuts and computes diagrams, one at a time, on the calling thread. Keep one for many: it reuses
 * the engine's workspace. Bad data and limits give an outcome; only a cancellation is thrown.
 */
@Internal
public final class Calculator {
  private final Workspace workspace = new Workspace();
  private final Map<Kind, Filtration> filtrations = new EnumMap<>(Kind.class);
  private final Settings settings;
  private final long memoryLimit;
  private final Duration timeLimit;
  private final BooleanSupplier cancelled;

  /** The limits hold for each diagram, and replace those of the settings' options. */
  public Calculator(
      Settings settings, long memoryLimit, Duration timeLimit, BooleanSupplier cancelled) {
    this.settings = settings;
    this.memoryLimit = memoryLimit;
    this.timeLimit = timeLimit;
    this.cancelled = cancelled;
  }

  /** The outcome of {@code dataset.header(index)}. */
  public Outcome compute(CheckedDataset dataset, int index) {
    String fault = dataset.fault(index);
    if (fault != null) {
      Status status = dataset.status() == Status.OK ? Status.INVALID : dataset.status();
      return new Outcome(status, fault, null, null, 0);
    }
    long start = System.nanoTime();
    Filtration filtration =
        filtrations.computeIfAbsent(dataset.kind(), kind -> Filtrations.of(settings, kind));
    Budget budget = new Budget(memoryLimit, timeLimit, cancelled).withRemedy(filtration.remedy());
    try {
      budget.poll();
      workspace.begin(budget);
      WindowSpecimen specimen = new WindowSpecimen(dataset, index, settings, budget);
      List<Bar> bars = renumber(filtration.compute(specimen, workspace), specimen);
      List<String> names =
          specimen.content() instanceof EdgeRows edges ? edges.vertexNames() : List.of();
      String message = VertexLegend.append(dataset.message(), bars, names);
      return new Outcome(
          Status.OK, message, bars, specimen.coverRadius(), secondsSince(start), names);
    } catch (InvalidInputException e) {
      String message = name(dataset, index) + ": " + Flags.messageOf(e);
      return new Outcome(Status.INVALID, message, null, null, secondsSince(start));
    } catch (LimitExceededException e) {
      String message =
          "%s (%s): %s"
              .formatted(
                  name(dataset, index),
                  Numbers.count(
                      dataset.pointCount(index), dataset.kind() == Kind.IMAGE ? "pixel" : "point"),
                  Flags.messageOf(e));
      return new Outcome(Status.of(e), message, null, null, secondsSince(start));
    }
  }

  /** Cuts a diagram that was computed once more, to draw it. Null where it has no points. */
  public @Nullable SampledSpace cut(CheckedDataset dataset, int index) {
    WindowSpecimen specimen = new WindowSpecimen(dataset, index, settings, Budget.unlimited());
    return specimen.content() instanceof Content.Spatial
        ? new SampledSpace(specimen.space(), specimen.numbering(), specimen.coverRadius())
        : null;
  }

  /** The rows of a diagram that was computed, to draw them. */
  public Content content(CheckedDataset dataset, int index) {
    return dataset.windows().content(dataset.window(index));
  }

  // The numbering rises, so vertices stay ascending and coefficients keep their signs.
  private List<Bar> renumber(List<Bar> bars, WindowSpecimen specimen) {
    Options options = settings.options();
    if (!options.simplices() && !options.cycles() && !options.cocycles()) {
      return bars;
    }
    IntUnaryOperator numbering = specimen.numbering();
    UnaryOperator<List<Integer>> simplex =
        vertices -> vertices.stream().map(numbering::applyAsInt).toList();
    UnaryOperator<List<Term>> chain =
        terms ->
            terms.stream()
                .map(term -> new Term(simplex.apply(term.vertices()), term.coefficient()))
                .toList();
    return bars.stream()
        .map(
            bar ->
                new Bar(
                    bar.dimension(),
                    bar.birth(),
                    bar.death(),
                    bar.censored(),
                    mapIfPresent(bar.birthSimplex(), simplex),
                    mapIfPresent(bar.deathSimplex(), simplex),
                    mapIfPresent(bar.cycle(), chain),
                    mapIfPresent(bar.cocycle(), chain)))
        .toList();
  }

  private static <T> @Nullable T mapIfPresent(@Nullable T value, UnaryOperator<T> change) {
    return value == null ? null : change.apply(value);
  }

  private String name(CheckedDataset dataset, int index) {
    int window = dataset.windows().index(dataset.window(index));
    return dataset.id()
        + (settings.hasWindows() ? ", window " + window : "")
        + (settings.cutting().repeats() == 1 ? "" : ", sample " + dataset.sample(index));
  }

  private static double secondsSince(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
