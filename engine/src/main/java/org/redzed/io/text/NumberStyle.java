package org.redzed.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redzed.core.Internal;

/** How a file spells its numbers. Digits may be grouped only where the decimal mark is certain. */
@Internal
public enum NumberStyle {
  /** 1234.5, and nothing else. */
  PLAIN('.', ""),
  /** Also 1,234.5. */
  POINT('.', ", '\u2019"),
  /** 1234,5 and 1.234,5. */
  COMMA(',', ". '\u2019"),
  /** 1234.5 or 1234,5, for a file whose first rows have neither. */
  EITHER('.', "");

  private static final Set<String> MISSING =
      Set.of(
          "",
          "-",
          "--",
          ".",
          "?",
          "na",
          "n/a",
          "#n/a",
          "<na>",
          "nan",
          "-nan",
          "+nan",
          "nat",
          "-nan(ind)",
          "1.#qnan",
          "-1.#ind",
          "null",
          "none",
          "missing",
          "\\n");
  private static final Pattern INFINITE =
      Pattern.compile("[+-]?(?:\\.?inf|infinity|infinite|\u221e|1\\.#inf0*)");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(\\D)\\d{3}(?:\\1\\d{3}){0,8}(?:(?!\\1)[.,]\\d+)?");
  private static final Pattern FORTRAN = Pattern.compile("[+-]?\\d*\\.\\d*d[+-]?\\d+");
  private static final Pattern INVISIBLE = Pattern.compile("[\uFEFF\u200B\u200E\u200F]");
  private static final int MAX_UNUSUAL_LENGTH = 400;

  private final byte mark;
  private final String groupMarks;

  NumberStyle(char mark, String groupMarks) {
    this.mark = (byte) mark;
    this.groupMarks = groupMarks;
  }

  /** Whether text is a usual way to say that there is no value. */
  public static boolean isMissing(String text) {
    return MISSING.contains(tidy(text));
  }

  /** NaN for text that is missing or no number. */
  double parse(byte[] bytes, int from, int to) {
    double value = parsePlain(bytes, from, to);
    return !Double.isNaN(value)
            || from == to
            || to - from > MAX_UNUSUAL_LENGTH
            || startsAsWord(bytes[from])
        ? value
        : parseUnusual(tidy(new String(bytes, from, to - from, UTF_8)));
  }

  /** NaN for text that is missing or no number. */
  public double parse(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return parse(bytes, 0, bytes.length);
  }

  private double parseUnusual(String text) {
    if (INFINITE.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    String plain = text;
    Matcher grouped = GROUPED.matcher(text);
    if (this == EITHER) {
      plain = text.replace(',', '.');
    } else if (grouped.matches() && groupMarks.contains(grouped.group(1))) {
      plain = text.replace(grouped.group(1), "");
    } else if (FORTRAN.matcher(text).matches()) {
      plain = text.replace('d', 'e');
    }
    byte[] bytes = plain.getBytes(UTF_8);
    return parsePlain(bytes, 0, bytes.length);
  }

  /** NaN unless the bytes are a decimal number with this style's mark. */
  private double parsePlain(byte[] bytes, int from, int to) {
    // The library also takes Java's 1f, 0x1p3, NaN and blanks, and is slow to refuse a word.
    int first = to - from > 1 && (bytes[from] == '-' || bytes[from] == '+') ? from + 1 : from;
    if (first == to
        || !isDigitOrMark(bytes[first])
        || !isDigitOrMark(bytes[to - 1])
        || (first + 1 < to && (bytes[first + 1] == 'x' || bytes[first + 1] == 'X'))) {
      return Double.NaN;
    }
    try {
      if (mark == '.') {
        return JavaDoubleParser.parseDouble(bytes, from, to - from);
      }
      byte[] pointed = Arrays.copyOfRange(bytes, from, to);
      for (int at = 0; at < pointed.length; at++) {
        if (pointed[at] == '.') {
          return Double.NaN;
        }
        pointed[at] = pointed[at] == mark ? (byte) '.' : pointed[at];
      }
      return JavaDoubleParser.parseDouble(pointed);
    } catch (NumberFormatException noNumber) {
      return Double.NaN;
    }
  }

  /** No number starts with a letter, but for infinity. */
  private static boolean startsAsWord(byte first) {
    return first >= 'A' && first != 'i' && first != 'I';
  }

  private boolean isDigitOrMark(byte character) {
    return (character >= '0' && character <= '9') || character == mark;
  }

  private static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= 128) {
        return false;
      }
    }
    return true;
  }

  /** Lower case, with wide and typographic characters made plain. */
  private static String tidy(String text) {
    if (isAscii(text)) {
      return text.strip().toLowerCase(Locale.ROOT);
    }
    // Compatibility forms would also turn a superscript or a fraction into plain digits.
    if (text.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)) {
      return text;
    }
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\u2212', '-');
    return INVISIBLE.matcher(plain).replaceAll("").strip().toLowerCase(Locale.ROOT);
  }
}
