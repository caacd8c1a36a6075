package org.redzed.core;

import java.io.Serializable;
import java.math.BigInteger;
import java.time.Duration;

/** What to compute, and within which limits. Immutable. */
public final class Options implements Serializable {
  private static final long serialVersionUID = 1;

  /** The value of {@link #timeLimit()} when there is none. */
  public static final Duration NO_TIME_LIMIT = Duration.ofNanos(Long.MAX_VALUE);

  private final int maxDimension;
  private final double threshold;
  private final int modulus;
  private final int dtmNeighbours;
  private final double minPersistence;
  private final double approximation;
  private final boolean simplices;
  private final boolean cycles;
  private final boolean cocycles;
  private final Enumeration enumeration;
  private final long memoryLimit;
  private final Duration timeLimit;

  private Options(Builder builder) {
    maxDimension = builder.maxDimension;
    threshold = builder.threshold;
    modulus = builder.modulus;
    dtmNeighbours = builder.dtmNeighbours;
    minPersistence = builder.minPersistence;
    approximation = builder.approximation;
    simplices = builder.simplices;
    cycles = builder.cycles;
    cocycles = builder.cocycles;
    enumeration = builder.enumeration;
    memoryLimit = builder.memoryLimit;
    timeLimit = builder.timeLimit;
  }

  /** A builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from these options. */
  public Builder toBuilder() {
    return builder()
        .maxDimension(maxDimension)
        .threshold(threshold)
        .modulus(modulus)
        .dtmNeighbours(dtmNeighbours)
        .minPersistence(minPersistence)
        .approximation(approximation)
        .simplices(simplices)
        .cycles(cycles)
        .cocycles(cocycles)
        .enumeration(enumeration)
        .memoryLimit(memoryLimit)
        .timeLimit(timeLimit);
  }

  /** The highest homology dimension; default 1. */
  public int maxDimension() {
    return maxDimension;
  }

  /** The longest edge, or the highest value of a cell, inclusive; default none. */
  public double threshold() {
    return threshold;
  }

  /** The prime that gives the field of coefficients; default 2. */
  public int modulus() {
    return modulus;
  }

  /** Weights points by their distance to this many nearest ones, themselves included; 0 is off. */
  public int dtmNeighbours() {
    return dtmNeighbours;
  }

  /** Only bars longer than this are kept; default 0. */
  public double minPersistence() {
    return minPersistence;
  }

  /**
   * Above 0, a Rips filtration is made sparse. Each birth and death is then at least the exact one,
   * and at most that divided by 1 minus this number. Default 0, which is exact.
   */
  public double approximation() {
    return approximation;
  }

  /** Whether bars carry their birth and death simplices. */
  public boolean simplices() {
    return simplices;
  }

  /** Whether bars of dimension 1 and up carry a cycle. */
  public boolean cycles() {
    return cycles;
  }

  /** Whether bars of dimension 1 carry a cocycle. */
  public boolean cocycles() {
    return cocycles;
  }

  /** How a Rips filtration is enumerated. */
  public Enumeration enumeration() {
    return enumeration;
  }

  /** The bytes that one computation may hold, its input aside; default no limit. */
  public long memoryLimit() {
    return memoryLimit;
  }

  /** How long one computation may take; default no limit. */
  public Duration timeLimit() {
    return timeLimit;
  }

  /** Collects options; each method sets the option of the same name. */
  public static final class Builder {
    private int maxDimension = 1;
    private double threshold = Double.POSITIVE_INFINITY;
    private int modulus = 2;
    private int dtmNeighbours = 0;
    private double minPersistence = 0;
    private double approximation = 0;
    private boolean simplices;
    private boolean cycles;
    private boolean cocycles;
    private Enumeration enumeration = Enumeration.AUTO;
    private long memoryLimit = Long.MAX_VALUE;
    private Duration timeLimit = NO_TIME_LIMIT;

    private Builder() {}

    public Builder maxDimension(int value) {
      maxDimension = value;
      return this;
    }

    public Builder threshold(double value) {
      threshold = value;
      return this;
    }

    public Builder modulus(int value) {
      modulus = value;
      return this;
    }

    public Builder dtmNeighbours(int value) {
      dtmNeighbours = value;
      return this;
    }

    public Builder minPersistence(double value) {
      minPersistence = value;
      return this;
    }

    public Builder approximation(double value) {
      approximation = value;
      return this;
    }

    public Builder simplices(boolean value) {
      simplices = value;
      return this;
    }

    public Builder cycles(boolean value) {
      cycles = value;
      return this;
    }

    public Builder cocycles(boolean value) {
      cocycles = value;
      return this;
    }

    public Builder enumeration(Enumeration value) {
      enumeration = value;
      return this;
    }

    public Builder memoryLimit(long value) {
      memoryLimit = value;
      return this;
    }

    public Builder timeLimit(Duration value) {
      timeLimit = value;
      return this;
    }

    /**
     * Checks the options.
     *
     * @throws IllegalArgumentException if one is out of range
     */
    public Options build() {
      require(maxDimension >= 0, "Options.maxDimension must be 0 or more", maxDimension);
      require(!Double.isNaN(threshold), "Options.threshold must be a number", threshold);
      require(isPrime(modulus), "Options.modulus must be a prime, such as 2, 3 or 65537", modulus);
      require(dtmNeighbours >= 0, "Options.dtmNeighbours must be a count of points", dtmNeighbours);
      require(minPersistence >= 0, "Options.minPersistence must be 0 or more", minPersistence);
      require(
          approximation >= 0 && approximation < 1,
          "Options.approximation must be at least 0 and below 1",
          approximation);
      require(
          approximation == 0 || dtmNeighbours == 0,
          "with Options.dtmNeighbours, Options.approximation must be 0",
          approximation);
      require(memoryLimit > 0, "Options.memoryLimit must be above 0", memoryLimit);
      require(
          timeLimit.compareTo(Duration.ZERO) > 0, "Options.timeLimit must be above 0", timeLimit);
      return new Options(this);
    }

    private static boolean isPrime(int value) {
      return value == 2 || (value > 2 && BigInteger.valueOf(value).isProbablePrime(64));
    }

    private static void require(boolean holds, String rule, Object value) {
      if (!holds) {
        throw new IllegalArgumentException(rule + ", not " + value);
      }
    }
  }
}
