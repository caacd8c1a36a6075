package org.redzed.spark.options;

import org.jspecify.annotations.Nullable;
import org.redzed.settings.Cutting;
import org.redzed.settings.Extent;
import org.redzed.settings.SettingsException;
import org.redzed.settings.Timing;
import picocli.CommandLine.Option;

/** Windows, embedding and samples. */
final class CuttingOptions {
  @Option(
      names = "--window",
      paramLabel = "N|TIME",
      converter = Quantities.Along.class,
      description =
          "Sliding windows of N rows, or of a time such as 1h along --order. An unfinished "
              + "last window is left out.")
  private @Nullable Extent window;

  @Option(
      names = "--stride",
      paramLabel = "S|TIME",
      converter = Quantities.Along.class,
      description = "Start a window, or a tile, every S. Default: its length.")
  private @Nullable Extent stride;

  @Option(
      names = "--window-by",
      paramLabel = "rows|value",
      description =
          "What a plain number in --window and --stride measures: rows (default), or the "
              + "values of a numeric --order column.")
  private Measure measure = Measure.ROWS;

  @Option(
      names = "--window-origin",
      paramLabel = "PLACE",
      converter = Quantities.Place.class,
      description =
          "Where window 0 by time or value, and the grid, start. Default: 1970-01-01 UTC, or 0.")
  private @Nullable Extent origin;

  @Option(
      names = "--resample",
      paramLabel = "STEP",
      converter = Quantities.Along.class,
      description =
          "Put rows on a grid along --order, such as 1s. A step gets the mean of its rows, "
              + "and one without any is a gap.")
  private @Nullable Extent resample;

  @Option(
      names = "--max-gap",
      paramLabel = "N|TIME",
      converter = Quantities.Along.class,
      description =
          "The longest gap that --missing interpolate fills, in values or as a time. Default: 10.")
  private @Nullable Extent maxGap;

  @Option(
      names = "--embed-dim",
      paramLabel = "D",
      description =
          "Delay embedding: point i is rows i, i+T, ..., i+(D-1)T. Default: 3 for a series "
              + "of one column, none for several.")
  private @Nullable Integer embedDim;

  @Option(
      names = "--embed-delay",
      paramLabel = "T",
      description = "The delay of the embedding. Default: 1.")
  private @Nullable Integer embedDelay;

  @Option(names = "--sample", paramLabel = "N", description = "Compute on a subsample of N points.")
  private @Nullable Integer sample;

  @Option(
      names = "--sampler",
      paramLabel = "farthest|random",
      description =
          "How to pick them. Default: farthest, from point 0, and in later repeats from a "
              + "seeded point.")
  private Cutting.Sampler sampler = Cutting.NONE.sampler();

  @Option(names = "--repeats", paramLabel = "K", description = "Draw K subsamples. Default: 1.")
  private int repeats = Cutting.NONE.repeats();

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Draws depend only on this and the diagram's key. Default: 0.")
  private long seed = Cutting.NONE.seed();

  private enum Measure {
    ROWS,
    VALUE
  }

  Cutting cutting() {
    SettingsException.require(
        window != null || measure == Measure.ROWS, "--window-by needs --window");
    boolean byOrder = window != null && (window.isTime() || measure == Measure.VALUE);
    Timing timing =
        new Timing(byOrder ? window : null, byOrder ? stride : null, origin, resample, maxGap);
    return new Cutting(
        byOrder ? null : rows("--window", window),
        byOrder ? null : rows("--stride", stride),
        embedDim,
        embedDelay,
        sample,
        sampler,
        repeats,
        seed,
        timing);
  }

  private static @Nullable Integer rows(String option, @Nullable Extent count) {
    if (count == null) {
      return null;
    }
    SettingsException.require(
        !count.isTime(), "%s %s is a time, so --window must be one too".formatted(option, count));
    try {
      return count.amount().intValueExact();
    } catch (ArithmeticException notACount) {
      throw new SettingsException(
          "%s %s is no count of rows; to cut by the order column's values, pass --window-by value"
              .formatted(option, count));
    }
  }
}
