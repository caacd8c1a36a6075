package org.redzed.spark.job;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.settings.SettingsException;
import org.redzed.spark.compute.Census;
import org.redzed.spark.input.InputRequest;
import org.redzed.spark.options.FailureAllowance;
import org.redzed.spark.options.Parser;
import org.redzed.spark.runtime.ExitStatus;
import org.redzed.value.Numbers;

/** Runs the job in a session that is open, and says how it ended. */
@Internal
public final class Runner {
  private final RunOptions options;
  private final RunRequest request;

  /**
   * How a run ended.
   *
   * @param complaint why the status is not 0
   * @param fields as {@code --summary} writes them
   */
  public record Result(
      int status, String text, @Nullable String complaint, Map<String, Object> fields) {}

  /** Checks the options. */
  public Runner(RunOptions options, @Nullable Dataset<Row> rows) {
    this.options = options;
    this.request = options.request(options.input().withRows(rows));
  }

  /**
   * Puts a failure that came before the run into its summary, which would else be the last one's.
   */
  public static void failedToStart(RunOptions options, RuntimeException failure) {
    if (options.summaryFile() != null) {
      try {
        new SummaryFile(new Configuration(), options.summaryFile(), Instant.now()).failed(failure);
      } catch (SettingsException unwritable) {
        failure.addSuppressed(unwritable);
      }
    }
  }

  /** See {@code DiagramJob}. */
  public static Map<String, Object> run(
      SparkSession spark, @Nullable Dataset<Row> rows, Map<String, ?> named) throws IOException {
    RunOptions options = new RunOptions();
    Map<String, @Nullable Object> values = new LinkedHashMap<>(named);
    if (rows != null) {
      SettingsException.require(
          values.put("input", InputRequest.DATA_FRAME) == null && !values.containsKey("--input"),
          "the input is the DataFrame; leave the option input out");
    }
    Parser.apply(values, options);
    Runner runner;
    try {
      runner = new Runner(options, rows);
    } catch (RuntimeException failure) {
      failedToStart(options, failure);
      throw failure;
    }
    Result result = runner.run(spark, new PrintWriter(Writer.nullWriter()), false);
    Map<String, Object> fields = new LinkedHashMap<>(result.fields());
    fields.put("text", result.text());
    return fields;
  }

  /** Notes and progress go to {@code err}, which may be a terminal. */
  public Result run(SparkSession spark, PrintWriter err, boolean terminal) throws IOException {
    SummaryFile file =
        new SummaryFile(
            spark.sparkContext().hadoopConfiguration(), options.summaryFile(), Instant.now());
    RunSummary summary;
    try (Progress progress = new Progress(err, terminal)) {
      summary = new RunJob(spark, request, progress).run();
    } catch (Exception failure) {
      file.failed(failure);
      throw failure;
    }
    String complaint = complaint(summary);
    int status = complaint == null ? ExitStatus.DONE : ExitStatus.TOO_MANY_FAILURES;
    StringWriter text = new StringWriter();
    new Summaries(request, new PrintWriter(text)).print(summary);
    return new Result(status, text.toString(), complaint, file.finished(status, request, summary));
  }

  private @Nullable String complaint(RunSummary summary) {
    FailureAllowance allowance = options.allowance();
    if (request.dryRun()) {
      return null;
    } else if (!allowance.allows(summary.failed(), summary.computed())) {
      return String.format(
          Locale.ROOT,
          "%,d of %,d diagrams failed, and --max-failures is %s; all rows are stored",
          summary.failed(),
          summary.computed(),
          allowance);
    }
    Census census = summary.census();
    return allowance.allows(
            summary.failed() + census.blocked(), summary.computed() + census.unchanged())
        ? null
        : "%s of earlier runs still %s input from being used, and --max-failures is %s"
            .formatted(
                Numbers.count(census.blocked(), "failure"),
                census.blocked() == 1 ? "keeps" : "keep",
                allowance);
  }
}
