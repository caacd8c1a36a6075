package org.redzed.spark.options;

import java.time.Duration;
import org.redzed.core.Enumeration;
import org.redzed.core.Options;
import org.redzed.settings.Flags;
import org.redzed.settings.SettingsException;
import picocli.CommandLine.Option;

/** What to compute, and within which limits. */
final class EngineOptions {
  private static final Options DEFAULTS = Options.builder().build();

  @Option(
      names = "--max-dim",
      paramLabel = "K",
      description = "The highest homology dimension. Default: 1.")
  private int maxDimension = DEFAULTS.maxDimension();

  @Option(
      names = "--threshold",
      paramLabel = "T",
      converter = Quantities.Length.class,
      description = "The longest edge, inclusive. Default: none.")
  private double threshold = DEFAULTS.threshold();

  @Option(
      names = "--modulus",
      paramLabel = "P",
      description = "The prime of the coefficient field. Default: 2.")
  private int modulus = DEFAULTS.modulus();

  @Option(
      names = "--dtm",
      paramLabel = "K",
      description = "Weight points by their distance to measure, over K neighbours.")
  private int dtmNeighbours = DEFAULTS.dtmNeighbours();

  @Option(
      names = "--approximate",
      paramLabel = "EPS",
      description =
          "Use a sparse Rips filtration: each birth and death is within a factor of 1/(1-EPS) "
              + "of the exact one. EPS is below 1. Default: 0, which is exact.")
  private double approximation = DEFAULTS.approximation();

  @Option(
      names = "--min-persistence",
      paramLabel = "E",
      converter = Quantities.Length.class,
      description = "Keep bars longer than E. Default: 0.")
  private double minPersistence = DEFAULTS.minPersistence();

  @Option(names = "--simplices", description = "Give each bar its birth and death simplex.")
  private boolean simplices;

  @Option(
      names = "--cycles",
      description = "Give each bar of dimension 1 and up a cycle: the points that form it.")
  private boolean cycles;

  @Option(names = "--cocycles", description = "Give each bar of dimension 1 a cocycle.")
  private boolean cocycles;

  @Option(
      names = "--enumeration",
      paramLabel = "NAME",
      description = "auto (default), link, active or all. All give the same bars.")
  private Enumeration enumeration = DEFAULTS.enumeration();

  @Option(
      names = "--memory-limit",
      paramLabel = "SIZE",
      converter = Quantities.Size.class,
      description = "Per diagram, such as 512m. Default: the task's share of the heap.")
  private long memoryLimit = DEFAULTS.memoryLimit();

  @Option(
      names = "--time-limit",
      paramLabel = "DURATION",
      converter = Quantities.Time.class,
      description = "Per diagram, such as 30s. Default: none.")
  private Duration timeLimit = DEFAULTS.timeLimit();

  Options options() {
    try {
      return builder().build();
    } catch (IllegalArgumentException outOfRange) {
      throw new SettingsException(Flags.messageOf(outOfRange));
    }
  }

  private Options.Builder builder() {
    return Options.builder()
        .maxDimension(maxDimension)
        .threshold(threshold)
        .modulus(modulus)
        .dtmNeighbours(dtmNeighbours)
        .approximation(approximation)
        .minPersistence(minPersistence)
        .simplices(simplices)
        .cycles(cycles)
        .cocycles(cocycles)
        .enumeration(enumeration)
        .memoryLimit(memoryLimit)
        .timeLimit(timeLimit);
  }
}
