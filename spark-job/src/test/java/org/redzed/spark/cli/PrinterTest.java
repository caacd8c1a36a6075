package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PrinterTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @Test
  void csvQuotesWhatWouldBreakACell() {
    assertThat(
            print(
                CsvPrinter::new,
                List.of(
                    List.of("a,b", INFINITY),
                    List.of("say \"hi\"\n", -1.5),
                    Arrays.asList("", null),
                    List.of(List.of(1, 2), true))))
        .isEqualTo(
            """
            id,value
            "a,b",Infinity
            "say ""hi""
            ",-1.5
            "",
            "[1,2]",true
            """);
  }

  @Test
  void csvKeepsTextFromRunningAsAFormula() {
    assertThat(print(CsvPrinter::new, List.of(List.of("=1+A1", "@x"), List.of("-cmd|x", "-1/2"))))
        .isEqualTo("id,value\n'=1+A1,'@x\n'-cmd|x,-1/2\n");
  }

  @Test
  void numbersReadBackExactlyFromCsvAndJson() throws IOException {
    double[] values =
        new Random(1)
            .longs(500)
            .mapToDouble(Double::longBitsToDouble)
            .filter(Double::isFinite)
            .toArray();
    List<List<?>> rows = Arrays.stream(values).<List<?>>mapToObj(v -> List.of("x", v)).toList();

    assertThat(
            print(CsvPrinter::new, rows)
                .lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.substring(2)))
                .toArray())
        .containsExactly(values);
    assertThat(json(rows).findValues("value").stream().mapToDouble(JsonNode::asDouble).toArray())
        .containsExactly(values);
  }

  @Test
  void jsonParsesWithAnyTextAndNesting() throws IOException {
    String text = "\"\\\n\t\r\0é</script>";
    JsonNode row = json(List.of(List.of(text, Map.of("deaths", List.of(1, INFINITY))))).get(0);

    assertThat(row.get("id").asText()).isEqualTo(text);
    assertThat(row.get("value")).hasToString("{\"deaths\":[1,\"Infinity\"]}");
    assertThat(json(List.of())).hasToString("[]");
  }

  @Test
  void textAlignsRoundsAndDisarmsControlCharacters() {
    assertThat(
            print(
                TextPrinter::new,
                List.of(
                    List.of("a", Math.PI),
                    List.of("\033[2J", 12345678.9),
                    List.of("c", 1e-9),
                    List.of("d", 0.0),
                    List.of("e", INFINITY))))
        .isEqualTo(
            """
            id            value
            a           3.14159
            \\u001b[2J  12345679
            c              1E-9
            d                 0
            e          Infinity
            """);
  }

  @Test
  void textKeepsEveryRowOfALongResult() {
    List<List<?>> rows = IntStream.range(0, 2500).<List<?>>mapToObj(i -> List.of(i, "x")).toList();
    assertThat(print(TextPrinter::new, rows).lines()).hasSize(2501).endsWith("2499  x");
  }

  private static JsonNode json(List<List<?>> rows) throws IOException {
    return new ObjectMapper().readTree(print(JsonPrinter::new, rows));
  }

  private static String print(
      BiFunction<PrintWriter, List<String>, Printer> form, List<List<?>> rows) {
    StringWriter text = new StringWriter();
    try (Printer printer = form.apply(new PrintWriter(text), List.of("id", "value"))) {
      rows.forEach(printer::row);
    }
    return text.toString();
  }
}
