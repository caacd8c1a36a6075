package org.redzed.io.format;

import java.io.IOException;
import java.util.regex.Pattern;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.io.text.GridReader;
import org.redzed.io.text.TableReader;
import org.redzed.settings.Kind;
import org.redzed.settings.Layout;

/** Reads delimited text, as a table or as a grid of numbers. */
final class PlainTextReader {
  private static final Pattern CIF =
      Pattern.compile("(?s:.*?)(?m)^data_\\S*+(?:\\s++|#.*+)++(?:loop_|_\\w)");

  private PlainTextReader() {}

  static void read(Source source) throws IOException {
    requirePlainText(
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

  /** Refuses what is not text, and text of formats whose numbers would pass for a table. */
  private static void requirePlainText(FileHead head) {
    if (!head.isText()) {
      throw new Refusal(
          head.has(0, "PK\3\4")
              ? "this is a zip archive, as .xlsx and .npz files are; unpack it, or save it as CSV or .npy"
              : "this is not text, nor a binary format that is known by its content; name it with --format, or unpack it (only gzip is read)");
    } else if (head.starts(CIF)) {
      throw new Refusal("this is a CIF or mmCIF file, which is not read; save it as PDB or XYZ");
    } else if (head.has(0, "%%MatrixMarket")) {
      throw new Refusal(
          "this is a Matrix Market file, which is not read; save its entries as rows i j d, numbered from 0, for --kind sparse");
    }
  }
}
