package org.redzed.rows;

import java.util.regex.Pattern;

/** Words the warning about order values whose numbers sort wrongly as text. */
final class TextOrder {
  private static final String DOUBT =
      "the order values are sorted as text, so t10 comes before t2; use numbers or dates";
  private static final Pattern PERIOD =
      Pattern.compile(
          "(?i)(?:week|wk|woche|[kc]?w|month|m)\\W?_?\\d\\d?|.*(?<!\\d)[12]\\d{3}\\D.*\\d");

  private TextOrder() {}

  /** Only the leading order column has a {@code --date-format}. */
  static String doubt(String example, boolean leads) {
    return leads && PERIOD.matcher(example).matches()
        ? DOUBT + ", or pass a --date-format such as yyyy_M or \"'Week' w\""
        : DOUBT + ", or pad the numbers with zeros";
  }
}
