package org.redzed.settings;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/**
 * How a dataset is cut: into windows, which are embedded, and then sampled. Null is not given.
 *
 * @param window rows in a window
 * @param stride rows from one window's start to the next
 * @param embedDim rows that make one point of a series
 * @param embedDelay the gap between those rows
 * @param sample points in a subsample
 * @param sampler how they are picked
 * @param repeats subsamples of each window
 * @param seed with a diagram's key, it fixes the draws
 * @param timing windows by time, which take the place of those by rows, and the grid
 */
@Internal
public record Cutting(
    @Nullable Integer window,
    @Nullable Integer stride,
    @Nullable Integer embedDim,
    @Nullable Integer embedDelay,
    @Nullable Integer sample,
    Sampler sampler,
    int repeats,
    long seed,
    Timing timing)
    implements Serializable {
  public static final Cutting NONE =
      new Cutting(null, null, null, null, null, Sampler.FARTHEST, 1, 0, Timing.NONE);

  /** The values of {@code --sampler}. */
  public enum Sampler {
    FARTHEST,
    RANDOM
  }

  public Cutting {
    requirePositive("--window", window);
    requirePositive("--stride", stride);
    requirePositive("--embed-dim", embedDim);
    requirePositive("--embed-delay", embedDelay);
    requirePositive("--sample", sample);
    requirePositive("--repeats", repeats);

    SettingsException.require(sample != null || repeats == 1, "--repeats needs --sample");
    SettingsException.require(
        sample != null || sampler == Sampler.FARTHEST, "--sampler needs --sample");
    if (stride == null) {
      stride = window;
    }
    if (window != null && embedDim != null) {
      long span = (embedDim - 1L) * (embedDelay == null ? 1 : embedDelay) + 1;
      SettingsException.require(
          span <= window,
          "--window %d is too short for the embedding, which needs at least %d rows"
              .formatted(window, span));
    }
  }

  public boolean embeds() {
    return embedDim != null || embedDelay != null;
  }

  private static void requirePositive(String option, @Nullable Integer value) {
    SettingsException.require(
        value == null || value > 0, option + " must be 1 or more, not " + value);
  }
}
