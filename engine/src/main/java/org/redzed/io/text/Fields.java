package org.redzed.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.io.ByteSearch;
import org.redzed.io.Lines;
import org.redzed.io.Refusal;

/** The fields of the current line, trimmed and unquoted, as ranges of the line's bytes. */
@Internal
public final class Fields {
  /** As a delimiter, any run of spaces and tabs. */
  public static final byte BLANKS = ' ';

  private static final int MAX_QUOTED_BYTES = 1 << 20;
  private static final int MAX_EXACT_DIGITS = 18;

  private final Lines lines;
  private final byte delimiter;
  private final Budget budget;
  // Field i lies from bounds[2i] to bounds[2i + 1], counted from the start of the line.
  private int[] bounds = new int[0];
  private final BitSet quoted = new BitSet();
  private int count;
  private boolean unclosed;
  private boolean withinLine;

  public Fields(Lines lines, byte delimiter, Budget budget) {
    this.lines = lines;
    this.delimiter = delimiter;
    this.budget = budget;
  }

  /** Splits the current line. A quoted field may take in more lines. */
  public void split() throws IOException {
    count = 0;
    unclosed = false;
    quoted.clear();
    int at = takeBareFields();
    if (at > length()) {
      return;
    }
    at = skipBlanks(at);
    while (at < length() || delimiter != BLANKS) {
      at = at < length() && byteAt(at) == '"' ? takeQuoted(at) : takePlain(at);
      if (at >= length()) {
        return;
      }
      at = skipBlanks(at + 1);
    }
  }

  /** As {@link #split}, but a quote that is open at the end of the line stays unclosed. */
  void splitWithinLine() throws IOException {
    withinLine = true;
    split();
    withinLine = false;
  }

  /** Moves to the next line that is neither blank nor a {@code #} comment, and splits it. */
  public boolean nextFilled() throws IOException {
    while (lines.next()) {
      int first = skipBlanks(0);
      if (first < length() && byteAt(first) != '#') {
        split();
        return true;
      }
    }
    return false;
  }

  /** Gives the memory back to the budget. */
  void release() {
    budget.free(bounds);
  }

  public int count() {
    return count;
  }

  /** The count without the empty fields at the end; 0 for a blank line. */
  public int filledCount() {
    int filled = count;
    while (filled > 0 && isEmpty(filled - 1)) {
      filled--;
    }
    return filled;
  }

  /** Whether a quote was opened and never closed. */
  boolean isUnclosed() {
    return unclosed;
  }

  public boolean isEmpty(int field) {
    return field >= count || bounds[2 * field] == bounds[2 * field + 1];
  }

  public boolean startsWith(int field, char first) {
    return !isEmpty(field) && lines.bytes()[start(field)] == first;
  }

  /** A quick test that nearly all numbers pass, and no word does. */
  public boolean startsLikeNumber(int field) {
    if (isEmpty(field)) {
      return false;
    }
    byte first = lines.bytes()[start(field)];
    return (first >= '0' && first <= '9')
        || ((first == '-' || first == '+' || first == '.')
            && lines.bytes()[end(field) - 1] != first);
  }

  /** A key for the first letters of a field, in any case; 0 if it starts with none. */
  public int initials(int field) {
    return isEmpty(field) ? 0 : initials(lines.bytes(), start(field), end(field));
  }

  public static int initials(byte[] bytes, int from, int to) {
    if (bytes[from] < 0) {
      return -1;
    }
    int key = 0;
    for (int at = from; at < Math.min(to, from + 3) && bytes[at] >= 'A'; at++) {
      key = key << Byte.SIZE | bytes[at] | ('a' - 'A');
    }
    return key;
  }

  public boolean isQuoted(int field) {
    return quoted.get(field);
  }

  /** NaN for a field that is missing or no number. */
  public double number(int field, NumberStyle style) {
    return field >= count ? Double.NaN : style.parse(lines.bytes(), start(field), end(field));
  }

  /** Whether a field that {@link #number} gave this value for is neither a number nor a gap. */
  public boolean isSpoiled(int field, double value) {
    return Double.isNaN(value) && !NumberStyle.isMissing(text(field));
  }

  /** The exact value of a field of up to 18 digits and nothing else; -1 for any other. */
  public long digits(int field) {
    if (isEmpty(field) || end(field) - start(field) > MAX_EXACT_DIGITS) {
      return -1;
    }
    long value = 0;
    for (int at = start(field); at < end(field); at++) {
      int digit = lines.bytes()[at] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  /** The field as a count, or -1. */
  public long wholeNumber(int field) {
    double value = number(field, NumberStyle.PLAIN);
    return value >= 0 && value < 1e18 && value == Math.rint(value) ? (long) value : -1;
  }

  /** Bytes that are not UTF-8 show as U+FFFD. */
  public String text(int field) {
    return text(field, Integer.MAX_VALUE);
  }

  public String text(int field, int maxBytes) {
    if (isEmpty(field)) {
      return "";
    }
    String text =
        new String(
            lines.bytes(), start(field), Math.min(maxBytes, end(field) - start(field)), UTF_8);
    return isQuoted(field) ? text.replace("\"\"", "\"") : text;
  }

  /**
   * Whether {@link #text} is what the file means: two such labels are equal only if they look it.
   */
  public boolean isUtf8(int field) {
    try {
      UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(lines.bytes(), start(field), end(field) - start(field)));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** A copy of the field's bytes. */
  public byte[] spelling(int field) {
    return isEmpty(field)
        ? new byte[0]
        : Arrays.copyOfRange(lines.bytes(), start(field), end(field));
  }

  public boolean isSpelled(int field, byte[] spelling) {
    return isEmpty(field)
        ? spelling.length == 0
        : Arrays.equals(lines.bytes(), start(field), end(field), spelling, 0, spelling.length);
  }

  /** The fault of a field that should have been a number. */
  public String notANumber(int field, String remedy) {
    return Refusal.quote(text(field)) + " is not a number; " + remedy;
  }

  /**
   * A short cut for the usual fields, which have no quotes and no blanks around them. Returns where
   * the next field starts, which is past the line's end if there is none.
   */
  private int takeBareFields() {
    byte[] bytes = lines.bytes();
    int base = lines.start();
    int end = lines.end();
    byte other = delimiter == BLANKS ? (byte) '\t' : delimiter;
    int at = base;
    while (at < end && bytes[at] > '"' && 2 * count + 2 <= bounds.length) {
      int to = ByteSearch.find(bytes, at, end, delimiter, other);
      if (to == at || bytes[to - 1] <= ' ') {
        break;
      }
      bounds[2 * count] = at - base;
      bounds[2 * count++ + 1] = to - base;
      at = to + 1;
    }
    return at - base;
  }

  private int takePlain(int from) {
    int base = lines.start();
    byte other = delimiter == BLANKS ? (byte) '\t' : delimiter;
    int to = ByteSearch.find(lines.bytes(), base + from, lines.end(), delimiter, other) - base;
    add(from, to);
    return to;
  }

  private int takeQuoted(int open) throws IOException {
    int at = open + 1;
    while (true) {
      if (at >= length() && (withinLine || at - open > MAX_QUOTED_BYTES || !lines.extend())) {
        unclosed = true;
        return takePlain(open);
      } else if (byteAt(at) != '"') {
        at++;
      } else if (at + 1 < length() && byteAt(at + 1) == '"') {
        at += 2;
      } else {
        break;
      }
    }
    int after = delimiter == BLANKS ? at + 1 : skipBlanks(at + 1);
    if (after < length() && byteAt(after) != delimiter && !isBlank(byteAt(after))) {
      // The quote was part of the text. If that took in further lines, their rows would be lost.
      unclosed |= IntStream.range(open, at).anyMatch(i -> byteAt(i) == '\n' || byteAt(i) == '\r');
      return takePlain(open);
    }
    quoted.set(count);
    add(skipBlanks(open + 1), at);
    return after;
  }

  private void add(int from, int to) {
    int end = to;
    while (end > from && isBlank(byteAt(end - 1))) {
      end--;
    }
    if (2L * count + 2 > bounds.length) {
      bounds = budget.grow(bounds, 2L * count + 2);
    }
    bounds[2 * count] = from;
    bounds[2 * count++ + 1] = end;
  }

  private int skipBlanks(int from) {
    int at = from;
    while (at < length()
        && isBlank(byteAt(at))
        && (delimiter == BLANKS || byteAt(at) != delimiter)) {
      at++;
    }
    return at;
  }

  private static boolean isBlank(byte b) {
    return b == ' ' || b == '\t';
  }

  private int start(int field) {
    return lines.start() + bounds[2 * field];
  }

  private int end(int field) {
    return lines.start() + bounds[2 * field + 1];
  }

  private int length() {
    return lines.end() - lines.start();
  }

  private byte byteAt(int offset) {
    return lines.bytes()[lines.start() + offset];
  }
}
