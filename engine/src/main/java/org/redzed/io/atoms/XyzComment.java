package org.redzed.io.atoms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redzed.io.Lines;
import org.redzed.io.text.NumberStyle;

/**
 * What the second line of an extended XYZ frame says. A plain comment says nothing.
 *
 * @param entries its {@code key=value} pairs
 * @param columns a name for each field of an atom's line; those of positions are x, y and z
 * @param exact whether the line declares the columns, so that an atom has no other fields
 */
record XyzComment(Map<String, String> entries, List<String> columns, boolean exact) {
  static final List<String> POSITION = List.of("x", "y", "z");

  private static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"";
  private static final String ARRAY = "\\{[^{}]*+}|\\[(?:[^\\[\\]]++|\\[[^\\[\\]]*+])*+]";
  // A key may stand alone. It is matched too, so that no entry is found inside its quotes.
  private static final Pattern ENTRY =
      Pattern.compile(
          "(" + QUOTED + "|[^\\s=\"]++)(?:\\s*+=\\s*+(" + QUOTED + "|" + ARRAY + "|\\S++))?");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");
  private static final Pattern SEPARATORS = Pattern.compile("[\\s,\\[\\]]+");
  private static final Pattern TRUE = Pattern.compile("(?i)t|true|1");
  private static final Pattern FALSE = Pattern.compile("(?i)f|false|0");
  private static final String PLAIN_PROPERTIES = "species:S:1:pos:R:3";
  private static final int MAX_COLUMNS = 10_000;

  static XyzComment parse(Lines lines) {
    Map<String, String> entries = new LinkedHashMap<>();
    String properties = null;
    for (Matcher entry = ENTRY.matcher(lines.text()); entry.find(); ) {
      if (entry.group(2) != null) {
        String key = unquote(entry.group(1));
        String value = unquote(entry.group(2));
        entries.put(key, value);
        properties = key.equalsIgnoreCase("Properties") ? value : properties;
      }
    }
    return new XyzComment(
        entries,
        columnsOf(Objects.requireNonNullElse(properties, PLAIN_PROPERTIES), lines),
        properties != null);
  }

  /** The field that names an atom's element: its species, or else its atomic number; or -1. */
  int speciesField() {
    return Stream.of("species", "symbols", "element", "Z", "numbers")
        .mapToInt(columns::indexOf)
        .filter(field -> field >= 0)
        .findFirst()
        .orElse(-1);
  }

  /**
   * The edges of the frame's cell, with zeros for those that {@code pbc} says do not repeat; null
   * if it has none. What cannot be read is NaN.
   */
  double @Nullable [] cell() {
    List<String> lattice = wordsOf("Lattice");
    List<String> repeats = wordsOf("pbc");
    if (lattice.isEmpty() && repeats.isEmpty()) {
      return null;
    }
    double[] edges = new double[9];
    for (int i = 0; i < edges.length; i++) {
      String flag = repeats.isEmpty() ? "T" : repeats.get(i / 3 % repeats.size());
      if (FALSE.matcher(flag).matches()) {
        continue;
      } else if (lattice.isEmpty()) {
        return null;
      }
      boolean readable =
          lattice.size() == edges.length
              && TRUE.matcher(flag).matches()
              && (repeats.size() <= 1 || repeats.size() == 3);
      edges[i] = readable ? NumberStyle.PLAIN.parse(lattice.get(i)) : Double.NaN;
    }
    return edges;
  }

  /** The items of an entry's array, whatever the case of its key. */
  private List<String> wordsOf(String key) {
    return entries.entrySet().stream()
        .filter(entry -> entry.getKey().equalsIgnoreCase(key))
        .flatMap(entry -> SEPARATORS.splitAsStream(entry.getValue()))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Braces are the older way to quote. */
  private static String unquote(String text) {
    if (!text.matches("\".*\"|\\{.*}")) {
      return text;
    }
    return ESCAPE
        .matcher(text.substring(1, text.length() - 1))
        .replaceAll(escape -> escape.group(1).equals("n") ? "\n" : "$1");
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
