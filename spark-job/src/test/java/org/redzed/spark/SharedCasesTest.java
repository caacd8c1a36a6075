package org.redzed.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.redzed.spark.testing.TestSpark;
import org.redzed.testing.Prerequisites;

/** The shared cases as tables in long form: all that have the same options in one table. */
class SharedCasesTest {
  private static final StructType ROW = StructType.fromDDL("why string, numbers array<double>");
  // The others are about how text is spelled, or have no row to put in a table.
  private static final String ONLY_NUMBERS = "([-0-9., \\n]|inf|NaN)+";

  @Test
  void aTableOfTheCasesGivesTheirBarsAndRefusals() throws IOException {
    Map<JsonNode, Map<String, JsonNode>> byArguments = new LinkedHashMap<>();
    for (JsonNode each : new ObjectMapper().readTree(Prerequisites.shared("cases.json").toFile())) {
      if (each.get("file").asText().matches(ONLY_NUMBERS)) {
        byArguments
            .computeIfAbsent(each.get("args"), arguments -> new HashMap<>())
            .put(each.get("why").asText(), each);
      }
    }
    assertThat(byArguments.values().stream().mapToInt(Map::size).sum()).isGreaterThanOrEqualTo(30);

    byArguments.forEach(
        (arguments, cases) -> {
          if (cases.values().iterator().next().path("exit").asInt() == 2) {
            assertThatThrownBy(() -> compute(arguments, cases))
                .isInstanceOf(IllegalArgumentException.class);
          } else {
            List<Row> diagrams = compute(arguments, cases).collectAsList();
            assertThat(diagrams).hasSize(cases.size());
            diagrams.forEach(
                diagram -> check(diagram, cases.get(diagram.<String>getAs("dataset_id"))));
          }
        });
  }

  private static Dataset<Row> compute(JsonNode arguments, Map<String, JsonNode> cases) {
    Map<String, String> options = new HashMap<>(Map.of("id", "why"));
    for (int word = 0; word < arguments.size(); word++) {
      String name = arguments.get(word).asText();
      boolean flag = arguments.path(word + 1).asText("--").startsWith("--");
      options.put(name, flag ? "true" : arguments.get(++word).asText());
    }
    List<Row> rows = new ArrayList<>();
    cases.forEach(
        (why, each) ->
            each.get("file")
                .asText()
                .lines()
                .forEach(line -> rows.add(RowFactory.create(why, numbers(line)))));
    return Diagrams.compute(TestSpark.session().createDataFrame(rows, ROW).coalesce(1), options);
  }

  private static Double[] numbers(String line) {
    return Arrays.stream(line.replace("inf", "Infinity").split("[, ]"))
        .map(Double::valueOf)
        .toArray(Double[]::new);
  }

  private static void check(Row diagram, JsonNode expected) {
    String why = expected.get("why").asText();
    if (expected.has("exit")) {
      assertThat(diagram.<String>getAs("status")).as(why).isEqualTo("invalid");
      // In a table of several datasets a row's number is not the line's.
      String[] words =
          StreamSupport.stream(expected.get("message_has_one_of").spliterator(), false)
              .map(word -> word.asText().replaceFirst("^row \\d", "row "))
              .toArray(String[]::new);
      assertThat(diagram.<String>getAs("message").replace(why, "")).as(why).containsAnyOf(words);
      return;
    }
    assertThat(diagram.<String>getAs("status")).as("%s", diagram).isEqualTo("ok");
    List<Row> bars = diagram.getList(diagram.fieldIndex("bars"));
    assertThat(bars).as(why).hasSize(expected.get("bars").size());
    for (int bar = 0; bar < bars.size(); bar++) {
      for (int field = 0; field < 3; field++) {
        assertThat(bars.get(bar).<Number>getAs(field).doubleValue())
            .as(why)
            .isCloseTo(
                Double.parseDouble(expected.get("bars").get(bar).get(field).asText()),
                withinPercentage(1e-10));
      }
    }
  }
}
