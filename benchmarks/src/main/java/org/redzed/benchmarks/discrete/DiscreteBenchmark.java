package org.redzed.benchmarks.discrete;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.redzed.RedZeD;
import org.redzed.benchmarks.rips.Row;
import org.redzed.benchmarks.rips.Suite;
import org.redzed.core.Options;
import org.redzed.space.Space;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints a Markdown table of warm times on the quick suite's rows to H1. */
@Command(
    name = "discrete",
    description = "Time discrete homology beside the Rips filtration.",
    mixinStandardHelpOptions = true)
public final class DiscreteBenchmark implements Runnable {
  private static final double SECONDS_EACH = 1.2;
  private static final int LEAST_RUNS = 5;

  @Option(
      names = "--data",
      description = "The folder of public data. Rows that lack theirs are left out.")
  private Path data = Path.of("data");

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new DiscreteBenchmark()).execute(arguments));
  }

  @Override
  public void run() {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    out.println("| Row | Rips, ms | Discrete, ms | Ratio |");
    out.println("|---|--:|--:|--:|");
    RedZeD engine = new RedZeD();
    for (Row row : Suite.QUICK.rows()) {
      List<Space> spaces = row.maxDimension() == 1 ? spacesOf(row) : List.of();
      if (!spaces.isEmpty()) {
        Options options = Options.builder().threshold(row.threshold()).build();
        double rips = bestMillis(spaces, space -> engine.compute(space, options));
        double discrete = bestMillis(spaces, space -> engine.discrete(space, options));
        out.printf(
            Locale.ROOT,
            "| %s | %.1f | %.1f | %.1f |%n",
            row.name(),
            rips,
            discrete,
            discrete / rips);
      }
    }
  }

  private List<Space> spacesOf(Row row) {
    try {
      return row.spaces().apply(data);
    } catch (UncheckedIOException missing) {
      return List.of();
    }
  }

  private static double bestMillis(List<Space> spaces, Consumer<Space> computation) {
    double best = Double.POSITIVE_INFINITY;
    double spent = 0;
    for (int run = 0; run < LEAST_RUNS || spent < 1e3 * SECONDS_EACH; run++) {
      long start = System.nanoTime();
      spaces.forEach(computation);
      double millis = (System.nanoTime() - start) / 1e6;
      best = Math.min(best, millis);
      spent += millis;
    }
    return best;
  }
}
