package org.redzed.spark.cli;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --print} option. */
final class PrintOptions {
  enum Format {
    TEXT,
    CSV,
    JSON
  }

  @Option(
      names = "--print",
      paramLabel = "FORM",
      description = "text (default), csv or json. Numbers in csv and json read back exactly.")
  private Format format = Format.TEXT;

  Format format() {
    return format;
  }

  /** Starts a table in the chosen format. */
  Printer open(PrintWriter out, List<String> columns) {
    return switch (format) {
      case TEXT -> new TextPrinter(out, columns);
      case CSV -> new CsvPrinter(out, columns);
      case JSON -> new JsonPrinter(out, columns);
    };
  }
}
