package org.redzed.spark.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.report.StoredReport;
import org.redzed.spark.runtime.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a page of plots from stored tables. */
@Command(
    name = "report",
    description = "Plot a run's diagrams in one HTML file that works offline.",
    footer = {
      "",
      "Example:",
      "  redzed report out --to loops.html --where \"max_persistence(bars, 1) > 0.5\""
    })
final class ReportCommand implements Callable<Integer> {

  private static final Pattern URI_START = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:/");

  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "DIR",
      description = "The --output of a run: a folder or table:CATALOG.NAMESPACE.")
  private String folder = "";

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FILE.html",
      description = "The page to write: a local path or a Hadoop URI.")
  private String target = "";

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description = "Report only the rows of diagrams that meet a SQL condition.")
  private @Nullable String where;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "The most diagrams to draw; the aggregates cover all. Default: 1000.")
  private int limit = 1000;

  @Mixin private SparkOptions sparkOptions = new SparkOptions();

  @Override
  public Integer call() throws IOException {
    StoredReport.checkLimit(limit);
    if (!target.matches("(?is).*\\.html?")) {
      throw new IllegalArgumentException("--to must name a file that ends in .html, not " + target);
    }
    String place = target;
    if (!URI_START.matcher(target).lookingAt()) {
      OutputFile.check("--to", Path.of(target));
      // Hadoop would take the start of report-10:30.html for a scheme.
      place = Path.of(target).toAbsolutePath().toString();
    }
    try (Session session = sparkOptions.open(Session.TIMES_IN_UTC)) {
      String drawn = new StoredReport(session.spark(), folder).write(place, where, limit);
      Objects.requireNonNull(spec)
          .commandLine()
          .getOut()
          .printf("Wrote %s with %s.%n", target, drawn);
    }
    return ExitStatus.DONE;
  }
}
