package org.redzed.spark.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.redzed.value.JsonText;

/** A JSON object that is safe inside an HTML script element: it is ASCII, and has no {@code <}. */
final class Json implements JsonText.Written {
  private static final MathContext PLOT_PRECISION = new MathContext(7);
  private static final JsonText IN_SCRIPT =
      new JsonText(Json::rounded, c -> c < ' ' || c > '~' || c == '<');

  private final StringJoiner members = new StringJoiner(",", "{", "}");

  /**
   * Adds a member, unless its value is null. A value is a list, a map, a number, a boolean or a
   * {@code Json}; anything else is written as its text. Doubles keep seven digits.
   */
  Json put(String name, @Nullable Object value) {
    if (value != null) {
      members.add(IN_SCRIPT.write(name) + ":" + IN_SCRIPT.write(value));
    }
    return this;
  }

  @Override
  public String toString() {
    return members.toString();
  }

  private static String rounded(double number) {
    return Double.isFinite(number)
        ? new BigDecimal(number, PLOT_PRECISION).stripTrailingZeros().toString()
        : "null";
  }
}
