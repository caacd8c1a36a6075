package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LaunchPlanTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"run --help", "--help run", "run --input x", "diagram run", "sql"})
  void helpMistakesAndLocalCommandsNeedNoSpark(String arguments) {
    assertThat(plan(arguments.split(" "))).isEmpty();
  }

  @Test
  void theDefaultIsAllLocalCores() {
    assertThat(plan("run", "--input=a", "--output=b", "--conf", "k=a b"))
        .startsWith("run", "")
        .endsWith("local[*]", "", "", "", "--conf", "k=a b");
  }

  @Test
  void anOptionFilesSettingsStayOffTheCommandLine() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("job.conf"),
            "table-format = delta\nmaster = yarn\nconf = k=old\nconf = secret=a\\b ü=\ndriver-memory = 1.5GB");

    List<String> words =
        LaunchPlan.of(
            List.of("run", "--input=a", "--output=b", "--config=" + file, "--conf", "k=a b"),
            Map.of("k", "default", "kept", "yes"));

    assertThat(words).hasSize(7).startsWith("run", "delta").contains("yarn");
    Properties properties = new Properties();
    properties.load(new StringReader(words.get(6)));
    assertThat(properties)
        .containsAllEntriesOf(
            Map.of("k", "a b", "kept", "yes", "secret", "a\\b ü=", "spark.driver.memory", "1536m"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      emptyValue = "",
      textBlock =
          """
    --input=s3a://lake/a --output=b | s3
    --input=a --output=b --format=spark:iceberg --table-format=DELTA | delta iceberg
    --input=a --output=b --table-format=delta --conf=spark.jars=mine.jar | delta
    --input=a --output=b --table-format=delta --conf=spark.jars=delta-spark_2.13-4.jar | ''
    --input=a --output=table:lake.db | iceberg
    --input=lake.db.t --format=table --output=b | iceberg
    --input=a --output=table:spark_catalog.db --conf=spark.sql.catalogImplementation=hive | delta hive
    --input=a --output=./table:lake.db | ''
    """)
  void namesTheLibrariesThatTheUserHasNotBrought(String options, String libraries) {
    Map<String, String> defaults =
        Map.of("spark.sql.catalog.lake", "org.apache.iceberg.spark.SparkCatalog");

    assertThat(LaunchPlan.of(List.of(("run " + options).split(" ")), defaults))
        .startsWith("run", libraries);
  }

  @ParameterizedTest
  @CsvSource({"_delta_log/0.json, delta", "metadata/v1.metadata.json, iceberg"})
  void storedTablesShowTheirFormat(String marker, String format) throws IOException {
    Files.createDirectories(folder.resolve("diagrams").resolve(marker));

    assertThat(plan("sql", folder.toString(), "SELECT 1")).startsWith("sql", format);
    assertThat(plan("report", folder.toString(), "--to=x.html")).startsWith("report", format);
  }

  private static List<String> plan(String... arguments) {
    return LaunchPlan.of(List.of(arguments), Map.of());
  }
}
