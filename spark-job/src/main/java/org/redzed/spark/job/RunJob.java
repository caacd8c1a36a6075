package org.redzed.spark.job;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.core.Options;
import org.redzed.settings.Columns;
import org.redzed.spark.compute.Census;
import org.redzed.spark.compute.Schedule;
import org.redzed.spark.compute.Tally;
import org.redzed.spark.compute.WorkPlan;
import org.redzed.spark.input.Input;
import org.redzed.spark.input.UnreadableRowsException;
import org.redzed.spark.input.source.Inputs;
import org.redzed.spark.table.Output;
import org.redzed.spark.table.OutputMode;
import org.redzed.spark.table.OutputRequest;
import org.redzed.spark.table.TableSchema;
import org.redzed.value.Choices;

/**
 * One run: check the input, take the output, plan, compute and save in batches, and remove what is
 * stale. A run that stops after any batch leaves work that the next one plans like any other.
 */
@Internal
public final class RunJob {
  // Progress moves, and cores come free, only when a task ends.
  private static final int TASKS_PER_INTERVAL = 30;
  private static final double LONGEST_TASK_SECONDS = 30;

  private final SparkSession spark;
  private final RunRequest request;
  private final Progress progress;

  public RunJob(SparkSession spark, RunRequest request, Progress progress) {
    this.spark = spark;
    this.request = request;
    this.progress = progress;
  }

  /**
   * Does the work.
   *
   * @throws IllegalArgumentException before any work, if input, settings and output do not fit
   */
  public RunSummary run() throws IOException {
    long start = System.nanoTime();
    return aroundDamage(everyRow -> run(start, everyRow));
  }

  private RunSummary run(long start, boolean everyRow) throws IOException {
    try (StageName stage = new StageName(spark.sparkContext())) {
      Input input = openInput(stage, everyRow);
      stage.set("open the output");
      try (Output output = Output.open(spark, outputRequest(input));
          WorkPlan plan = plan(input, output, stage)) {
        Census census = plan.census();
        warn(census);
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
        output.finish(
            census.unchanged(),
            Map.of(
                "kernel", String.join(",", census.kernels()),
                "memory-limit", Long.toString(census.memoryLimit())));
        Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
        return new RunSummary(census, counts, schedule.tally().value(), elapsed);
      }
    }
  }

  /** Makes the checks of {@link #run} and plans, but computes and writes nothing. */
  public Census dryRun() throws IOException {
    return aroundDamage(this::dryRun);
  }

  private Census dryRun(boolean everyRow) throws IOException {
    try (StageName stage = new StageName(spark.sparkContext())) {
      Input input = openInput(stage, everyRow);
      stage.set("plan");
      JavaRDD<Row> stored = rowsOf(Output.preview(spark, outputRequest(input)));
      Census census = WorkPlan.preview(input, request.settings(), stored, overwrites());
      warn(census);
      return census;
    }
  }

  /** Damage inside a Parquet file is rare, so it is looked for only once reading has failed. */
  private <T> T aroundDamage(Attempt<T> attempt) throws IOException {
    try {
      return attempt.make(false);
    } catch (Exception e) {
      if (!UnreadableRowsException.caused(e)) {
        throw e;
      }
    }
    progress.note("Spark failed on a file's rows; checking every file, and reading again");
    return attempt.make(true);
  }

  private Input openInput(StageName stage, boolean everyRow) throws IOException {
    progress.step("reading the input");
    stage.set("read the input");
    Input input =
        Inputs.open(spark, request.input(), request.settings(), request.output(), everyRow);
    if (!input.columnsUsed().isEmpty()) {
      progress.note("columns used: " + Columns.list(input.columnsUsed()));
    }
    return input;
  }

  private WorkPlan plan(Input input, Output output, StageName stage) {
    stage.set("plan");
    return WorkPlan.of(input, request.settings(), rowsOf(output.storedKeys()), overwrites());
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

  private void warn(Census census) {
    census.warnings().forEach(warning -> progress.note("warning: " + warning));
    long more = census.warningCount() - census.warnings().size();
    if (more > 0) {
      progress.note("warning: " + Wording.number(more) + " more go into diagrams.message");
    }
    if (census.datasets() == 0) {
      progress.note("warning: the input holds no datasets");
    }
    if (census.memoryLimit() > census.taskShare()) {
      progress.note(
          "warning: --memory-limit is over a task's share of the heap, %s, so large diagrams at once"
                  .formatted(Budget.describe(census.taskShare()))
              + " may exhaust it; raise the heap, or run fewer tasks with spark.task.cpus");
    }
  }

  private OutputRequest outputRequest(Input input) {
    Map<String, String> settings = new TreeMap<>(request.settings().canonical());
    if (input.idRoot() != null) {
      settings.put("id-root", input.idRoot());
    }
    Options options = request.settings().options();
    // Not the options for Spark's reader, which may hold passwords.
    Map<String, String> details = new TreeMap<>();
    details.put("input", String.join(", ", request.input().paths()));
    details.put("enumeration", Choices.spell(options.enumeration()));
    details.put("spark-version", spark.version());
    if (!options.timeLimit().equals(Options.NO_TIME_LIMIT)) {
      details.put("time-limit", options.timeLimit().toNanos() / 1e9 + "s");
    }
    return new OutputRequest(
        request.output(),
        request.tableFormat(),
        request.mode(),
        new TableSchema(input.tags().orderType(), input.tags().labelTypes()),
        settings,
        details,
        request.programVersion());
  }

  private static @Nullable JavaRDD<Row> rowsOf(Optional<Dataset<Row>> stored) {
    return stored.map(Dataset::javaRDD).orElse(null);
  }

  private boolean overwrites() {
    return request.mode() == OutputMode.OVERWRITE;
  }

  private double intervalSeconds() {
    return request.saveEvery().toNanos() / 1e9;
  }

  // Asked anew each time, as executors come and go.
  private int cores() {
    return spark.sparkContext().defaultParallelism();
  }

  private interface Attempt<T> {
    T make(boolean everyRow) throws IOException;
  }
}
