package org.redzed.spark.job;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.spark.input.InputRequest;
import org.redzed.spark.options.FailureAllowance;
import org.redzed.spark.options.FailureOptions;
import org.redzed.spark.options.Quantities;
import org.redzed.spark.options.SettingsOptions;
import org.redzed.spark.runtime.Release;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a run, on the command line and inside a caller's session alike. */
@Internal
public final class RunOptions {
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
      names = "--where",
      paramLabel = "SQL",
      description = "Read only the rows of a table that meet this condition.")
  private @Nullable String where;

  @Option(
      names = "--dataset",
      paramLabel = "NAME",
      description = "Take all rows of a table, in however many files, as one dataset of this name.")
  private @Nullable String dataset;

  @Mixin private OutputOptions outputOptions = new OutputOptions();

  @Option(
      names = "--prune",
      description =
          "Allow an update to remove stored windows whose rows have expired from the input.")
  private boolean prune;

  @Option(
      names = "--verify",
      description = "Read all the input, also the files that look as the last run found them.")
  private boolean verify;

  @Option(
      names = "--save-every",
      paramLabel = "DURATION",
      converter = Quantities.Time.class,
      description = "About how often a long run saves its work. Default: 5m.")
  private Duration saveEvery = Duration.ofMinutes(5);

  @Option(
      names = "--dry-run",
      description = "Show what would be computed and removed, with estimates; change no table.")
  private boolean dryRun;

  @Option(
      names = "--summary",
      paramLabel = "FILE.json",
      description = "Write the run's counts, times and status to this file or Hadoop URI.")
  private @Nullable String summary;

  @Mixin private FailureOptions failureOptions = new FailureOptions();

  @Mixin private SettingsOptions settings = new SettingsOptions();

  /** It has no DataFrame, since this class must load without Spark. */
  InputRequest input() {
    return new InputRequest(
        inputs,
        null,
        settings.idRoot(),
        settings.source(),
        Map.copyOf(readOptions),
        where,
        dataset);
  }

  /** The options, checked against each other. */
  RunRequest request(InputRequest input) {
    Settings checked = settings.settings();
    SettingsException.require(!saveEvery.isZero(), "--save-every must be above 0");
    SettingsException.require(
        dataset == null || checked.layout().id().isEmpty(),
        "--dataset and --id both say which rows form a dataset; give one of them");
    SettingsException.require(!"".equals(dataset), "--dataset is empty; give a name");
    SettingsException.require(!"".equals(summary), "--summary is empty; give a file");
    return new RunRequest(
        input,
        checked,
        outputOptions.output(),
        outputOptions.mode(),
        outputOptions.format(),
        outputOptions.partitionBy(),
        saveEvery,
        prune,
        verify,
        dryRun,
        Release.number());
  }

  FailureAllowance allowance() {
    return failureOptions.allowance();
  }

  @Nullable String summaryFile() {
    return summary;
  }
}
