package org.redzed.io.text;

import java.util.regex.Pattern;
import org.redzed.core.Internal;

/** What a cell of a text file holds. */
@Internal
public enum CellType {
  EMPTY,
  /** A word for no value. */
  MISSING,
  /** A number in any style. */
  NUMBER,
  /** Meant as a number, but none. */
  SPOILED,
  TEXT;

  private static final int MAX_NUMBER_LENGTH = 60;
  // A number with a unit, a currency or an accountant's sign, or a spreadsheet's error value.
  private static final Pattern ALMOST_NUMBER =
      Pattern.compile(
          "[+-]?\\d+[.,]\\d+ ?[^\\d\\s.,:/_-]{1,5}|[+-]?\\d+ [^\\d\\s]{1,5}|[+-]?[\\d.,]+ ?[%\\p{Sc}\u00b0-]"
              + "|[<>~]?-?\\p{Sc}? ?-?\\d[\\d.,]*|\\(\\d[\\d.,]*\\)|#[A-Z/0]{2,8}[!?]?");
  private static final Pattern DOTTED_CODE = Pattern.compile("\\d+(?:\\.\\d+){2,}\\.?");

  public static CellType of(String text) {
    if (text.isEmpty()) {
      return EMPTY;
    } else if (!Double.isNaN(NumberStyle.POINT.parse(text))
        || !Double.isNaN(NumberStyle.COMMA.parse(text))) {
      return NUMBER;
    } else if (NumberStyle.isMissing(text)) {
      return MISSING;
    }
    return text.length() <= MAX_NUMBER_LENGTH
            && !Character.isLetter(text.charAt(0))
            && ALMOST_NUMBER.matcher(text).matches()
            && !DOTTED_CODE.matcher(text).matches()
        ? SPOILED
        : TEXT;
  }

  public boolean isNumeric() {
    return this == NUMBER || this == SPOILED;
  }
}
