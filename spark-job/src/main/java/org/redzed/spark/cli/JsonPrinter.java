package org.redzed.spark.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An array with an object per row. JSON has no infinity, so that is the string "Infinity". */
final class JsonPrinter implements Printer {
  private final PrintWriter out;
  private final List<String> columns;
  private boolean empty = true;

  JsonPrinter(PrintWriter out, List<String> columns) {
    this.out = out;
    this.columns = columns;
  }

  @Override
  public void row(List<? extends @Nullable Object> cells) {
    StringJoiner object = new StringJoiner(",", empty ? "[\n{" : ",\n{", "}");
    for (int i = 0; i < cells.size(); i++) {
      object.add(member(columns.get(i), cells.get(i)));
    }
    out.print(object);
    empty = false;
  }

  @Override
  public void close() {
    out.print(empty ? "[]\n" : "\n]\n");
    out.flush();
  }

  /** A cell as JSON, on one line. */
  static String json(@Nullable Object value) {
    if (value == null || value instanceof Boolean || value instanceof BigDecimal) {
      return String.valueOf(value);
    }
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.toString();
    }
    if (value instanceof List<?> list) {
      return list.stream().map(JsonPrinter::json).collect(joining(",", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> member(String.valueOf(entry.getKey()), entry.getValue()))
          .collect(joining(",", "{", "}"));
    }
    return quote(value.toString());
  }

  private static String member(String name, @Nullable Object value) {
    return quote(name) + ":" + json(value);
  }

  private static String quote(String text) {
    return '"' + TextPrinter.escapeControls(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }
}
