package org.redzed.spark.input.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.redzed.spark.Diagrams;
import org.redzed.spark.testing.TestSpark;

/** Windows by time and by value over a table's own types. */
class OrderColumnsTest {
  private static final String MINUTE = "timestamp_seconds(1709251200 + 60 * id)";
  private static final String[] TWO_HOURS = {
    "474792|2024-03-01 00:00:00|2024-03-01 01:00:00|60",
    "474793|2024-03-01 01:00:00|2024-03-01 02:00:00|60"
  };

  @Test
  void timesKeepTheirType() {
    Map<String, String> types =
        Map.of(
            MINUTE,
            "timestamp",
            "cast(" + MINUTE + " AS timestamp_ntz)",
            "timestamp_ntz",
            "string(" + MINUTE + ")",
            "timestamp");
    types.forEach(
        (time, type) -> {
          Dataset<Row> diagrams = compute(Map.of("order", "t", "window", "1h"), time + " AS t");
          assertThat(diagrams.schema().apply("window_end").dataType().simpleString())
              .isEqualTo(type);
          assertThat(windows(diagrams)).containsExactly(TWO_HOURS);
        });
  }

  @Test
  void aDayAndATimeAreOneValue() {
    Map<String, String> options = Map.of("order", "d,t", "window", "60m");
    String clock = "date_format(" + MINUTE + ", 'HH:mm') AS t";
    assertThat(windows(compute(options, "date(" + MINUTE + ") AS d", clock)))
        .containsExactly(TWO_HOURS);
    assertThat(windows(compute(options, "'2024-03-01' AS d", MINUTE + " AS t")))
        .containsExactly(TWO_HOURS);
  }

  @Test
  void numbersAreCutAtTheirDecimalValues() {
    Map<String, String> options = Map.of("order", "t", "window", "0.7", "window-by", "value");
    assertThat(windows(compute(options, "float(id / 100) AS t")))
        .containsExactly("0|0.0|0.7|70", "1|0.7|1.4|70");
    assertThat(windows(compute(options, "cast(id / 100 AS decimal(5, 2)) AS t")))
        .containsExactly("0|0.00|0.70|70", "1|0.70|1.40|70");
    assertThat(
            windows(
                compute(
                    Map.of("order", "t", "window", "64", "window-by", "value"),
                    "int(id - 64) AS t")))
        .containsExactly("-1|-64|0|64", "0|0|64|64");
  }

  @Test
  void laterColumnsBreakTies() {
    Dataset<Row> diagrams =
        compute(
            Map.of("order", "a,b", "window", "75", "keep", "n"),
            "id % 2 AS a",
            "-id AS b",
            "id AS n");
    assertThat(diagrams.selectExpr("labels.n").as(Encoders.LONG()).collectAsList())
        .containsExactlyInAnyOrder(148L, 149L);
  }

  @Test
  void lengthsThatTheColumnCannotHoldAreRefusedAtOnce() {
    assertThatThrownBy(() -> compute(Map.of("order", "t", "window", "1h"), "id AS t"))
        .hasMessageContaining("--window-by value");
    assertThatThrownBy(
            () -> compute(Map.of("order", "t", "window", "1h"), "date(" + MINUTE + ") AS t"))
        .hasMessageContaining("give whole days");
  }

  /** Of 150 rows, shuffled, with the given columns beside their value. */
  private static Dataset<Row> compute(Map<String, String> options, String... columns) {
    String sql = "SELECT sin(id) AS v, %s FROM range(0, 150, 1, 1) ORDER BY 1";
    return Diagrams.compute(
        TestSpark.session().sql(sql.formatted(String.join(", ", columns))), options);
  }

  private static List<String> windows(Dataset<Row> diagrams) {
    return diagrams
        .selectExpr("concat_ws('|', window_index, window_start, window_end, point_count)")
        .as(Encoders.STRING())
        .collectAsList()
        .stream()
        .sorted()
        .toList();
  }
}
