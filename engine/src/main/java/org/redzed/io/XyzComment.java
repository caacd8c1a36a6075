package org.redzed.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the second line of an extended XYZ frame says. A plain comment says nothing.
 *
 * @param entries its {@code key=value} pairs
 * @param columns a name for each field of an atom's line; those of positions are x, y and z
 */
record XyzComment(Map<String, String> entries, List<String> columns) {
  static final List<String> POSITION = List.of("x", "y", "z");

  private static final Pattern ENTRY =
      Pattern.compile(
          "(?<!\\S)([^\\s=\"]++)\\s*+=\\s*+(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|\\{([^{}]*+)}|(\\S++))");
  private static final int MAX_COLUMNS = 10_000;

  static XyzComment parse(Lines lines) {
    Map<String, String> entries = new LinkedHashMap<>();
    String properties = "species:S:1:pos:R:3";
    for (Matcher entry = ENTRY.matcher(lines.text()); entry.find(); ) {
      String value =
          Stream.of(entry.group(2), entry.group(3), entry.group(4))
              .filter(Objects::nonNull)
              .findFirst()
              .orElseThrow();
      entries.put(entry.group(1), value);
      properties = entry.group(1).equalsIgnoreCase("Properties") ? value : properties;
    }
    return new XyzComment(entries, columnsOf(properties, lines));
  }

  /** Properties are triples of a name, a type and a count of fields. */
  private static List<String> columnsOf(String properties, Lines lines) {
    String[] parts = properties.split(":", -1);
    List<String> columns = new ArrayList<>();
    for (int i = 0; i < parts.length; i += 3) {
      if (i + 2 >= parts.length
          || !parts[i + 2].matches("\\d{1,4}")
          || columns.size() > MAX_COLUMNS) {
        throw lines.refusal("Properties is not a list of name:type:count; correct it");
      }
      String name = parts[i];
      int count = Integer.parseInt(parts[i + 2]);
      if (count == 3 && (name.equals("pos") || name.equals("positions"))) {
        columns.addAll(POSITION);
      } else {
        IntStream.rangeClosed(1, count)
            .forEach(k -> columns.add(count == 1 ? name : name + "_" + k));
      }
    }
    if (!columns.containsAll(POSITION)) {
      throw lines.refusal("Properties names no positions; add pos:R:3");
    }
    return columns;
  }
}
