package org.redzed.spark.compute;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.udf;

import org.apache.spark.SparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.util.LongAccumulator;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.dataset.CheckedDataset;
import org.redzed.rows.Status;
import org.redzed.settings.Settings;
import org.redzed.spark.input.DatasetKeys;
import org.redzed.spark.input.changes.Holdings;
import org.redzed.spark.input.changes.Intake;
import org.redzed.spark.input.changes.Skipped;

/** Keeps the stored diagrams of skipped datasets from the plan, and counts them. */
@Internal
public final class SkippedDiagrams {
  private final @Nullable IsPlanned test;
  private final @Nullable Holdings untouched;

  public SkippedDiagrams(SparkContext context, Intake intake, Settings settings) {
    untouched = intake.untouched();
    Skipped skipped = intake.skipped();
    test =
        skipped == null
            ? null
            : new IsPlanned(
                skipped,
                DatasetKeys.of(intake.input().tags(), settings),
                context.longAccumulator(),
                context.longAccumulator(),
                context.longAccumulator());
  }

  /** Whether all stored diagrams are skipped, so that their keys need not be read. */
  public boolean areAll() {
    return untouched != null;
  }

  /** Evaluate the result once. */
  public Dataset<Row> without(Dataset<Row> stored) {
    return test == null
        ? stored
        : stored.where(
            udf(test, DataTypes.BooleanType)
                .asNondeterministic()
                .apply(
                    col("dataset_id"),
                    col("sample_index"),
                    col("status").notEqual(Status.OK.label())));
  }

  public void addTo(Census census) {
    if (untouched != null) {
      census.addSkipped(untouched);
    } else if (test != null) {
      census.addSkipped(
          new Holdings(test.diagrams().sum(), test.failures().sum(), test.blocked().sum()));
    }
  }

  private record IsPlanned(
      Skipped skipped,
      DatasetKeys keys,
      LongAccumulator diagrams,
      LongAccumulator failures,
      LongAccumulator blocked)
      implements UDF3<String, Integer, Boolean, Boolean> {
    @Override
    public Boolean call(String datasetId, Integer sampleIndex, Boolean failed) {
      boolean planned = !skipped.contains(keys.key(datasetId));
      if (!planned) {
        diagrams.add(1);
        failures.add(failed ? 1 : 0);
        blocked.add(sampleIndex == CheckedDataset.APART ? 1 : 0);
      }
      return planned;
    }
  }
}
