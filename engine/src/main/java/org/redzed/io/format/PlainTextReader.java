package org.redzed.io.format;

import java.io.IOException;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.io.grid.GridReader;
import org.redzed.io.table.TableReader;
import org.redzed.settings.Kind;
import org.redzed.settings.Layout;

/** Reads delimited text, as a table or as a grid of numbers. */
final class PlainTextReader {
  private PlainTextReader() {}

  static void read(Source source) throws IOException {
    requireText(
        new FileHead(source.input.peek(FileHead.BYTES), source.settings.syntax().encoding()));
    Kind kind = source.settings.kind();
    Layout layout = source.settings.layout();
    boolean namesColumns =
        !layout.labels().isEmpty() || !layout.columns().isEmpty() || layout.order() != null;
    if (kind == Kind.IMAGE && ImageInput.mayBePerseus(source)) {
      ImageInput.readPerseus(source);
    } else if (namesColumns || kind.hasCoordinates() || kind == Kind.SPARSE) {
      TableReader.read(source, kind);
    } else {
      GridReader.read(source, kind);
    }
  }

  private static void requireText(FileHead head) {
    if (head.isText()) {
      return;
    } else if (head.has(0, FileHead.ZIP)) {
      throw new Refusal(
          "this is a zip archive, but no .xlsx or .npz file; unpack it, or save it as one of those");
    } else if (head.has(0, "\320\317\21\340")) {
      throw new Refusal(
          "this is an .xls workbook, or one with a password; save it as .xlsx without one, or as CSV");
    }
    throw new Refusal(
        "this is not text, nor a binary format that is known by its content; name it with --format, or unpack it (only gzip, zstd and bzip2 are read)");
  }
}
