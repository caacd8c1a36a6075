package org.redzed.advice;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.value.Numbers;

/** Suggested settings, each with how it was found. Its size does not grow with the input. */
@Internal
public final class Advice implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_SERIES = 25;

  private final List<DelayChoice> embeddings = new ArrayList<>();
  private final long memoryLimit;
  private final double seconds;
  private @Nullable ThresholdChoice tightest;

  Advice(long memoryLimit, double seconds) {
    this.memoryLimit = memoryLimit;
    this.seconds = seconds;
  }

  /** Takes in the advice on another part of the input, and returns itself. */
  public Advice merge(Advice other) {
    other.embeddings.forEach(this::add);
    if (other.tightest != null) {
      add(other.tightest);
    }
    return this;
  }

  /** A sentence or two for each suggestion. */
  public List<String> suggestions() {
    List<String> suggestions = new ArrayList<>();
    if (!embeddings.isEmpty()) {
      suggestions.add(embedding());
    }
    if (tightest != null) {
      suggestions.add(threshold(tightest));
    }
    return suggestions;
  }

  void add(DelayChoice choice) {
    if (embeddings.size() < MAX_SERIES) {
      embeddings.add(choice);
    }
  }

  void add(ThresholdChoice choice) {
    if (tightest == null || choice.threshold() < tightest.threshold()) {
      tightest = choice;
    }
  }

  private String embedding() {
    int delay = median(DelayChoice::delay);
    int dimension = median(DelayChoice::dimension);
    String sample =
        embeddings.size() == 1 ? "one series" : "the median of " + embeddings.size() + " series";
    String ofDelay = "at this delay the autocorrelation of %s has halved".formatted(sample);
    if (dimension == DelayChoice.NOISE) {
      return "--embed-delay %d: %s. No dimension up to %d parts its false nearest neighbours, so it is mostly noise, or too short to tell."
          .formatted(delay, ofDelay, DelayChoice.MAX_DIMENSION);
    }
    return "--embed-delay %d --embed-dim %d: %s, and in this dimension under 5%% of nearest neighbours are false. A point then spans %s; make a window several times as long."
        .formatted(delay, dimension, ofDelay, Numbers.count((dimension - 1L) * delay + 1, "row"));
  }

  private String threshold(ThresholdChoice choice) {
    String limits =
        "half of %s, and in %s s".formatted(Budget.describe(memoryLimit), Numbers.spell(seconds));
    if (choice.threshold() == Double.POSITIVE_INFINITY) {
      return "No --threshold is needed: by estimate, the largest diagram fits in %s."
          .formatted(limits);
    } else if (choice.threshold() == 0) {
      return "--sample, or higher limits: by estimate, no threshold makes %s fit in %s."
          .formatted(choice.datasetId(), limits);
    }
    return "--threshold %s at most: it lets in %s%% of random pairs of %s, which by estimate is what fits in %s."
        .formatted(
            Numbers.spell(choice.threshold()),
            new BigDecimal(100 * choice.share()).round(new MathContext(2)).toPlainString(),
            choice.datasetId(),
            limits);
  }

  private int median(ToIntFunction<DelayChoice> figure) {
    return embeddings.stream().mapToInt(figure).sorted().toArray()[(embeddings.size() - 1) / 2];
  }
}
