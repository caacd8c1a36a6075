package org.redzed.core;

import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.redzed.core.LimitExceededException.Limit;

/**
 * The memory and time of one computation. Arrays are counted before they are allocated, so that a
 * refusal comes in place of an {@link OutOfMemoryError}. The clock starts at construction.
 */
@Internal
public final class Budget {
  /** The longest array that every JVM can allocate. */
  public static final int MAX_ARRAY = Integer.MAX_VALUE - 16;

  private static final int WORK_PER_POLL = 1 << 16;
  private static final String JAVA_REMEDY = "set Options.threshold, lower Options.maxDimension";

  private final long memoryLimit;
  private final long nanosLimit;
  private final BooleanSupplier cancelled;
  private final long startNanos = System.nanoTime();
  private String remedy = JAVA_REMEDY;
  private long held;
  private long peak;
  private long workUntilPoll = WORK_PER_POLL;

  /** An interrupt of the computing thread cancels too. */
  public Budget(long memoryLimit, Duration timeLimit, BooleanSupplier cancelled) {
    this.memoryLimit = memoryLimit;
    this.nanosLimit =
        timeLimit.compareTo(Options.NO_TIME_LIMIT) < 0 ? timeLimit.toNanos() : Long.MAX_VALUE;
    this.cancelled = cancelled;
  }

  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, Options.NO_TIME_LIMIT, () -> false);
  }

  /** Replaces the phrase that tells, at a limit, how to make the computation cheaper. */
  public Budget withRemedy(String phrase) {
    remedy = phrase;
    return this;
  }

  /** Counts bytes that are about to be allocated, or refuses them. */
  public void reserve(long bytes) {
    if (bytes > memoryLimit - held) {
      throw new LimitExceededException(
          Limit.MEMORY,
          "needs at least %s, over the %s limit; %s, or raise Options.memoryLimit"
              .formatted(describe(held + bytes), describe(memoryLimit), remedy));
    }
    held += bytes;
    peak = Math.max(peak, held);
  }

  public void release(long bytes) {
    held -= bytes;
  }

  public long available() {
    return memoryLimit - held;
  }

  public long peakBytes() {
    return peak;
  }

  /** Notes work done, in units of some nanoseconds each, and polls when enough has gone by. */
  public void work(long units) {
    workUntilPoll -= units;
    if (workUntilPoll < 0) {
      poll();
    }
  }

  /** Throws if the computation was cancelled or has run out of time. */
  public void poll() {
    workUntilPoll = WORK_PER_POLL;
    if (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the computation was cancelled");
    }
    if (System.nanoTime() - startNanos > nanosLimit) {
      throw new LimitExceededException(
          Limit.TIME,
          "not done within the %s s limit; %s, or raise Options.timeLimit"
              .formatted(nanosLimit / 1e9, remedy));
    }
  }

  public int[] ints(long length) {
    return new int[admit(length, Integer.BYTES)];
  }

  public float[] floats(long length) {
    return new float[admit(length, Float.BYTES)];
  }

  public long[] longs(long length) {
    return new long[admit(length, Long.BYTES)];
  }

  public double[] doubles(long length) {
    return new double[admit(length, Double.BYTES)];
  }

  /** The array itself if it has the length, else a longer copy that takes its place. */
  public int[] grow(int[] array, long length) {
    return length <= array.length
        ? array
        : Arrays.copyOf(array, regrow(array.length, length, Integer.BYTES));
  }

  public long[] grow(long[] array, long length) {
    return length <= array.length
        ? array
        : Arrays.copyOf(array, regrow(array.length, length, Long.BYTES));
  }

  public double[] grow(double[] array, long length) {
    return length <= array.length
        ? array
        : Arrays.copyOf(array, regrow(array.length, length, Double.BYTES));
  }

  public void free(int[] array) {
    release((long) array.length * Integer.BYTES);
  }

  public void free(long[] array) {
    release((long) array.length * Long.BYTES);
  }

  public void free(double[] array) {
    release((long) array.length * Double.BYTES);
  }

  /** Bytes as a person reads them: {@code 1.5 GB}. */
  public static String describe(long bytes) {
    if (bytes < 1024) {
      return bytes + " bytes";
    }
    int power = (63 - Long.numberOfLeadingZeros(bytes)) / 10;
    double amount = bytes / Math.pow(1024, power);
    return String.format(Locale.ROOT, "%.1f %cB", amount, "KMGTPE".charAt(power - 1))
        .replace(".0 ", " ");
  }

  // Both arrays exist while one is copied to the other, so the peak counts both.
  private int regrow(int oldLength, long needed, int elementBytes) {
    int length = admit(grownLength(oldLength, needed), elementBytes);
    release((long) oldLength * elementBytes);
    return length;
  }

  static long grownLength(int oldLength, long needed) {
    return Math.max(needed, Math.min(MAX_ARRAY, 8L + oldLength + (oldLength >> 1)));
  }

  int admit(long length, int elementBytes) {
    reserve(Math.min(length, Long.MAX_VALUE >> 5) * elementBytes);
    if (length > MAX_ARRAY) {
      throw new LimitExceededException(
          Limit.MEMORY,
          String.format(
              Locale.ROOT, "needs %,d entries in one array, more than fit; %s", length, remedy));
    }
    return (int) length;
  }
}
