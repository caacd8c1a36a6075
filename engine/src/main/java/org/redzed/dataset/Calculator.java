package org.redzed.dataset;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.redzed.RedZeD;
import org.redzed.content.ComplexRows;
import org.redzed.content.Content;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.core.LimitExceededException;
import org.redzed.core.Options;
import org.redzed.cut.Plan;
import org.redzed.cut.Subsample;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Term;
import org.redzed.rows.Status;
import org.redzed.settings.Cutting;
import org.redzed.settings.Flags;
import org.redzed.settings.Settings;
import org.redzed.space.Space;
import org.redzed.value.Fingerprint;
import org.redzed.value.Numbers;

/**
 * Cuts and computes diagrams, one at a time, on the calling thread. Keep one for many: it reuses
 * the engine's workspace. Bad data and limits give an outcome; only a cancellation is thrown.
 */
@Internal
public final class Calculator {
  private final RedZeD engine = new RedZeD();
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

  /** The outcome of {@code dataset.piece(index)}. */
  public Outcome compute(CheckedDataset dataset, int index) {
    if (dataset.status() != Status.OK) {
      return new Outcome(dataset.status(), dataset.message(), null, null, 0);
    }
    long start = System.nanoTime();
    try {
      Result result =
          run(
              dataset,
              index,
              new Budget(memoryLimit, timeLimit, cancelled)
                  .withRemedy("set --threshold or --sample, lower --max-dim"));
      return new Outcome(
          Status.OK, dataset.message(), result.bars(), result.coverRadius(), secondsSince(start));
    } catch (InvalidInputException e) {
      String message = name(dataset, index) + ": " + Flags.messageOf(e);
      return new Outcome(Status.INVALID, message, null, null, secondsSince(start));
    } catch (LimitExceededException e) {
      String message =
          "%s (%s): %s"
              .formatted(
                  name(dataset, index),
                  Numbers.count(dataset.pointCount(index), "point"),
                  Flags.messageOf(e));
      return new Outcome(Status.of(e), message, null, null, secondsSince(start));
    }
  }

  /** Cuts a diagram that was computed once more, to draw it. Null for a complex. */
  public @Nullable SampledSpace cut(CheckedDataset dataset, int index) {
    return dataset.window(index) instanceof Content.Spatial window
        ? cut(window, dataset, index, Budget.unlimited())
        : null;
  }

  private Result run(CheckedDataset dataset, int index, Budget budget) {
    budget.poll();
    Options options = settings.options();
    Content window = dataset.window(index);
    if (window instanceof ComplexRows cells) {
      return new Result(engine.compute(cells.complex(budget), options, budget).bars(), null);
    }
    SampledSpace cut = cut((Content.Spatial) window, dataset, index, budget);
    List<Bar> bars = engine.compute(cut.space(), options, budget).bars();
    return new Result(renumber(bars, cut.numbering()), cut.coverRadius());
  }

  private SampledSpace cut(
      Content.Spatial window, CheckedDataset dataset, int index, Budget budget) {
    Space space = window.space(settings.geometry(), budget);
    int offset = window.hasVertexPerRow() ? dataset.plan().firstRow(index) : 0;
    if (dataset.plan().sampleSize >= space.size()) {
      return new SampledSpace(
          space, vertex -> offset + vertex, settings.cutting().sample() == null ? null : 0.0);
    }
    Subsample sample = draw(space, dataset, index, budget);
    return new SampledSpace(
        sample.space(), vertex -> offset + sample.vertices()[vertex], sample.coverRadius());
  }

  private Subsample draw(Space space, CheckedDataset dataset, int index, Budget budget) {
    Plan plan = dataset.plan();
    Cutting cutting = settings.cutting();
    Fingerprint key = new Fingerprint().add(cutting.seed()).add(dataset.id());
    Random random = new Random(key.add(plan.window(index)).add(plan.sample(index)).toLong());
    return Subsample.draw(
        space, plan.sampleSize, cutting.sampler(), plan.sample(index) == 0, random, budget);
  }

  // The numbering rises, so vertices stay ascending and coefficients keep their signs.
  private List<Bar> renumber(List<Bar> bars, IntUnaryOperator numbering) {
    Options options = settings.options();
    if (!options.simplices() && !options.cycles() && !options.cocycles()) {
      return bars;
    }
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
    Cutting cutting = settings.cutting();
    return dataset.id()
        + (cutting.window() == null ? "" : ", window " + dataset.plan().window(index))
        + (cutting.repeats() == 1 ? "" : ", sample " + dataset.plan().sample(index));
  }

  private static double secondsSince(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  private record Result(List<Bar> bars, @Nullable Double coverRadius) {}
}
