package org.redzed.spark.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.redzed.value.JsonText;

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
      object.add(json(columns.get(i)) + ":" + json(cells.get(i)));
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
    return JsonText.EXACT.write(value);
  }
}
