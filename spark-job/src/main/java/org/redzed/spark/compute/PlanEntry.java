package org.redzed.spark.compute;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import org.redzed.dataset.CheckedDataset;

/** What a planning task emits. These are classes, as Spark's Kryo cannot write records. */
sealed interface PlanEntry extends Serializable
    permits PlanEntry.Slice, PlanEntry.Stale, PlanEntry.End {

  /** Diagrams of one dataset that are to be computed, with the rows that they need. */
  final class Slice implements PlanEntry {
    private static final long serialVersionUID = 1;

    final CheckedDataset dataset;
    final double estimatedSeconds;

    Slice(CheckedDataset dataset, double estimatedSeconds) {
      this.dataset = dataset;
      this.estimatedSeconds = estimatedSeconds;
    }
  }

  /** Stored diagrams that their dataset no longer stands for. */
  final class Stale implements PlanEntry {
    private static final long serialVersionUID = 1;

    final String datasetId;

    /** As {@link StoredKeys#key} packs them. */
    final long[] keys;

    /** Whether the only reason is that the input has no row of the dataset. */
    final boolean absent;

    Stale(String datasetId, long[] keys, boolean absent) {
      this.absent = absent;
      this.datasetId = datasetId;
      this.keys = keys;
    }
  }

  /** A task's last entry: what it found. It holds records, and there is only one for each task. */
  @DefaultSerializer(JavaSerializer.class)
  final class End implements PlanEntry {
    private static final long serialVersionUID = 1;

    final Census census;
    final Bands bands;

    End(Census census, Bands bands) {
      this.census = census;
      this.bands = bands;
    }
  }
}
