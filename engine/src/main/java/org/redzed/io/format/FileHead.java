package org.redzed.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.io.Encodings;

/** A file's first bytes, by which its format is known. */
@Internal
public final class FileHead {
  static final int BYTES = 1024;
  static final String ZIP = "PK\3\4";

  private static final int ZIP_NAME_LENGTH = 26;
  private static final int ZIP_NAME = 30;
  private static final Pattern LEADING_COMMENTS = Pattern.compile("(?:\\s++|#.*+)*+");

  private final byte[] bytes;
  private final String raw;
  private final String text;

  FileHead(byte[] bytes, @Nullable String encoding) {
    this.bytes = bytes;
    raw = new String(bytes, ISO_8859_1);
    text = new String(bytes, Encodings.of(bytes, encoding)).replace("\uFEFF", "");
  }

  /** Whether the file has these bytes, each written as one character, at an offset. */
  public boolean has(int offset, String signature) {
    return raw.startsWith(signature, offset);
  }

  /** The name of a zip file's first entry, or nothing for another file. */
  String firstZipEntry() {
    if (!has(0, ZIP) || bytes.length < ZIP_NAME) {
      return "";
    }
    int length = littleEndian().getChar(ZIP_NAME_LENGTH);
    return raw.substring(ZIP_NAME, Math.min(raw.length(), ZIP_NAME + length));
  }

  public ByteBuffer littleEndian() {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Whether the text starts with a match. */
  public boolean starts(Pattern start) {
    return start.matcher(text).lookingAt();
  }

  /** As {@link #starts}, after blank lines and comments that start with {@code #}. */
  public boolean startsAfterComments(Pattern start) {
    Matcher comments = LEADING_COMMENTS.matcher(text);
    int from = comments.lookingAt() ? comments.end() : 0;
    return start.matcher(text).region(from, text.length()).lookingAt();
  }

  public boolean isText() {
    int controls = controls();
    return 50 * controls <= text.length() && (controls == 0 || 5 * garbled() <= text.length());
  }

  boolean isBinary() {
    return !isText();
  }

  /** Whether there is any byte that text would not have. */
  boolean hasOddByte() {
    return controls() + garbled() > 0;
  }

  private int controls() {
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      count += character < '\t' || (character > '\r' && character < 0x1a) ? 1 : 0;
    }
    return count;
  }

  private int garbled() {
    return text.length() - text.replace("\uFFFD", "").length();
  }
}
