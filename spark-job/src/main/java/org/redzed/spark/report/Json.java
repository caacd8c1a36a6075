package org.redzed.spark.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A JSON object that is safe inside an HTML script element: it is ASCII, and has no {@code <}. */
final class Json {
  private static final MathContext PLOT_PRECISION = new MathContext(7);

  private final StringJoiner members = new StringJoiner(",", "{", "}");

  /**
   * Adds a member, unless its value is null. A value is a list, a map, a number, a boolean or a
   * {@code Json}; anything else is written as its text. Doubles keep seven digits.
   */
  Json put(String name, @Nullable Object value) {
    if (value != null) {
      members.add(quote(name) + ":" + write(value));
    }
    return this;
  }

  @Override
  public String toString() {
    return members.toString();
  }

  private static String write(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Json::write).collect(Collectors.joining(",", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      Json object = new Json();
      map.forEach((name, member) -> object.put(String.valueOf(name), member));
      return object.toString();
    }
    if (value instanceof Double number) {
      return Double.isFinite(number)
          ? new BigDecimal(number, PLOT_PRECISION).stripTrailingZeros().toString()
          : "null";
    }
    boolean literal =
        value instanceof Integer
            || value instanceof Long
            || value instanceof Boolean
            || value instanceof Json;
    return value == null || literal ? String.valueOf(value) : quote(value.toString());
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\' || c == '<') {
        quoted.append("\\u%04x".formatted((int) c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
