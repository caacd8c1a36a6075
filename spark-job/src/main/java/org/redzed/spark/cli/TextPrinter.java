package org.redzed.spark.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Aligned columns for a person to read, with fractions rounded. */
final class TextPrinter implements Printer {
  private static final int DIGITS = 6;

  // Widths come from the first rows, so that a long result streams.
  private static final int MEASURED_ROWS = 1000;

  private final PrintWriter out;
  private final int[] widths;
  private final boolean[] numeric;
  private final List<String[]> pending = new ArrayList<>();
  private boolean measuring = true;

  TextPrinter(PrintWriter out, List<String> columns) {
    this.out = out;
    widths = new int[columns.size()];
    numeric = new boolean[columns.size()];
    row(columns);
  }

  @Override
  public void row(List<? extends @Nullable Object> cells) {
    String[] texts = new String[widths.length];
    for (int i = 0; i < widths.length; i++) {
      texts[i] = text(cells.get(i));
      if (measuring) {
        widths[i] = Math.max(widths[i], texts[i].length());
        numeric[i] |= cells.get(i) instanceof Number;
      }
    }
    pending.add(texts);
    if (!measuring || pending.size() > MEASURED_ROWS) {
      printPending();
    }
  }

  @Override
  public void close() {
    printPending();
    out.flush();
  }

  /** Text in which no character can break a line or steer a terminal. The escapes are JSON's. */
  static String escapeControls(String text) {
    if (!hasControls(text)) {
      return text;
    }
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\n' -> escaped.append("\\n");
        case '\t' -> escaped.append("\\t");
        default -> escaped.append(Character.isISOControl(c) ? "\\u%04x".formatted((int) c) : c);
      }
    }
    return escaped.toString();
  }

  private static boolean hasControls(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isISOControl(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private void printPending() {
    measuring = false;
    for (String[] texts : pending) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(Math.max(0, widths[i] - texts[i].length()));
        line.append(numeric[i] ? padding : texts[i]).append(numeric[i] ? texts[i] : padding);
        line.append("  ");
      }
      out.print(line.toString().stripTrailing() + "\n");
    }
    pending.clear();
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      return rounded(((Number) value).doubleValue());
    }
    if (value instanceof List<?> list) {
      return list.stream().map(TextPrinter::text).collect(joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> text(entry.getKey()) + ": " + text(entry.getValue()))
          .collect(joining(", ", "{", "}"));
    }
    return escapeControls(String.valueOf(value));
  }

  /** Six significant digits, but never fewer than the whole part has. */
  private static String rounded(double value) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int wholeDigits = exact.precision() - exact.scale();
    boolean plain = wholeDigits > -DIGITS && wholeDigits < 16;
    BigDecimal number =
        exact
            .round(new MathContext(plain ? Math.max(DIGITS, wholeDigits) : DIGITS))
            .stripTrailingZeros();
    return plain ? number.toPlainString() : number.toString();
  }
}
