package org.redzed.spark.compute;

import java.io.Serializable;
import java.util.Iterator;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;
import org.redzed.dataset.Calculator;
import org.redzed.dataset.CheckedDataset;
import org.redzed.dataset.DiagramHeader;
import org.redzed.dataset.Outcome;
import org.redzed.rows.Status;
import org.redzed.settings.Settings;
import org.redzed.spark.input.Tags;
import org.redzed.spark.runtime.Limits;
import org.redzed.spark.runtime.StepIterator;
import org.redzed.spark.table.schema.DiagramRow;

/** What a computing task does: slices in, rows out, with one diagram in memory at a time. */
record Computation(
    Settings settings,
    Limits limits,
    Tags tags,
    @Nullable String runId,
    Tally tally,
    Counters counters)
    implements Serializable {
  private static final String MORE_HEAP =
      "raise --driver-memory, or spark.executor.memory on a cluster";

  Iterator<DiagramRow> rows(Iterator<PlanEntry.Slice> slices) {
    return new Rows(slices);
  }

  private final class Rows extends StepIterator<DiagramRow> {
    private final Iterator<PlanEntry.Slice> slices;
    private final long memoryLimit = limits.memory();
    private final Tally.Totals totals = new Tally.Totals();
    private Calculator calculator = newCalculator();
    private PlanEntry.@Nullable Slice slice;
    private int index;

    Rows(Iterator<PlanEntry.Slice> slices) {
      this.slices = slices;
    }

    @Override
    protected boolean step() {
      if (slice == null || index == slice.dataset.diagramCount()) {
        if (!slices.hasNext()) {
          tally.add(totals);
          return false;
        }
        slice = slices.next();
        index = 0;
      }
      CheckedDataset dataset = slice.dataset;
      DiagramHeader header = dataset.header(index);
      Outcome outcome = compute(dataset);
      index++;
      totals.add(header, outcome, slice.estimatedSeconds / dataset.diagramCount());
      counters.add(outcome);
      emit(row(header, outcome));
      return true;
    }

    private Outcome compute(CheckedDataset dataset) {
      try {
        Outcome outcome = calculator.compute(dataset, index);
        if (outcome.status() != Status.TOO_LARGE || !limits.isAllOfHeap()) {
          return outcome;
        }
        String message = outcome.message() + ". The heap allows no higher limit: " + MORE_HEAP;
        return new Outcome(Status.TOO_LARGE, message, null, null, outcome.seconds());
      } catch (OutOfMemoryError e) {
        // The budget comes first, unless the user gave each task more than its share of the heap.
        if (memoryLimit <= limits.taskShare()) {
          throw e;
        }
        calculator = newCalculator();
        String message = dataset.id() + ": the heap ran out within --memory-limit; " + MORE_HEAP;
        return new Outcome(Status.TOO_LARGE, message, null, null, 0);
      }
    }

    private Calculator newCalculator() {
      return new Calculator(settings, memoryLimit, limits.time(), TaskContext.get()::isInterrupted);
    }

    private DiagramRow row(DiagramHeader header, Outcome outcome) {
      Status status = outcome.status();
      Object start = header.windowStart();
      Object end = header.windowEnd();
      return new DiagramRow(
          header.datasetId(),
          header.windowIndex(),
          header.sampleIndex(),
          status.label(),
          outcome.message(),
          start == null ? null : header.pointCount(),
          start == null ? null : tags.order(start),
          end == null ? null : tags.order(end),
          outcome.coverRadius(),
          outcome.bars(),
          header.inputHash(),
          outcome.seconds(),
          runId,
          status == Status.TOO_LARGE ? memoryLimit : null,
          status == Status.TIMED_OUT ? limits.seconds() : null,
          tags.labels(header.labels()));
    }
  }
}
