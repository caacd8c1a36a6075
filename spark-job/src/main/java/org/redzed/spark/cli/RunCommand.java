package org.redzed.spark.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.redzed.settings.SettingsException;
import org.redzed.spark.compute.Census;
import org.redzed.spark.input.InputRequest;
import org.redzed.spark.job.Progress;
import org.redzed.spark.job.RunJob;
import org.redzed.spark.job.RunRequest;
import org.redzed.spark.job.RunSummary;
import org.redzed.spark.job.Summaries;
import org.redzed.spark.options.Quantities;
import org.redzed.spark.options.SettingsOptions;
import org.redzed.spark.table.OutputMode;
import org.redzed.spark.table.TableFormat;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the job, and turns its summary into an exit status. */
@Command(
    name = "run",
    description = "Compute the diagrams of many datasets on Spark, and store them in tables.",
    footer = {
      "",
      "Examples:",
      "  redzed run --input shapes.csv --id shape --output out",
      "  redzed run --input 'scans/*.xyz' --max-dim 2 --time-limit 5m --output out",
      "  redzed run --input ecg.parquet --kind series --id patient --order time \\",
      "    --columns volts --window 300 --stride 100 --output out"
    })
final class RunCommand implements Callable<Integer> {
  // Tasks are heavy and their data is light, so they start in order of cost, wherever it lies.
  private static final Map<String, String> SPARK_DEFAULTS =
      Map.of("spark.shuffle.reduceLocality.enabled", "false");

  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--input",
      paramLabel = "PATH",
      required = true,
      description =
          "A file, a folder, a glob or a Hadoop URI; with --format table, a name. May repeat.")
  private List<String> inputs = new ArrayList<>();

  @Option(
      names = "--read-option",
      paramLabel = "KEY=VALUE",
      description = "An option for Spark's reader of a table. May repeat.")
  private Map<String, String> readOptions = new LinkedHashMap<>();

  @Option(
      names = "--output",
      paramLabel = "DIR",
      required = true,
      description = "The folder of the tables diagrams, bars and runs.")
  private String output = "";

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description = "update (default) computes what is new or changed; overwrite starts afresh.")
  private OutputMode mode = OutputMode.UPDATE;

  @Option(
      names = "--table-format",
      paramLabel = "FORMAT",
      description = "parquet (default), delta or iceberg.")
  private TableFormat tableFormat = TableFormat.PARQUET;

  @Option(
      names = "--save-every",
      paramLabel = "DURATION",
      converter = Quantities.Time.class,
      description = "About how often a long run saves its work. Default: 5m.")
  private Duration saveEvery = Duration.ofMinutes(5);

  @Option(
      names = "--dry-run",
      description = "Show counts, sizes and estimated memory; compute and write nothing.")
  private boolean dryRun;

  @Mixin private FailureOptions failureOptions = new FailureOptions();
  @Mixin private SettingsOptions settings = new SettingsOptions();
  @Mixin private SparkOptions sparkOptions = new SparkOptions();

  @Override
  public Integer call() throws IOException {
    CommandLine command = Objects.requireNonNull(spec).commandLine();
    RunRequest request = request();
    Summaries summaries = new Summaries(request, command.getOut());
    try (Session session = sparkOptions.open(SPARK_DEFAULTS)) {
      if (dryRun) {
        summaries.printDryRun(plan(session, request, command));
        return ExitStatus.DONE;
      }
      RunSummary summary = run(session, request, command);
      summaries.print(summary);
      command.getOut().flush();
      return status(summary, command);
    }
  }

  private RunRequest request() {
    if (output.isEmpty()) {
      throw new SettingsException("--output is empty; give a folder");
    } else if (saveEvery.isZero()) {
      throw new SettingsException("--save-every must be above 0");
    }
    InputRequest input =
        new InputRequest(inputs, settings.idRoot(), settings.source(), Map.copyOf(readOptions));
    return new RunRequest(
        input, settings.settings(), output, mode, tableFormat, saveEvery, Version.number());
  }

  private static Census plan(Session session, RunRequest request, CommandLine command)
      throws IOException {
    try (Progress progress = new Progress(command.getErr(), Terminal.showsErrors())) {
      return new RunJob(session.spark(), request, progress).dryRun();
    }
  }

  private static RunSummary run(Session session, RunRequest request, CommandLine command)
      throws IOException {
    try (Progress progress = new Progress(command.getErr(), Terminal.showsErrors())) {
      return new RunJob(session.spark(), request, progress).run();
    }
  }

  private int status(RunSummary summary, CommandLine command) {
    FailureAllowance maxFailures = failureOptions.allowance();
    if (maxFailures.allows(summary.failed(), summary.computed())) {
      return ExitStatus.DONE;
    }
    command
        .getErr()
        .format(
            Locale.ROOT,
            "redzed: %,d of %,d diagrams failed, and --max-failures is %s; all rows are stored%n",
            summary.failed(),
            summary.computed(),
            maxFailures);
    return ExitStatus.TOO_MANY_FAILURES;
  }
}
