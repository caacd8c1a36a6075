package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.diagram.Bar;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.Outcome;
import org.redzed.spark.testing.SharedCase;

class SharedCasesDiagramTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> diagramPassesEachCase() throws IOException {
    return DynamicTest.stream(SharedCase.all().stream(), SharedCase::why, this::check);
  }

  private void check(SharedCase expected) throws IOException {
    List<String> strict = expected.isClear() ? List.of("--strict") : List.of();
    Outcome outcome =
        Cli.run(
            "diagram", expected.writeTo(folder), expected.arguments(), strict, "--print", "csv");
    assertThat(outcome.status()).as(outcome.err()).isEqualTo(expected.status());
    expected.check(
        outcome.out().lines().skip(1).map(SharedCasesDiagramTest::bar).toList(), outcome.err());
  }

  private static Bar bar(String line) {
    String[] cells = line.split(",", -1);
    return new Bar(
        Integer.parseInt(cells[3]), Double.parseDouble(cells[4]), Double.parseDouble(cells[5]));
  }
}
