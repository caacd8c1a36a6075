package org.redzed.spark.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.Nights;
import org.redzed.spark.testing.Outcome;

/** A dataset keeps its one id when the type of its column changes. */
class DatasetKeysTest {
  private static final String COUNTS = "SELECT dataset_id, point_count FROM diagrams ORDER BY 1";

  private Nights lake;

  @BeforeEach
  void enter(@TempDir Path path) {
    lake = new Nights(path);
  }

  @Test
  void wholeIdsAreNotDoubledWhenTheirColumnBecomesFloating() throws IOException {
    lake.write("a.json", json("1", "2"));
    lake.run("--id", "id").succeeded();

    lake.write("b.json", json("3.0", "1"));
    lake.run("--id", "id").succeeded();

    assertThat(lake.query(COUNTS)).containsExactly("1 2", "2 1", "3.0 1");
  }

  @Test
  void floatingIdsAreMatchedByWholeOnesAndBothZerosAreOne() throws IOException {
    lake.write("a.json", json("1.0", "-0.0", "0.0"));
    lake.run("--id", "id").succeeded();
    assertThat(lake.query(COUNTS)).containsExactly("0.0 2", "1.0 1");

    lake.write("a.json", json("1", "1", "1"));
    lake.run("--id", "id").succeeded();
    assertThat(lake.query(COUNTS)).containsExactly("0.0 2", "1.0 3");

    lake.write("a.json", json("1", "\"x\""));
    Outcome refused = lake.run("--id", "id");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("'id'", "now holds text");
  }

  @Test
  void idsInTextStandAsTheyAreWritten() throws IOException {
    lake.write("a.csv", "id,x\n1,0\n1.0,0\n1.10,0\n1.1,0\n");

    lake.run("--id", "id").succeeded();

    assertThat(lake.query(COUNTS)).containsExactly("1 1", "1.0 1", "1.1 1", "1.10 1");
  }

  @Test
  void aDateMayGainATimeOfDayInAnIdOrInTheOrder() throws IOException {
    List<String> options = List.of("--id", "day", "--order", "t");
    lake.parquet("a.parquet", "SELECT DATE '2025-01-01' AS day, day AS t, 1 AS x");
    lake.run(options).succeeded();

    lake.parquet("b.parquet", "SELECT TIMESTAMPTZ '2025-01-02 10:00:00Z' AS day, day AS t, 1 AS x");
    lake.run(options).succeeded();
    assertThat(
            lake.query("SELECT dataset_id, epoch(window_start)::BIGINT FROM diagrams ORDER BY 1"))
        .containsExactly("2025-01-01 1735689600", "2025-01-02T10:00:00Z 1735812000");

    Files.delete(lake.file("b.parquet"));
    lake.run(options).succeeded();
    assertThat(lake.query(COUNTS)).hasSize(2);
  }

  @Test
  void aDateInTextMayGainATimeOfDay() throws IOException {
    List<Object> options = List.of("--kind", "series", "--order", "t", "--window", 3);
    String days = "t,v\n2025-01-01,1\n2025-01-02,5\n2025-01-03,2\n";
    lake.write("a.csv", days);
    lake.run(options).succeeded();

    lake.write("a.csv", days + "2025-01-04,1\n2025-01-05,3\n2025-01-05T12:00:00Z,2\n");
    lake.run(options).succeeded();

    assertThat(lake.query("SELECT epoch(window_end)::BIGINT FROM diagrams ORDER BY 1"))
        .containsExactly("1735862400", "1736078400");
  }

  private static String json(String... ids) {
    return Stream.of(ids).map(id -> "{\"id\":" + id + ",\"x\":1}\n").collect(Collectors.joining());
  }
}
