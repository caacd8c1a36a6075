package org.redzed.spark.options;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.TypeConversionException;

/** Numbers with units, written as in Spark's own settings. */
final class Quantities {
  private static final Pattern SIZE = Pattern.compile("(\\d*\\.?\\d+) ?(?:([kmgt])(?:i?b)?|b)");
  private static final Pattern TIME = Pattern.compile("(\\d*\\.?\\d+) ?(ms|s|m|min|h|d)");
  private static final Map<String, Double> SECONDS =
      Map.of("ms", 1e-3, "s", 1.0, "m", 60.0, "min", 60.0, "h", 3600.0, "d", 86400.0);

  private Quantities() {}

  static long bytes(String text) {
    Matcher size = match(SIZE, text, "a size with a unit, such as 512m or 2g");
    int power = size.group(2) == null ? 0 : 1 + "kmgt".indexOf(size.group(2));
    return (long) Math.scalb(Double.parseDouble(size.group(1)), 10 * power);
  }

  static Duration duration(String text) {
    Matcher time = match(TIME, text, "a time with a unit, such as 500ms, 30s, 5m or 2h");
    double seconds = Double.parseDouble(time.group(1)) * SECONDS.getOrDefault(time.group(2), 1.0);
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }

  /** A length, which may be infinite. */
  static double length(String text) {
    if (text.matches("(?i)\\+?inf(inity)?")) {
      return Double.POSITIVE_INFINITY;
    }
    if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
      throw new TypeConversionException("'" + text + "' is not a number such as 1.5 or inf");
    }
    return Double.parseDouble(text);
  }

  private static Matcher match(Pattern pattern, String text, String expected) {
    Matcher matcher = pattern.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!matcher.matches()) {
      throw new TypeConversionException("'" + text + "' is not " + expected);
    }
    return matcher;
  }
}
