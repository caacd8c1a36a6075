package org.redzed.value;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/**
 * Writes JSON on one line. A value is null, a boolean, a number, a list or a map; anything else is
 * written as its text. It is our own because {@code redzed diagram} runs without Spark's Jackson.
 */
@Internal
public final class JsonText {
  /** Keeps every digit. JSON has no infinity, so that is the string "Infinity". */
  public static final JsonText EXACT =
      new JsonText(
          number -> Double.isFinite(number) ? Double.toString(number) : "\"" + number + "\"",
          Character::isISOControl);

  private final DoubleFunction<String> doubles;
  private final IntPredicate escaped;

  /** A value whose {@code toString} is JSON already. */
  @Internal
  public interface Written {}

  /**
   * A way to write.
   *
   * @param doubles gives the JSON of a double
   * @param escaped the characters to write as escapes; it must include the control characters
   */
  public JsonText(DoubleFunction<String> doubles, IntPredicate escaped) {
    this.doubles = doubles;
    this.escaped = escaped;
  }

  public String write(@Nullable Object value) {
    StringBuilder json = new StringBuilder();
    append(value, json);
    return json.toString();
  }

  private void append(@Nullable Object value, StringBuilder json) {
    String separator = "";
    if (value instanceof List<?> list) {
      json.append('[');
      for (Object element : list) {
        append(element, json.append(separator));
        separator = ",";
      }
      json.append(']');
    } else if (value instanceof Map<?, ?> map) {
      json.append('{');
      for (Map.Entry<?, ?> member : map.entrySet()) {
        quote(String.valueOf(member.getKey()), json.append(separator));
        append(member.getValue(), json.append(':'));
        separator = ",";
      }
      json.append('}');
    } else if (value instanceof Double number) {
      json.append(doubles.apply(number));
    } else if (value == null || isLiteral(value)) {
      json.append(value);
    } else {
      quote(value.toString(), json);
    }
  }

  private static boolean isLiteral(Object value) {
    return value instanceof Boolean
        || value instanceof Written
        || value instanceof BigDecimal
        || (value instanceof Number number && Double.isFinite(number.doubleValue()));
  }

  private void quote(String text, StringBuilder json) {
    json.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '"', '\\' -> json.append('\\').append(c);
        case '\n' -> json.append("\\n");
        case '\t' -> json.append("\\t");
        default -> json.append(escaped.test(c) ? "\\u%04x".formatted((int) c) : c);
      }
    }
    json.append('"');
  }
}
