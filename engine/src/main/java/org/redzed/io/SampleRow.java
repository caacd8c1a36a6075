package org.redzed.io;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One of the first rows of a text file, from which its dialect and header are found.
 *
 * @param line its number in the file
 * @param cells the texts of its first fields
 * @param types what those hold
 * @param width its fields, without the empty ones at the end
 * @param fieldCount all its fields
 * @param quotesOnlyFirst whether only the first field is quoted, as R does with row names
 */
record SampleRow(
    long line,
    List<String> cells,
    List<Type> types,
    int width,
    int fieldCount,
    boolean quotesOnlyFirst) {
  private static final int MAX_CELLS = 256;
  private static final int MAX_NUMBER_LENGTH = 60;
  // A number with a unit, a currency or an accountant's sign, or a spreadsheet's error value.
  private static final Pattern SPOILED =
      Pattern.compile(
          "[+-]?\\d+[.,]\\d+ ?[^\\d\\s.,:/_-]{1,5}|[+-]?\\d+ [^\\d\\s]{1,5}|[+-]?[\\d.,]+ ?[%\\p{Sc}\u00b0-]"
              + "|[<>~]?-?\\p{Sc}? ?-?\\d[\\d.,]*|\\(\\d[\\d.,]*\\)|#[A-Z/0]{2,8}[!?]?");
  private static final Pattern LOOSE_NUMBER = Pattern.compile("(?<![\\p{L}\\d_.^/])\\d");
  private static final Pattern DOTTED_CODE = Pattern.compile("\\d+(?:\\.\\d+){2,}\\.?");

  /** What a cell holds. */
  enum Type {
    EMPTY,
    /** A word for no value. */
    MISSING,
    /** A number in any style. */
    NUMBER,
    /** Meant as a number, but none. */
    SPOILED,
    TEXT;

    static Type of(String text) {
      if (text.isEmpty()) {
        return EMPTY;
      } else if (!Double.isNaN(NumberStyle.POINT.parse(text))
          || !Double.isNaN(NumberStyle.COMMA.parse(text))) {
        return NUMBER;
      } else if (NumberStyle.isMissing(text)) {
        return MISSING;
      }
      return text.length() <= MAX_NUMBER_LENGTH
              && SampleRow.SPOILED.matcher(text).matches()
              && !DOTTED_CODE.matcher(text).matches()
          ? SPOILED
          : TEXT;
    }

    boolean isNumeric() {
      return this == NUMBER || this == SPOILED;
    }
  }

  static SampleRow of(Fields fields, long line) {
    int width = fields.filledCount();
    List<String> cells =
        IntStream.range(0, Math.min(width, MAX_CELLS)).mapToObj(fields::text).toList();
    return new SampleRow(
        line,
        cells,
        cells.stream().map(Type::of).toList(),
        width,
        fields.count(),
        width > 1
            && fields.isQuoted(0)
            && !fields.isQuoted(width - 1)
            && !cells.get(0).contains(","));
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  Type type(int column) {
    return column < types.size() ? types.get(column) : Type.EMPTY;
  }

  boolean hasNumber() {
    return types.contains(Type.NUMBER);
  }

  boolean hasText() {
    return types.contains(Type.TEXT);
  }

  /** Whether some text has a number in it that is no part of a name, as "about 5" has. */
  boolean mentionsNumber() {
    return cells.stream().anyMatch(cell -> LOOSE_NUMBER.matcher(cell).find());
  }

  /** Whether it holds words and no number. */
  boolean isWords() {
    return hasText() && !hasNumber();
  }

  /** Whether the cells from a column on are the whole numbers from one value up. */
  boolean countsUp(int fromColumn, int firstValue) {
    return cells.size() > fromColumn
        && IntStream.range(fromColumn, cells.size())
            .allMatch(i -> cell(i).equals(Integer.toString(firstValue + i - fromColumn)));
  }
}
