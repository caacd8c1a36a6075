package org.redzed.spark.job;

import java.util.Arrays;

/**
 * Cuts a schedule's tasks into batches that each take about a given time, and are saved when they
 * end. Estimates may be far off, so the first batch is short and each one sizes the next.
 */
final class Batches {
  private static final double FIRST_BATCH_PART = 0.2;
  private static final double MAX_GROWTH = 20;
  // Cores idle while a batch's last tasks end, so each core gets several of its costliest task.
  private static final int TASKS_PER_CORE = 4;

  private final double[] taskSeconds;
  private final double intervalSeconds;
  private int next;
  private double left;
  private double secondsPerCore;
  private double takenPerCore;

  /** The tasks [from, to). */
  record Batch(int from, int to) {}

  Batches(double[] taskSeconds, double intervalSeconds) {
    this.taskSeconds = taskSeconds;
    this.intervalSeconds = intervalSeconds;
    this.left = Arrays.stream(taskSeconds).sum();
    this.secondsPerCore = FIRST_BATCH_PART * intervalSeconds;
  }

  boolean hasNext() {
    return next < taskSeconds.length;
  }

  Batch next(int cores) {
    int from = next;
    double wanted = cores * Math.max(secondsPerCore, TASKS_PER_CORE * taskSeconds[from]);
    // A short rest is not worth a commit of its own.
    boolean last = left < 1.5 * wanted;
    double taken = 0;
    while (hasNext() && (last || taken < wanted)) {
      taken += taskSeconds[next++];
    }
    left -= taken;
    takenPerCore = taken / cores;
    return new Batch(from, next);
  }

  /** Says how long the last batch took. */
  void took(double seconds) {
    secondsPerCore = takenPerCore * Math.min(MAX_GROWTH, intervalSeconds / seconds);
  }
}
