package org.redzed.io.format;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.redzed.settings.Format;

/** One line of {@link Formats}: a format's name, its reader, and how its files are known. */
final class FileFormat {
  /** How a file is known, from the surest sign to the weakest. */
  enum Sign {
    SIGNATURE,
    EXTENSION,
    CONTENT
  }

  final Format name;
  final FormatReader reader;
  private final List<String> extensions;
  private Predicate<FileHead> signature = head -> false;
  private Predicate<FileHead> extensionHolds = head -> true;
  private Predicate<FileHead> content = head -> false;
  private boolean atoms;
  private boolean variables;

  FileFormat(Format name, FormatReader reader, String... extensions) {
    this.name = name;
    this.reader = reader;
    this.extensions = List.of(extensions);
  }

  /** Files that start with one of these are of this format, whatever their names. */
  FileFormat signed(String... firstBytes) {
    return signed(
        head -> {
          for (String bytes : firstBytes) {
            if (head.has(0, bytes)) {
              return true;
            }
          }
          return false;
        });
  }

  FileFormat signed(Predicate<FileHead> test) {
    signature = test;
    return this;
  }

  /** Other formats use the extensions too, so they count only if this holds. */
  FileFormat onlyIf(Predicate<FileHead> test) {
    extensionHolds = test;
    return this;
  }

  /** Text that starts like this is of this format, unless its extension is another's. */
  FileFormat starting(String regex) {
    Pattern start = Pattern.compile(regex);
    content = head -> head.starts(start);
    return this;
  }

  FileFormat startingAfterComments(String regex) {
    Pattern start = Pattern.compile(regex);
    content = head -> head.startsAfterComments(start);
    return this;
  }

  /** Its reader serves {@code --radii} and {@code --select}. */
  FileFormat ofAtoms() {
    atoms = true;
    return this;
  }

  /** Its files may hold several sheets or arrays, of which {@code --variable} picks one. */
  FileFormat ofVariables() {
    variables = true;
    return this;
  }

  boolean hasVariables() {
    return variables;
  }

  boolean hasAtoms() {
    return atoms;
  }

  boolean isShownBy(Sign sign, String extension, FileHead head) {
    return switch (sign) {
      case SIGNATURE -> signature.test(head);
      case EXTENSION -> extensions.contains(extension) && extensionHolds.test(head);
      case CONTENT -> content.test(head);
    };
  }
}
