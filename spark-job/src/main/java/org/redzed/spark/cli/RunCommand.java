package org.redzed.spark.cli;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.job.RunOptions;
import org.redzed.spark.job.Runner;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Runs the job, and turns its summary into an exit status. */
@Command(
    name = "run",
    description = {
      "Compute the diagrams of many datasets on Spark, and store them in tables.",
      "",
      "Most jobs need only these:",
      "  --input PATH       the files, folder or table to read",
      "  --output DIR       where the tables go; a rerun computes only what has changed",
      "  --id COLS          the columns that name a dataset, unless each file is one",
      "  --kind KIND        points (the default), series, distance or image",
      "  --order COLS       for a series, the column of times",
      "  --window N|TIME    a diagram for every N rows, or for a time such as 1h",
      "  --max-dim K        1 finds loops (the default), and 2 also finds voids",
      "  --dry-run          show sizes and suggest settings, and compute nothing",
    },
    optionListHeading = "%nAll options of the job:%n",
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

  @Mixin private RunOptions options = new RunOptions();

  @Mixin private SparkOptions sparkOptions = new SparkOptions();

  @Override
  public Integer call() throws IOException {
    CommandLine command = Objects.requireNonNull(spec).commandLine();
    Runner runner;
    Session session;
    try {
      runner = new Runner(options, null);
      session = sparkOptions.open(SPARK_DEFAULTS);
    } catch (RuntimeException failure) {
      Runner.failedToStart(options, failure);
      throw failure;
    }
    try (session) {
      Runner.Result result = runner.run(session.spark(), command.getErr(), Terminal.showsErrors());
      command.getOut().print(result.text());
      command.getOut().flush();
      if (result.complaint() != null) {
        command.getErr().println("redzed: " + result.complaint());
      }
      return result.status();
    }
  }
}
