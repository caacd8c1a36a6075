package org.redzed.spark.job;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.io.Clutter;
import org.redzed.settings.Columns;
import org.redzed.settings.Kind;
import org.redzed.spark.compute.Census;
import org.redzed.spark.compute.Removal;
import org.redzed.spark.compute.Schedule;
import org.redzed.spark.compute.SkippedDiagrams;
import org.redzed.spark.compute.Tally;
import org.redzed.spark.compute.WorkPlan;
import org.redzed.spark.input.DatasetKeys;
import org.redzed.spark.input.Input;
import org.redzed.spark.input.UnreadableRowsException;
import org.redzed.spark.input.changes.Changes;
import org.redzed.spark.input.changes.Conditions;
import org.redzed.spark.input.changes.InputRecord;
import org.redzed.spark.input.changes.Intake;
import org.redzed.spark.input.source.InputSource;
import org.redzed.spark.input.source.Inputs;
import org.redzed.spark.table.Manifest;
import org.redzed.spark.table.Output;
import org.redzed.spark.table.OutputName;
import org.redzed.spark.table.OutputRequest;
import org.redzed.spark.table.schema.TableSchema;

/**
 * One run: check the input, take the output, plan, compute and save in batches, and remove what is
 * stale. A run that stops after any batch leaves work that the next one plans like any other.
 */
final class RunJob {
  // Progress moves, and cores come free, only when a task ends.
  private static final int TASKS_PER_INTERVAL = 30;
  private static final double LONGEST_TASK_SECONDS = 30;

  private final SparkSession spark;
  private final RunRequest request;
  private final Progress progress;
  private final long start = System.nanoTime();
  private Set<String> deletedFiles = Set.of();

  RunJob(SparkSession spark, RunRequest request, Progress progress) {
    this.spark = spark;
    this.request = request;
    this.progress = progress;
  }

  /**
   * Does the work, or for a dry run makes the same checks and plans.
   *
   * @throws IllegalArgumentException before any work, if input, settings and output do not fit
   */
  RunSummary run() throws IOException {
    try {
      return run(false);
    } catch (Exception e) {
      if (!UnreadableRowsException.caused(e)) {
        throw e;
      }
    }
    // Damage inside a Parquet file is rare, so it is looked for only once reading has failed.
    progress.note("Spark failed on a file's rows; checking every file, and reading again");
    return run(true);
  }

  private RunSummary run(boolean everyRow) throws IOException {
    try (StageName stage = new StageName(spark.sparkContext())) {
      progress.step("reading the input");
      stage.set("read the input");
      Manifest manifest =
          request.overwrites() ? null : Output.storedManifest(spark, request.output()).orElse(null);
      TableSchema stored = manifest == null ? null : manifest.schema();
      InputSource source = find(stored, everyRow);
      Kind kind = request.kind(source, manifest);
      Changes changes =
          new Changes(
              JavaSparkContext.fromSparkContext(spark.sparkContext()), source, conditions());
      byte[] record =
          stored == null ? null : Output.peekRecord(spark, request.output()).orElse(null);
      InputRecord last = record == null ? null : InputRecord.of(record).orElse(null);
      deletedFiles = last == null ? Set.of() : changes.deletedFailures(last);
      Intake intake =
          stored == null || last == null || request.verify()
              ? changes.readAll()
              : changes.readSince(last, stored);
      RunSummary summary =
          store(intake, kind, stored, intake.skipped() == null ? null : record, stage);
      if (summary == null) {
        stage.set("read the input");
        summary = store(changes.readAll(), kind, stored, null, stage);
      }
      return Objects.requireNonNull(summary);
    }
  }

  private InputSource find(@Nullable TableSchema stored, boolean everyRow) throws IOException {
    String folder = OutputName.isCatalog(request.output()) ? null : request.output();
    InputSource source =
        Inputs.find(spark, request.input(), request.settings(), folder, stored, everyRow);
    Clutter.note(source.skipped()).ifPresent(progress::note);
    return source;
  }

  private @Nullable String conditions() {
    return Conditions.of(
        spark,
        request.input(),
        request.settings(),
        request.programVersion(),
        Boolean.toString(request.prune()));
  }

  /**
   * Plans, and unless the run is dry computes and saves.
   *
   * @param record the one by which files were skipped. It was read before the output was taken
   * @return null if that record has turned out to be void
   */
  private @Nullable RunSummary store(
      Intake intake,
      Kind kind,
      @Nullable TableSchema stored,
      byte @Nullable [] record,
      StageName stage) {
    Input input = intake.input();
    if (stored != null) {
      DatasetKeys.requireMatchable(input.tags(), request.settings(), stored.labels());
    }
    OutputRequest wanted = request.outputRequest(input, kind, spark.version());
    SkippedDiagrams skipped = new SkippedDiagrams(spark.sparkContext(), intake, request.settings());
    stage.set("open the output");
    if (request.dryRun()) {
      if (isVoid(record, () -> Output.previewRecord(spark, wanted))) {
        return null;
      }
      stage.set("plan");
      JavaRDD<Row> keys =
          skipped.areAll() ? null : rowsOf(Output.preview(spark, wanted).map(skipped::without));
      Census census =
          WorkPlan.preview(input, request.settings(), keys, removal(intake), deletedFiles);
      skipped.addTo(census);
      return summary(null, intake, census, Map.of(), null, warn(intake, census, List.of()));
    }
    try (Output output = Output.open(spark, wanted)) {
      if (isVoid(record, output::inputRecord)) {
        return null;
      }
      stage.set("plan");
      JavaRDD<Row> keys = skipped.areAll() ? null : rowsOf(output.storedKeys(skipped::without));
      try (WorkPlan plan =
          WorkPlan.of(input, request.settings(), keys, removal(intake), deletedFiles)) {
        skipped.addTo(plan.census());
        return carryOut(plan, intake, output, stage);
      }
    }
  }

  private static boolean isVoid(byte @Nullable [] record, Supplier<Optional<byte[]>> valid) {
    return record != null && !Arrays.equals(record, valid.get().orElse(null));
  }

  private RunSummary carryOut(WorkPlan plan, Intake intake, Output output, StageName stage) {
    Census census = plan.census();
    List<String> warnings = warn(intake, census, output.warnings());
    stage.set("place the work");
    double longestTask = Math.min(LONGEST_TASK_SECONDS, intervalSeconds() / TASKS_PER_INTERVAL);
    Schedule schedule = plan.schedule(cores(), longestTask, output.runId());
    Map<String, Long> counts = compute(schedule, census, output, stage);
    progress.step("saving");
    if (census.stale() > 0) {
      stage.set("remove stale diagrams");
      output.remove(plan.staleKeys());
    }
    stage.set("finish the run");
    RunSummary done =
        summary(output.runId(), intake, census, counts, schedule.tally().value(), warnings);
    InputRecord record = intake.nextRecord();
    output.finish(
        census.unchanged(),
        Map.of(
            "kernel", String.join(",", census.kernels()),
            "memory-limit", Long.toString(census.memoryLimit())),
        // What was held back must be read again, also if its own files stay as they are.
        record == null || census.heldCount() > 0 || (intake.hidesRows() && request.prune())
            ? null
            : record.leaving(census.holdings(done.computed(), done.failed())).toBytes());
    return summary(output.runId(), intake, census, counts, schedule.tally().value(), warnings);
  }

  private RunSummary summary(
      @Nullable String runId,
      Intake intake,
      Census census,
      Map<String, Long> counts,
      Tally.@Nullable Totals totals,
      List<String> warnings) {
    Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
    return new RunSummary(
        runId,
        census,
        intake.filesRead(),
        intake.filesSkipped(),
        counts,
        totals,
        warnings,
        elapsed);
  }

  private Removal removal(Intake intake) {
    if (request.overwrites()) {
      return Removal.ALL;
    }
    return intake.hidesRows() ? Removal.NONE : request.prune() ? Removal.EXPIRED : Removal.PROVEN;
  }

  private Map<String, Long> compute(
      Schedule schedule, Census census, Output output, StageName stage) {
    progress.count(() -> count(schedule.tally().value(), census));
    boolean replaces = census.changed() + census.retried() > 0;
    Map<String, Long> counts = new TreeMap<>();
    Batches batches = new Batches(schedule.taskSeconds(), intervalSeconds());
    for (int number = 1; batches.hasNext(); number++) {
      long start = System.nanoTime();
      Batches.Batch batch = batches.next(cores());
      stage.set("compute and save batch " + number);
      output
          .commit(schedule.rows(batch.from(), batch.to()), replaces)
          .forEach((status, count) -> counts.merge(status, count, Long::sum));
      batches.took((System.nanoTime() - start) / 1e9);
    }
    return counts;
  }

  private static Progress.Count count(Tally.Totals totals, Census census) {
    double fraction = totals.estimatedSeconds() / census.estimatedSeconds();
    return new Progress.Count(totals.done(), totals.failed(), census.toCompute(), fraction);
  }

  private List<String> warn(Intake intake, Census census, List<String> aboutOutput) {
    if (!intake.input().columnsUsed().isEmpty()) {
      progress.note("columns used: " + Columns.list(intake.input().columnsUsed()));
    }
    List<String> warnings = new ArrayList<>(aboutOutput);
    warnings.addAll(census.warnings());
    long more = census.warningCount() - census.warnings().size();
    if (more > 0) {
      warnings.add(Wording.number(more) + " more go into diagrams.message");
    }
    if (census.datasets() == 0 && intake.skipped() == null) {
      warnings.add("the input holds no datasets");
    }
    if (census.hasOnlySinglePoints() && !request.settings().layout().id().isEmpty()) {
      warnings.add(
          "--id makes each row a dataset of one point; if the rows are the points of one cloud,"
              + " leave --id out, and pass --dataset NAME if they lie in several files");
    }
    if (census.memoryLimit() > census.taskShare()) {
      warnings.add(
          "--memory-limit is over a task's share of the heap, %s, so large diagrams at once"
                  .formatted(Budget.describe(census.taskShare()))
              + " may exhaust it; raise the heap, or run fewer tasks with spark.task.cpus");
    }
    warnings.forEach(warning -> progress.note("warning: " + warning));
    return warnings;
  }

  private static @Nullable JavaRDD<Row> rowsOf(Optional<Dataset<Row>> stored) {
    return stored.map(Dataset::javaRDD).orElse(null);
  }

  private double intervalSeconds() {
    return request.saveEvery().toNanos() / 1e9;
  }

  // Asked anew each time, as executors come and go.
  private int cores() {
    return spark.sparkContext().defaultParallelism();
  }
}
