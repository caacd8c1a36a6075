package org.redzed.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.Outcome;
import org.redzed.spark.testing.RunFolder;
import org.redzed.spark.testing.TestSpark;

class DiagramJobTest {
  private final SparkSession spark = TestSpark.session();

  @TempDir Path path;

  @Test
  void theJobRunsInTheCallersSessionAndItsSummaryIsTheFiles() throws IOException {
    RunFolder folder = new RunFolder(path);
    folder.write("a,1.csv", "id,x,y\np,0,0\np,3,4\n");
    folder.write("b.csv", "id,x,y\nq,0,\n");
    Map<String, Object> options =
        Map.of(
            "input", List.of(folder.file("a,1.csv"), folder.file("b.csv")),
            "output", folder.file("out"),
            "id", "id",
            "columns", List.of("x", "y"),
            "summary", folder.file("night.json"));

    Map<String, Object> summary = DiagramJob.run(spark, options);

    assertThat(summary)
        .containsEntry("status", 3)
        .containsEntry("counts", Map.of("ok", 1L, "invalid", 1L, "too_large", 0L, "timed_out", 0L));
    JsonNode written = new ObjectMapper().readTree(folder.file("night.json").toFile());
    assertThat(written.get("status").asInt()).isEqualTo(3);
    assertThat(written.get("failures").get(0).asText()).contains("b.csv, line 2");
    assertThat(folder.query("SELECT run_id FROM runs"))
        .containsExactly(written.get("run_id").asText());
    assertThat(folder.query("SELECT min(death) FROM bars")).containsExactly("5.0");
    assertThat(DiagramJob.run(spark, options))
        .containsEntry("unchanged", 2L)
        .containsEntry("files_read", 0L);
  }

  @Test
  void aDataFrameIsInputToo() throws IOException {
    Map<String, Object> options = Map.of("output", path.resolve("out"), "dataset", "line");

    assertThat(DiagramJob.run(spark.range(4).toDF(), options)).containsEntry("computed", 1L);
    assertThat(DiagramJob.run(spark.range(5).toDF(), options)).containsEntry("computed", 1L);

    assertThat(new RunFolder(path).query("SELECT dataset_id, point_count FROM diagrams"))
        .containsExactly("line 5");
  }

  @Test
  void aRefusalIsThrownAndReplacesTheLastSummary() throws IOException {
    RunFolder folder = new RunFolder(path);
    folder.write("night.json", "{\"status\":0}");
    Map<String, Path> options =
        Map.of(
            "input",
            folder.file("none"),
            "output",
            folder.file("out"),
            "summary",
            folder.file("night.json"));

    assertThatIllegalArgumentException().isThrownBy(() -> DiagramJob.run(spark, options));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> DiagramJob.run(spark, Map.of("input", "a", "output", "b", "master", "local")))
        .withMessageContaining("Unknown option: 'master'");

    assertThat(folder.file("night.json")).content().contains("\"status\":2", "matches no file");
    assertThat(spark.sparkContext().isStopped()).isFalse();
  }

  @Test
  void optionsThatAreRefusedLeaveNoOldSummary() throws IOException {
    RunFolder folder = new RunFolder(path);
    folder.write("night.json", "{\"status\":0}");

    Outcome refused = folder.run("in", "--modulus", 4, "--summary", folder.file("night.json"));

    assertThat(refused.status()).isEqualTo(2);
    assertThat(folder.file("night.json")).content().contains("\"status\":2", "--modulus");
  }
}
