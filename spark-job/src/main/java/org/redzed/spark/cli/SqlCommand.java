package org.redzed.spark.cli;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Stack;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.runtime.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints the answer to a statement over stored tables. */
@Command(
    name = "sql",
    preprocessor = SqlCommand.LeadingComment.class,
    description = "Query a run's tables with Spark SQL and the diagram functions.",
    footer = {
      "",
      "The views are diagrams, bars and runs. The functions are rips_diagram, persistence_diagram,"
          + " persistence_diagrams, truncate_bars, top_bars, total_persistence, max_persistence,"
          + " persistence_entropy, persistence_statistics, betti_curve, euler_curve,"
          + " persistence_landscape, persistence_silhouette, persistence_image,"
          + " bottleneck_distance, wasserstein_distance and sliced_wasserstein_distance. DESCRIBE"
          + " shows a view's columns, and DESCRIBE FUNCTION a function's parameters.",
      "",
      "Example:",
      "  redzed sql out \"SELECT dataset_id, max_persistence(bars, 1) FROM diagrams\""
    })
final class SqlCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "DIR",
      description = "The --output of a run: a folder or table:CATALOG.NAMESPACE.")
  private String folder = "";

  @Parameters(
      index = "1",
      paramLabel = "QUERY",
      description = "One statement, or - to read it from standard input.")
  private String query = "";

  @Mixin private PrintOptions printOptions = new PrintOptions();
  @Mixin private SparkOptions sparkOptions = new SparkOptions();

  @Override
  public Integer call() throws IOException {
    String statement = query.equals("-") ? readInput() : query;
    try (Session session = sparkOptions.open(Session.TIMES_IN_UTC)) {
      new Query(session, folder)
          .print(statement, printOptions, Objects.requireNonNull(spec).commandLine().getOut());
    }
    return ExitStatus.DONE;
  }

  private static String readInput() throws IOException {
    return SavedText.decode(System.in.readAllBytes(), "the query on standard input");
  }

  /** Indents a query that starts with a comment, which would otherwise pass for an option. */
  static final class LeadingComment implements IParameterPreprocessor {
    private static final Pattern QUERY = Pattern.compile("--(?![\\w-]+=).*\\R");

    @Override
    public boolean preprocess(
        Stack<String> words, CommandSpec command, ArgSpec unused, Map<String, Object> info) {
      words.replaceAll(word -> QUERY.matcher(word).lookingAt() ? " " + word : word);
      return false;
    }
  }
}
