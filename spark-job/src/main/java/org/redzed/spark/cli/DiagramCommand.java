package org.redzed.spark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redzed.dataset.Calculator;
import org.redzed.dataset.CheckedDataset;
import org.redzed.dataset.DiagramHeader;
import org.redzed.dataset.Outcome;
import org.redzed.dataset.SampledSpace;
import org.redzed.diagram.Bar;
import org.redzed.settings.Columns;
import org.redzed.settings.Format;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.space.PointCloud;
import org.redzed.spark.options.FailureOptions;
import org.redzed.spark.options.SettingsOptions;
import org.redzed.spark.report.LocalReport;
import org.redzed.spark.runtime.ExitStatus;
import org.redzed.spark.runtime.HeapShare;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Computes diagrams of local files on one thread, and prints their bars. */
@Command(
    name = "diagram",
    description = "Print the bars of local files. Only Parquet and JSON start Spark.",
    footer = "%nExample:%n  redzed diagram examples/shapes.csv --id shape --min-persistence 0.3")
final class DiagramCommand implements Callable<Integer> {

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Files, folders or globs; - reads standard input.")
  private List<String> paths = new ArrayList<>();

  @Mixin private PrintOptions print = new PrintOptions();

  @Option(
      names = "--plot",
      paramLabel = "FILE.html",
      description = "Also draw the diagrams on a page, and with --cycles the loops.")
  private @Nullable Path plot;

  @Mixin private FailureOptions failureOptions = new FailureOptions();

  @Mixin private SettingsOptions options = new SettingsOptions();

  @Spec private @Nullable CommandSpec spec;

  private long diagrams;
  private long failures;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Settings settings = options.settings();
    refuseCatalog(settings.syntax().format());
    // After a restart, the first process has said which files are skipped.
    Consumer<String> notes = SparkRestart.isUnderWay() ? note -> {} : this::say;
    List<LocalFile> files =
        LocalFile.list(paths, options.idRoot(), !settings.layout().id().isEmpty(), notes);
    checkPlot(files);
    long memoryLimit = Math.min(settings.options().memoryLimit(), HeapShare.alone());
    if (!LocalInput.needsSpark(files, settings)) {
      return printBars(new LocalInput(files, settings, memoryLimit), settings, memoryLimit);
    }
    paths.forEach(LocalFile::refusePipe);
    CommandLine command = Objects.requireNonNull(spec).commandLine();
    Path copy = LocalFile.isStandardInput(paths) ? files.get(0).path() : null;
    if (SparkRestart.isNeeded()) {
      return SparkRestart.run(command.getParent().getParseResult().originalArgs(), copy);
    }
    List<String> tables = copy == null ? paths : List.of(copy.toString());
    try (DiagramInput input =
        new TableInput(command, tables, options.idRoot(), settings, memoryLimit)) {
      return printBars(input, settings, memoryLimit);
    }
  }

  private int printBars(DiagramInput input, Settings settings, long memoryLimit)
      throws IOException {
    List<String> columns = input.check();
    if (!columns.isEmpty()) {
      say("columns used: " + Columns.list(columns));
    }
    LocalReport report = plot == null ? null : new LocalReport(String.join(", ", paths), settings);
    PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
    Calculator calculator =
        new Calculator(settings, memoryLimit, settings.options().timeLimit(), () -> false);
    BarTable table = new BarTable(settings, print.format());
    try (Printer printer = print.open(out, table.header())) {
      input.forEach(dataset -> compute(dataset, calculator, table, printer, report));
    } catch (OutputClosed reportedByMain) {
      // The status is that of the diagrams so far.
    }
    if (report != null && plot != null) {
      report.write(plot);
    }
    if (failures > 0 && diagrams > 1) {
      say("%d of %d diagrams failed".formatted(failures, diagrams));
    }
    return failureOptions.allowance().allows(failures, diagrams)
        ? ExitStatus.DONE
        : ExitStatus.TOO_MANY_FAILURES;
  }

  private void compute(
      CheckedDataset dataset,
      Calculator calculator,
      BarTable table,
      Printer printer,
      @Nullable LocalReport report) {
    dataset.warnings().forEach(warning -> say("warning: " + warning));
    for (int i = 0; i < dataset.diagramCount(); i++) {
      // A page is still worth finishing. The check also flushes the bars that came before.
      if (report == null && Objects.requireNonNull(spec).commandLine().getOut().checkError()) {
        throw new OutputClosed();
      }
      int index = i;
      DiagramHeader header = dataset.headerToShow(index);
      Outcome outcome = calculator.compute(dataset, index);
      diagrams++;
      List<Bar> bars = outcome.bars();
      if (bars == null) {
        failures++;
        say(String.valueOf(outcome.message()));
      } else {
        bars.forEach(bar -> printer.row(table.cells(header, outcome, bar)));
      }
      if (report != null) {
        report.add(
            header,
            dataset.kind(),
            outcome,
            () -> points(calculator.cut(dataset, index)),
            () -> calculator.content(dataset, index));
      }
    }
  }

  private static LocalReport.@Nullable Points points(@Nullable SampledSpace cut) {
    return cut != null && cut.space() instanceof PointCloud cloud
        ? new LocalReport.Points(
            cloud, IntStream.range(0, cloud.size()).map(cut.numbering()).toArray())
        : null;
  }

  private void refuseCatalog(Format format) {
    if (format == Format.TABLE || format == Format.SPARK) {
      throw new SettingsException(
          paths.get(0)
              + ": diagram reads only files; use redzed run --input NAME --output DIR with the same options");
    }
  }

  private void checkPlot(List<LocalFile> files) throws IOException {
    if (plot == null) {
      return;
    }
    OutputFile.check("--plot", plot);
    for (LocalFile file : files) {
      if (Files.exists(plot) && Files.isSameFile(plot, file.path())) {
        throw new SettingsException(
            "--plot %s is one of the inputs; name another file".formatted(plot));
      }
    }
  }

  private void say(String message) {
    Objects.requireNonNull(spec)
        .commandLine()
        .getErr()
        .println("redzed: " + TextPrinter.escapeControls(message));
  }

  /** Ends the reading, once nobody takes the bars. */
  private static final class OutputClosed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
