package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.runtime.ExitStatus;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.Outcome;
import org.redzed.spark.testing.SharedCase;
import org.redzed.spark.testing.TestSpark;

/** The shared cases through {@code redzed run}: one job for all that have the same options. */
class SharedCasesRunIT {
  @TempDir Path folder;

  @Test
  void runPassesEachCase() throws IOException {
    List<SharedCase> cases = SharedCase.all();
    Map<List<String>, List<SharedCase>> jobs =
        cases.stream()
            .collect(
                Collectors.groupingBy(
                    SharedCase::arguments, LinkedHashMap::new, Collectors.toList()));
    for (List<SharedCase> job : jobs.values()) {
      run(job);
    }

    Map<String, Row> diagrams =
        TestSpark.session()
            .read()
            .parquet(folder + "/out*/diagrams")
            .select("dataset_id", "status", "message", "bars")
            .collectAsList()
            .stream()
            .collect(Collectors.toMap(SharedCasesRunIT::fileOf, row -> row));
    for (SharedCase each : cases) {
      if (each.status() != ExitStatus.USAGE) {
        assertThat(diagrams).as(each.why()).containsKey(each.name());
        check(each, Objects.requireNonNull(diagrams.get(each.name())));
      }
    }
  }

  private void run(List<SharedCase> job) throws IOException {
    SharedCase first = job.get(0);
    Path input = folder.resolve("in" + first.number());
    for (SharedCase each : job) {
      each.writeTo(input);
    }
    Outcome outcome =
        Cli.run(
            "run",
            "--input",
            input,
            "--output",
            folder.resolve("out" + first.number()),
            first.arguments());
    assertThat(outcome.status())
        .as("%s: %s", first.arguments(), outcome.err())
        .isEqualTo(job.stream().mapToInt(SharedCase::status).max().orElseThrow());
    if (first.status() == ExitStatus.USAGE) {
      job.forEach(each -> each.check(List.of(), outcome.err()));
    }
  }

  /** A file of frames names its only dataset FILE#0. */
  private static String fileOf(Row diagram) {
    return diagram.<String>getAs("dataset_id").replaceFirst("#0$", "");
  }

  private static void check(SharedCase expected, Row diagram) {
    String message = Objects.requireNonNullElse(diagram.getAs("message"), "");
    assertThat(diagram.<String>getAs("status"))
        .as("%s: %s", expected.why(), message)
        .isEqualTo(expected.status() == 0 ? "ok" : "invalid");
    if (expected.isClear()) {
      assertThat(message).as(expected.why()).isEmpty();
    }
    expected.check(SharedCase.barsOf(diagram), message);
  }
}
