package org.redzed.spark.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.redzed.diagram.Bar;
import org.redzed.testing.Prerequisites;

/**
 * A small file, its options and what must come of it, from cases.json or misreads.json.
 *
 * @param number tells it from the others of both lists
 */
public record SharedCase(int number, JsonNode json) {
  private static final double TOLERANCE = 1e-12;

  public static List<SharedCase> all() throws IOException {
    List<SharedCase> cases = new ArrayList<>();
    for (String list : List.of("cases.json", "misreads.json")) {
      JsonNode entries = new ObjectMapper().readTree(Prerequisites.shared(list).toFile());
      assertThat(entries).as(list).isNotEmpty();
      entries.forEach(entry -> cases.add(new SharedCase(cases.size(), entry)));
    }
    return cases;
  }

  /** The bars of a row of the diagrams table; none if it failed. */
  public static List<Bar> barsOf(Row diagram) {
    int column = diagram.fieldIndex("bars");
    List<Row> bars = diagram.isNullAt(column) ? List.of() : diagram.getList(column);
    return bars.stream()
        .map(bar -> new Bar(bar.getInt(0), bar.getDouble(1), bar.getDouble(2)))
        .toList();
  }

  public String why() {
    return json.get("why").asText();
  }

  public String text() {
    return json.get("file").asText();
  }

  public List<String> arguments() {
    return words("args");
  }

  /** The status of a command that reads only this file. */
  public int status() {
    return json.path("exit").asInt();
  }

  /** Whether it has a single honest reading, which must then draw no warning. */
  public boolean isClear() {
    return !json.has("or_says") && !json.has("exit");
  }

  /** Its path in a folder of several cases. */
  public String name() {
    return number + "/" + json.path("name").asText("input.csv");
  }

  public Path writeTo(Path folder) throws IOException {
    Path file = folder.resolve(name());
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text());
  }

  /** Asserts that the bars are the listed ones, or that a message says what the case asks for. */
  public void check(List<Bar> bars, String messages) {
    if (json.has("exit")) {
      assertThat(bars).as(why()).isEmpty();
      assertThat(messages)
          .as(why())
          .containsAnyOf(words("message_has_one_of").toArray(String[]::new));
    } else if (words("or_says").stream().noneMatch(messages::contains)) {
      assertThat(bars)
          .as("%s, with the messages: %s", why(), messages)
          .matches(found -> areListed(bars), "are " + json.get("bars"));
    }
  }

  private boolean areListed(List<Bar> bars) {
    return json.has("bars")
        && bars.size() == json.get("bars").size()
        && IntStream.range(0, bars.size())
            .allMatch(i -> isListed(bars.get(i), json.get("bars").get(i)));
  }

  private static boolean isListed(Bar bar, JsonNode listed) {
    return bar.dimension() == listed.get(0).asInt()
        && isClose(bar.birth(), listed.get(1))
        && isClose(bar.death(), listed.get(2));
  }

  private static boolean isClose(double value, JsonNode listed) {
    double expected = Double.parseDouble(listed.asText());
    return value == expected || Math.abs(value / expected - 1) <= TOLERANCE;
  }

  private List<String> words(String field) {
    List<String> words = new ArrayList<>();
    json.path(field).forEach(word -> words.add(word.asText()));
    return words;
  }
}
