package org.redzed.spark.options;

import org.jspecify.annotations.Nullable;
import org.redzed.settings.Cutting;
import picocli.CommandLine.Option;

/** Windows, embedding and samples. */
final class CuttingOptions {
  @Option(
      names = "--window",
      paramLabel = "N",
      description = "Sliding windows of N rows. A short tail is left out.")
  private @Nullable Integer window;

  @Option(
      names = "--stride",
      paramLabel = "S",
      description = "Start a window every S rows. Default: N.")
  private @Nullable Integer stride;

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

  Cutting cutting() {
    return new Cutting(window, stride, embedDim, embedDelay, sample, sampler, repeats, seed);
  }
}
