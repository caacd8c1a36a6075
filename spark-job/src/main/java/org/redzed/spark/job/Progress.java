package org.redzed.spark.job;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Tells how a run is getting on. On a terminal it redraws one line in place; in a log it adds a
 * plain line now and then.
 */
final class Progress implements AutoCloseable {
  private static final Duration REDRAW = Duration.ofMillis(250);
  private static final Duration LOG_INTERVAL = Duration.ofSeconds(30);
  private static final String ERASE_LINE = "\r\033[K";
  // A line that wraps could not be erased.
  private static final int TERMINAL_WIDTH = 79;
  private static final int BAR_WIDTH = 14;

  private final PrintWriter err;
  private final boolean terminal;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(Progress::daemon);
  private final Future<?> ticks;
  private Supplier<String> status = () -> "";

  /**
   * How far the computing is.
   *
   * @param fraction of the estimated work, as diagrams differ in cost
   */
  record Count(long done, long failed, long total, double fraction) {}

  Progress(PrintWriter err, boolean terminal) {
    this(err, terminal, terminal ? REDRAW : LOG_INTERVAL);
  }

  Progress(PrintWriter err, boolean terminal, Duration interval) {
    this.err = err;
    this.terminal = terminal;
    long millis = interval.toMillis();
    this.ticks = timer.scheduleWithFixedDelay(this::draw, millis, millis, TimeUnit.MILLISECONDS);
  }

  /** A line that stays. */
  synchronized void note(String line) {
    err.println(terminal ? ERASE_LINE + line : line);
    err.flush();
  }

  /** Shows a step that has nothing to count. */
  synchronized void step(String name) {
    long start = System.nanoTime();
    status = () -> name + ", " + Wording.time(secondsSince(start)) + " so far";
  }

  synchronized void count(Supplier<Count> count) {
    long start = System.nanoTime();
    status = () -> line(count.get(), secondsSince(start));
  }

  String line(Count count, double seconds) {
    StringBuilder line = new StringBuilder();
    if (terminal) {
      int filled = (int) (BAR_WIDTH * Math.min(1, count.fraction()));
      line.append('[')
          .append("#".repeat(filled))
          .append("-".repeat(BAR_WIDTH - filled))
          .append("] ");
    }
    line.append(Wording.number(count.done()))
        .append(terminal ? "/" : " of ")
        .append(
            terminal
                ? Wording.number(count.total())
                : Wording.count(count.total(), "diagram") + " done")
        .append(", " + Wording.number(count.failed()) + " failed");
    if (count.done() > 0) {
      double rate = count.done() / seconds;
      double left = seconds * Math.max(0, 1 - count.fraction()) / count.fraction();
      line.append(String.format(Locale.ROOT, rate < 10 ? ", %.2f/s, " : ", %,.0f/s, ", rate))
          .append(
              count.done() < count.total() ? Wording.time(Math.max(1, left)) + " left" : "saving");
    }
    return line.toString();
  }

  @Override
  public synchronized void close() {
    ticks.cancel(false);
    timer.shutdown();
    status = () -> "";
    if (terminal) {
      err.print(ERASE_LINE);
      err.flush();
    }
  }

  private synchronized void draw() {
    String line = status.get();
    if (line.isEmpty()) {
      return;
    } else if (terminal) {
      err.print(ERASE_LINE + line.substring(0, Math.min(line.length(), TERMINAL_WIDTH)));
    } else {
      err.println(line);
    }
    err.flush();
  }

  private static double secondsSince(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "redzed progress");
    thread.setDaemon(true);
    return thread;
  }
}
