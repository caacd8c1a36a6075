package org.redzed.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.redzed.spark.testing.SharedCase;
import org.redzed.spark.testing.TestSpark;

/** The shared cases as tables in long form: all that have the same options in one table. */
class SharedCasesTest {
  private static final StructType ROW = StructType.fromDDL("number int, numbers array<double>");
  // The others are about how text is spelled, or have no row to put in a table.
  private static final String ONLY_NUMBERS = "(?s)(?!.*,,)([-0-9., \\n]|inf|NaN)+";

  @Test
  void aTableOfTheCasesGivesTheirBarsAndRefusals() throws IOException {
    List<SharedCase> all = SharedCase.all();
    Map<List<String>, List<SharedCase>> tables = new LinkedHashMap<>();
    for (SharedCase each : all) {
      if (each.text().matches(ONLY_NUMBERS) && (each.isClear() || each.status() != 0)) {
        tables.computeIfAbsent(each.arguments(), arguments -> new ArrayList<>()).add(each);
      }
    }
    assertThat(tables.values().stream().mapToInt(List::size).sum()).isGreaterThanOrEqualTo(30);

    tables.forEach(
        (arguments, cases) -> {
          if (cases.get(0).status() == 2) {
            assertThatThrownBy(() -> compute(arguments, cases))
                .isInstanceOf(IllegalArgumentException.class);
          } else {
            List<Row> diagrams = compute(arguments, cases).collectAsList();
            assertThat(diagrams).hasSize(cases.size());
            diagrams.forEach(
                diagram -> check(diagram, all.get(Integer.parseInt(diagram.getAs("dataset_id")))));
          }
        });
  }

  private static Dataset<Row> compute(List<String> arguments, List<SharedCase> cases) {
    Map<String, String> options = new HashMap<>(Map.of("id", "number"));
    for (int word = 0; word < arguments.size(); word++) {
      String name = arguments.get(word);
      boolean flag = word + 1 == arguments.size() || arguments.get(word + 1).startsWith("--");
      options.put(name, flag ? "true" : arguments.get(++word));
    }
    List<Row> rows = new ArrayList<>();
    for (SharedCase each : cases) {
      each.text()
          .lines()
          .forEach(line -> rows.add(RowFactory.create(each.number(), numbers(line))));
    }
    return Diagrams.compute(TestSpark.session().createDataFrame(rows, ROW).coalesce(1), options);
  }

  private static Double[] numbers(String line) {
    return Arrays.stream(line.replace("inf", "Infinity").split("[, ]"))
        .map(Double::valueOf)
        .toArray(Double[]::new);
  }

  private static void check(Row diagram, SharedCase expected) {
    assertThat(diagram.<String>getAs("status"))
        .as("%s", diagram)
        .isEqualTo(expected.status() == 0 ? "ok" : "invalid");
    String message = Objects.requireNonNullElse(diagram.getAs("message"), "");
    // In a table of several datasets a row's number is not the line's, so any will do.
    expected.check(SharedCase.barsOf(diagram), message.replaceFirst("row \\d+", "row 2 or row 3"));
  }
}
