package org.redzed.spark.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Comma-separated values with a header, quoted by RFC 4180. Lists and maps are JSON in a cell. */
final class CsvPrinter implements Printer {
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",\r\n]|^\\s|\\s$|^$");

  // A spreadsheet would run such text. Signs and digits alone, as in the id -1/2, call nothing.
  private static final Pattern FORMULA = Pattern.compile("[=@\t\r]|[+-](?![-+0-9.eE/]*$)");

  private final PrintWriter out;

  CsvPrinter(PrintWriter out, List<String> columns) {
    this.out = out;
    row(columns);
  }

  @Override
  public void row(List<? extends @Nullable Object> cells) {
    out.print(cells.stream().map(CsvPrinter::cell).collect(joining(",", "", "\n")));
  }

  @Override
  public void close() {
    out.flush();
  }

  private static String cell(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    if (value instanceof Number) {
      return value.toString();
    }
    boolean nested = value instanceof List || value instanceof Map;
    String text = nested ? JsonPrinter.json(value) : value.toString();
    if (FORMULA.matcher(text).lookingAt()) {
      text = "'" + text;
    }
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
