package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.report.PageData;
import org.redzed.spark.runtime.ExitStatus;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.Outcome;
import org.redzed.spark.testing.SampleRun;

class ReportCommandTest {
  @TempDir Path folder;

  @Test
  void aSelectionKeepsFailuresAndPeaksAndTheAggregatesCoverAll() throws IOException {
    Outcome outcome = report("--limit", "6").succeeded();
    PageData page = PageData.read(folder.resolve("page.html"));

    assertThat(outcome.out()).contains("with 6 of 15 diagrams");
    assertThat(page.run().get("counts")).hasToString("{\"invalid\":1,\"ok\":14}");
    assertThat(page.run().get("datasetCount").asInt()).isEqualTo(3);
    assertThat(page.run().get("notes").toString())
        .contains("draws 6 of 15", "cut into 3 stretches");
    assertThat(keys(page)).contains("short 0", "wave 7");
    assertThat(folder.toFile().list()).containsExactly("page.html");
  }

  @Test
  void aSelectionSaysWhenItLeavesDatasetsOut() throws IOException {
    report("--limit", "2").succeeded();
    PageData page = PageData.read(folder.resolve("page.html"));

    assertThat(keys(page)).hasSize(2).noneMatch(key -> key.startsWith("wave"));
    assertThat(page.run().get("notes").toString()).contains("only the first 1 of the datasets");
  }

  @Test
  void whereMayCallTheFunctions() throws IOException {
    report("--where", "labels.site = 'north' AND max_persistence(bars, 1) > 3").succeeded();
    PageData page = PageData.read(folder.resolve("page.html"));

    assertThat(keys(page)).containsExactly("wave 7");
    assertThat(page.run().get("notes").toString()).contains("only the diagrams where labels.site");
  }

  @Test
  void mistakesAreRefusedAndWriteNothing() {
    assertThat(List.of(report("--where", "nothing > 1"), report("--limit", "0")))
        .allSatisfy(outcome -> assertThat(outcome.status()).isEqualTo(ExitStatus.USAGE))
        .extracting(Outcome::err)
        .satisfiesExactly(
            message -> assertThat(message).contains("--where", "`nothing`"),
            message -> assertThat(message).contains("--limit must be from 1"));
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aPageThatCannotBeWrittenIsRefusedBeforeTheTablesAreRead() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    Path taken = Files.createDirectory(folder.resolve("taken.html"));
    for (String target :
        List.of(
            file + "/page.html",
            "file:" + file + "/page.html",
            "" + taken,
            "file:" + taken,
            "none:/page.html")) {
      // Reading a row would fail with another status.
      Outcome outcome =
          Cli.run(
              "report",
              SampleRun.folder(),
              "--to",
              target,
              "--where",
              "isnull(raise_error(status))");

      assertThat(outcome.status()).as(outcome.err()).isEqualTo(ExitStatus.USAGE);
      assertThat(outcome.err()).contains("--to " + target + ": ", "name another file");
    }
  }

  private Outcome report(String option, String value) {
    return Cli.run(
        "report", SampleRun.folder(), "--to", folder.resolve("page.html"), option, value);
  }

  private static List<String> keys(PageData page) {
    List<String> keys = new ArrayList<>();
    for (JsonNode entry : page.entries()) {
      keys.add(entry.get("id").asText() + " " + entry.get("window"));
    }
    return keys;
  }
}
