package org.redzed.spark.compute;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.spark.util.AccumulatorV2;
import org.redzed.core.Internal;
import org.redzed.dataset.DiagramHeader;
import org.redzed.dataset.Outcome;
import org.redzed.rows.Status;

/** What finished tasks have computed. The driver may read it while tasks still report. */
@Internal
public final class Tally extends AccumulatorV2<Tally.Totals, Tally.Totals> {
  private static final long serialVersionUID = 1;

  private Totals totals = new Totals();

  Tally() {}

  @Override
  public synchronized boolean isZero() {
    return totals.done == 0;
  }

  @Override
  public Tally copy() {
    Tally copy = new Tally();
    copy.add(value());
    return copy;
  }

  @Override
  public synchronized void reset() {
    totals = new Totals();
  }

  @Override
  public synchronized void add(Totals more) {
    totals.add(more);
  }

  @Override
  public void merge(AccumulatorV2<Totals, Totals> other) {
    add(other.value());
  }

  /** A copy. */
  @Override
  public synchronized Totals value() {
    Totals copy = new Totals();
    copy.add(totals);
    return copy;
  }

  /** One diagram's time. */
  public record Timing(
      String datasetId, int windowIndex, int sampleIndex, int points, double seconds)
      implements Serializable {}

  /** Counts, and the few diagrams worth naming. */
  public static final class Totals implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int SLOWEST = 3;
    private static final int FAILURES = 10;

    private final List<Timing> slowest = new ArrayList<>();
    private final Examples failures = new Examples(FAILURES);
    private long done;
    private double seconds;
    private double estimatedSeconds;

    Totals() {}

    /** Failed ones included. */
    public long done() {
      return done;
    }

    public long failed() {
      return failures.count();
    }

    /** Spent in the engine, on all cores together. */
    public double seconds() {
      return seconds;
    }

    /** What the plan expected of the work that is done. */
    public double estimatedSeconds() {
      return estimatedSeconds;
    }

    public List<Timing> slowest() {
      return List.copyOf(slowest);
    }

    /** The messages of a few failed diagrams, each after its status. */
    public List<String> failures() {
      return failures.list();
    }

    void add(DiagramHeader header, Outcome outcome, double estimate) {
      done++;
      seconds += outcome.seconds();
      estimatedSeconds += estimate;
      if (outcome.status() != Status.OK) {
        failures.add(outcome.status().label() + ": " + outcome.message());
      }
      if (outcome.seconds() > 0) {
        rank(
            new Timing(
                header.datasetId(),
                header.windowIndex(),
                header.sampleIndex(),
                header.pointCount(),
                outcome.seconds()));
      }
    }

    private void add(Totals other) {
      done += other.done;
      seconds += other.seconds;
      estimatedSeconds += other.estimatedSeconds;
      failures.addAll(other.failures);
      other.slowest.forEach(this::rank);
    }

    private void rank(Timing timing) {
      if (slowest.size() == SLOWEST) {
        if (timing.seconds() <= slowest.get(SLOWEST - 1).seconds()) {
          return;
        }
        slowest.remove(SLOWEST - 1);
      }
      slowest.add(timing);
      slowest.sort(Comparator.comparingDouble(Timing::seconds).reversed());
    }
  }
}
