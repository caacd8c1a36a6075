package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.runtime.ExitStatus;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.Outcome;
import org.redzed.spark.testing.TestSpark;

class DiagramOfTablesTest {
  private final SparkSession spark = TestSpark.session();

  @TempDir Path folder;

  @Test
  void groupsSpanParquetFilesAndComeInOrder() {
    Path table = folder.resolve("day 1");
    spark
        .sql("SELECT * FROM VALUES ('b', 0D), ('a', 1D), ('b', 2.5D), ('a', 5D) AS t(id, x)")
        .repartition(3)
        .write()
        .parquet(table.toString());
    Outcome outcome = Cli.run("diagram", table, "--id=id", "--print=csv").succeeded();
    assertThat(bars(outcome))
        .containsExactly(
            "a,0,0,0,0.0,4.0", "a,0,0,0,0.0,Infinity", "b,0,0,0,0.0,2.5", "b,0,0,0,0.0,Infinity");
    assertThat(outcome.err()).contains("columns used: x");
    assertThat(Cli.run("diagram", table, "--id=nope").status()).isEqualTo(ExitStatus.USAGE);
  }

  @Test
  void aDamagedJsonFileFailsAlone() throws IOException {
    Files.writeString(folder.resolve("good.json"), "[{\"x\": 0}, {\"x\": 3}]");
    Files.writeString(folder.resolve("cut.json"), "[{\"x\": 0}, {\"x\"");
    Outcome outcome = Cli.run("diagram", folder, "--print=csv");
    assertThat(bars(outcome))
        .containsExactly("good.json,0,0,0,0.0,3.0", "good.json,0,0,0,0.0,Infinity");
    assertThat(outcome.err()).contains("cut.json", "1 of 2 diagrams failed");
    assertThat(outcome.status()).isEqualTo(ExitStatus.TOO_MANY_FAILURES);
  }

  @Test
  void aStrayJsonFileAmongTextFailsAlone() throws IOException {
    Files.writeString(folder.resolve("a.csv"), "1\n");
    Files.writeString(folder.resolve("b.csv"), "1\n");
    Files.writeString(folder.resolve("about.json"), "{\"x\": 0}");
    Outcome outcome = Cli.run("diagram", folder, "--print=csv");
    assertThat(bars(outcome)).hasSize(2);
    assertThat(outcome.err()).contains("about.json", "apart from files of other formats");
  }

  private static List<String> bars(Outcome outcome) {
    return outcome.out().lines().skip(1).toList();
  }
}
