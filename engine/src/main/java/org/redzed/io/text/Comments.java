package org.redzed.io.text;

import java.util.regex.Pattern;
import org.redzed.core.Internal;
import org.redzed.io.Lines;

/** Recognises comment lines in delimited text. */
@Internal
public final class Comments {
  // A spreadsheet's error values start with the same mark, but stand for cells.
  private static final Pattern ERROR_VALUE =
      Pattern.compile("\\s*#(?:N/A|NV|[A-Z/0]{3,8}[!?]|#{2,}[,;\t])");
  private static final Pattern GLUED = Pattern.compile("\\s*[#%][^\\s#%]");

  private Comments() {}

  /** Whether the current line starts with {@code #}, {@code %}, {@code //} or a code fence. */
  public static boolean isMarked(Lines lines) {
    byte[] bytes = lines.bytes();
    int at = lines.start();
    while (at < lines.end() && bytes[at] == ' ') {
      at++;
    }
    if (at == lines.end()) {
      return false;
    }
    return switch (bytes[at]) {
      case '#' -> !ERROR_VALUE.matcher(lines.text()).lookingAt();
      case '%' -> true;
      case '/', '`' -> at + 1 < lines.end() && bytes[at + 1] == bytes[at];
      // The end-of-file mark of old DOS programs.
      case 0x1a -> at + 1 == lines.end();
      default -> false;
    };
  }

  public static String withoutMark(String field) {
    return field.replaceFirst("^[#%/]+\\s*", "");
  }

  /** Whether a marked line may as well start with a label such as {@code #12}. */
  public static boolean mayBeLabel(Lines lines) {
    return GLUED.matcher(lines.text()).lookingAt();
  }
}
