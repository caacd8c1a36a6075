package org.redzed.spark.job;

import static org.redzed.spark.job.Wording.count;
import static org.redzed.spark.job.Wording.number;
import static org.redzed.spark.job.Wording.time;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.redzed.core.Budget;
import org.redzed.rows.Status;
import org.redzed.settings.Cutting;
import org.redzed.spark.compute.Census;
import org.redzed.spark.compute.Tally;

/** Prints the closing summary of a run, and that of a dry run. */
final class Summaries {
  private static final String FAILURES_QUERY =
      "SELECT dataset_id, status, message FROM diagrams WHERE status <> 'ok'";

  private final RunRequest request;
  private final PrintWriter out;

  Summaries(RunRequest request, PrintWriter out) {
    this.request = request;
    this.out = out;
  }

  void print(RunSummary summary) {
    Census census = summary.census();
    Tally.Totals totals = summary.totals();
    if (totals == null) {
      printDryRun(summary);
      return;
    }
    List<String> parts = new ArrayList<>();
    for (Status status : Status.values()) {
      addIfAny(parts, summary.counts().getOrDefault(status.label(), 0L), status.label());
    }
    addStored(parts, census, "removed");
    out.printf(
        "Computed %s for %s in %s%s.%n",
        count(summary.computed(), "diagram"),
        count(census.datasets(), "dataset"),
        time(summary.elapsed().toNanos() / 1e9),
        parts.isEmpty() ? "" : ": " + String.join(", ", parts));
    printSkipped(summary);
    if (summary.computed() > 1) {
      String heading = "The engine took %s on all cores together. The slowest:";
      list(
          heading.formatted(time(totals.seconds())),
          totals.slowest().stream().map(this::describe).toList(),
          0);
    }
    list("Failed:", summary.failures(), summary.failed());
    printKept(census, "Removed:");
    out.println("The tables diagrams, bars and runs are in " + request.output() + ". Try:");
    boolean failures = summary.failed() + census.unchangedFailures() > 0;
    if (failures) {
      suggest(FAILURES_QUERY);
    }
    suggest(
        "SELECT dataset_id, dimension, birth, death FROM bars WHERE %s ORDER BY persistence DESC LIMIT 5"
            .formatted(
                request.settings().options().maxDimension() > 0
                    ? "dimension > 0"
                    : "death < double('inf')"));
  }

  private void printDryRun(RunSummary summary) {
    Census census = summary.census();
    List<String> parts = new ArrayList<>();
    addIfAny(parts, census.toCompute() - census.changed() - census.retried(), "new");
    addIfAny(parts, census.changed(), "changed");
    addIfAny(parts, census.retried(), "under a raised limit");
    addStored(parts, census, "to remove");
    out.println("Dry run: nothing was computed or written.");
    out.printf(
        "Input:    %s, %s in memory%n",
        count(census.datasets(), "dataset"), Budget.describe(census.bytes()));
    out.printf(
        "Diagrams: %s to compute%s%n",
        number(census.toCompute()), parts.isEmpty() ? "" : " (" + String.join(", ", parts) + ")");
    Census.Largest largest = census.largest();
    if (largest.points() > 0) {
      out.printf("Largest:  %s, %s%n", largest.datasetId(), count(largest.points(), "point"));
      out.printf(
          "Memory:   up to about %s for it, under a limit of %s%s%n",
          Budget.describe(largest.bytes()),
          Budget.describe(census.memoryLimit()),
          census.overMemory() == 0
              ? ""
              : "; " + count(census.overMemory(), "diagram") + " may not fit");
      out.printf("Time:     roughly %s on one core%n", time(census.estimatedSeconds()));
    }
    printSkipped(summary);
    list("Refused:", census.refusals(), census.refused());
    printKept(census, "Would remove:");
    list("Suggestions, from a sample:", census.suggestions(), 0);
  }

  private void printSkipped(RunSummary summary) {
    if (summary.filesSkipped() > 0) {
      out.printf(
          "%s; --verify reads everything.%n",
          summary.filesRead() == 0
              ? "The input is unchanged, and was not read"
              : "Read %s, and skipped %s unchanged"
                  .formatted(count(summary.filesRead(), "file"), number(summary.filesSkipped())));
    }
  }

  private void printKept(Census census, String removalHeading) {
    list(removalHeading, census.removals(), census.removalCount());
    list(
        "Left as they are stored, as a file that could not be read may hold rows of them:",
        census.held(),
        census.heldCount());
  }

  private static void addStored(List<String> parts, Census census, String staleWord) {
    addIfAny(parts, census.unchanged(), "unchanged");
    addIfAny(parts, census.unchangedFailures(), "of those stored as failed");
    addIfAny(parts, census.stale(), "stale " + staleWord);
  }

  private static void addIfAny(List<String> parts, long count, String what) {
    if (count > 0) {
      parts.add(number(count) + " " + what);
    }
  }

  private void list(String heading, List<String> lines, long total) {
    if (!lines.isEmpty()) {
      out.println(heading);
      // Ids and messages quote the input, which must not steer the terminal.
      lines.forEach(line -> out.println("  " + line.replaceAll("\\p{Cc}", " ")));
    }
    if (total > lines.size()) {
      out.println("  and " + number(total - lines.size()) + " more");
    }
  }

  private String describe(Tally.Timing timing) {
    Cutting cutting = request.settings().cutting();
    return timing.datasetId()
        + (request.settings().hasWindows() ? ", window " + timing.windowIndex() : "")
        + (cutting.repeats() == 1 ? "" : ", sample " + timing.sampleIndex())
        + " (%s): %s".formatted(count(timing.points(), "point"), time(timing.seconds()));
  }

  private void suggest(String query) {
    String launcher = System.getProperty("redzed.command", "redzed");
    out.println("  " + quote(launcher) + " sql " + quote(request.output()) + " \"" + query + "\"");
  }

  private static String quote(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
