package org.redzed.io.text;

import java.util.regex.Pattern;
import org.redzed.core.Internal;

/** Recognises the remarks that people and programs write below a table. */
@Internal
public final class Notes {
  /** A longer run of rows is not taken for the foot of a table. */
  public static final int MAX_ROWS = 50;

  private static final Pattern OPENING =
      Pattern.compile(
          "(?iu)[\\s\"]*(?:(?:(?:data )?sources?|(?:foot)?notes?|n\\.?b\\.?|remarks?|quellen?|fuente|fonte"
              + "|anmerkung(?:en)?|hinweis|stand)\\s?:|[*\u2020\u2021\u00a9]|copyright\\b"
              + "|\\(?\\d+ (?:rows?|records?)\\b|\\[\\d+ rows|(?:\\(\\w\\)|\\d\\)|\\[\\d]) \\p{L})");
  private static final Pattern SENTENCE =
      Pattern.compile("\\p{L}: |(?<!\\p{L})(?:\\p{L}++ ){3}\\p{L}|^\"?[-=_]{3}");
  private static final Pattern TWO_WORDS = Pattern.compile("\\p{L}[.:]?(?: [^\\s,;|]|$)");
  private static final Pattern LETTER = Pattern.compile("\\p{L}|[-=_]{3}");
  private static final int MAX_SEARCHED = 300;

  private Notes() {}

  /**
   * Whether the current row, which lacks some of its numbers, reads as the first line of a note.
   *
   * @param hasNumbers whether it has others
   */
  public static boolean opens(TextFile file, boolean hasNumbers) {
    String text = start(file);
    return OPENING.matcher(text).lookingAt()
        || (!hasNumbers
            && CellType.of(file.fields.text(0)) == CellType.TEXT
            && (SENTENCE.matcher(text).find()
                || (file.blanksAbove().count() > 0 && TWO_WORDS.matcher(text).find())));
  }

  /** Whether the current row, which lacks some of its numbers, may go on with a note. */
  public static boolean continues(TextFile file) {
    String first = file.fields.text(0);
    return OPENING.matcher(start(file)).lookingAt()
        || (CellType.of(first) == CellType.TEXT && LETTER.matcher(first).find());
  }

  public static String skippedFrom(long line) {
    return "line %d and any below it were left out, as notes under the table".formatted(line);
  }

  private static String start(TextFile file) {
    String text = file.lines.text();
    return text.substring(0, Math.min(text.length(), MAX_SEARCHED));
  }
}
