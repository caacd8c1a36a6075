package org.redzed.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.redzed.diagram.Bar;
import org.redzed.spark.testing.SharedCase;
import org.redzed.spark.testing.TestSpark;

/** A table that Spark reads follows the same rules as text. */
class NamedColumnsTest {
  @Test
  void findsTheLatitudeByNameAndLeavesOutACounter() {
    Row diagram =
        compute(
                "(1, 10D, 60D), (2, 11D, 60D) t(id, longitude, latitude)",
                Map.of("metric", "haversine"))
            .get(0);
    assertThat(deaths(diagram).get(0)).isCloseTo(55.597, within(1e-3));
    assertThat(diagram.<String>getAs("message")).isNull();
  }

  @Test
  void eachRowOfAWideTableIsASeries() {
    List<Row> diagrams =
        compute(
            "('a', 7, 0D, 3D, 10D), ('b', 8, 1D, 2D, NULL) t(site, label, `2019`, `2020`, `2021`)",
            Map.of("series-in-rows", "true", "id", "site", "keep", "label", "embed-dim", "1"));
    assertThat(diagrams)
        .map(NamedColumnsTest::deaths)
        .containsExactly(List.of(3.0, 7.0), List.of(1.0));
    assertThat(diagrams).allMatch(diagram -> diagram.getAs("message") == null);
  }

  @Test
  void simplicesLeadBackToNamedVertices() {
    Row diagram =
        compute(
                "(1D, 'x', 'y'), (2D, 'y', 'z') t(weight, source, target)",
                Map.of("kind", "sparse", "simplices", "true"))
            .get(0);
    assertThat(deaths(diagram)).containsExactly(1.0, 2.0);
    assertThat(diagram.<String>getAs("message")).contains("\"2\":\"z\"");
  }

  @Test
  void periodsAreOrderedOrRefused() {
    List<Row> diagrams =
        compute(
            "('a', '1990M10', 1D), ('a', '1990M9', 2D), ('b', 'Mar-24', 1D) t(site, month, v)",
            Map.of("id", "site", "order", "month"));
    assertThat(diagrams.get(0).<String>getAs("window_start")).isEqualTo("1990M09");
    assertThat(diagrams.get(1).<String>getAs("message")).contains("--date-format");
  }

  private static List<Row> compute(String values, Map<String, String> options) {
    return Diagrams.compute(
            TestSpark.session().sql("SELECT * FROM VALUES " + values).coalesce(1), options)
        .collectAsList()
        .stream()
        .sorted(Comparator.comparing(row -> row.<String>getAs("dataset_id")))
        .toList();
  }

  private static List<Double> deaths(Row diagram) {
    return SharedCase.barsOf(diagram).stream().map(Bar::death).filter(Double::isFinite).toList();
  }
}
