package org.redzed.spark.compute;

import java.io.Serializable;
import java.util.Iterator;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.PartitionPruningRDD;
import org.redzed.core.Internal;
import org.redzed.spark.runtime.StepIterator;
import org.redzed.spark.table.schema.DiagramRow;
import scala.Tuple2;
import scala.runtime.AbstractFunction1;

/** A plan's slices, dealt out to tasks. Any range of the tasks can run as a job of its own. */
@Internal
public final class Schedule {
  private final JavaRDD<PlanEntry.Slice> slices;
  private final double[] taskSeconds;
  private final Computation computation;

  Schedule(JavaRDD<PlanEntry> entries, Placement placement, Computation computation) {
    this.taskSeconds = placement.taskSeconds();
    this.computation = computation;
    JavaRDD<Tuple2<Integer, PlanEntry.Slice>> dealt =
        entries.mapPartitionsWithIndex(
            (planner, planned) -> new Dealt(planned, placement.dealer(planner)), false);
    // An Integer is its own hash, so task t is partition t.
    this.slices =
        JavaPairRDD.fromJavaRDD(dealt.setName("slices by estimated cost"))
            .partitionBy(new HashPartitioner(Math.max(1, taskSeconds.length)))
            .values();
  }

  /** The estimated cost of each task. Those with the costliest diagrams come first. */
  public double[] taskSeconds() {
    return taskSeconds.clone();
  }

  /** The rows of the tasks [from, to), computed each time that the result is evaluated. */
  public JavaRDD<DiagramRow> rows(int from, int to) {
    JavaRDD<PlanEntry.Slice> some =
        new JavaRDD<>(
            PartitionPruningRDD.create(slices.rdd(), new InRange(from, to)), slices.classTag());
    return some.mapPartitions(computation::rows).setName("diagrams");
  }

  public Tally tally() {
    return computation.tally();
  }

  private static final class Dealt extends StepIterator<Tuple2<Integer, PlanEntry.Slice>> {
    private final Iterator<PlanEntry> entries;
    private final Placement.Dealer dealer;

    Dealt(Iterator<PlanEntry> entries, Placement.Dealer dealer) {
      this.entries = entries;
      this.dealer = dealer;
    }

    @Override
    protected boolean step() {
      if (!entries.hasNext()) {
        dealer.finish();
        return false;
      }
      if (entries.next() instanceof PlanEntry.Slice slice) {
        emit(new Tuple2<>(dealer.taskOf(slice.estimatedSeconds), slice));
      }
      return true;
    }
  }

  private static final class InRange extends AbstractFunction1<Object, Object>
      implements Serializable {
    private static final long serialVersionUID = 1;

    private final int from;
    private final int to;

    InRange(int from, int to) {
      this.from = from;
      this.to = to;
    }

    @Override
    public Object apply(Object partition) {
      return from <= (Integer) partition && (Integer) partition < to;
    }
  }
}
