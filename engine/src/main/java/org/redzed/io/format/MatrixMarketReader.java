package org.redzed.io.format;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redzed.io.Lines;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.io.text.Fields;
import org.redzed.io.text.NumberStyle;

/** Reads NIST's Matrix Market files: a sparse matrix's entries, or a dense one column by column. */
final class MatrixMarketReader {
  private static final Pattern BANNER =
      Pattern.compile(
          "%%?matrixmarket\\s+matrix\\s+(coordinate|array)"
              + "\\s+(real|double|integer|unsigned-integer|pattern)"
              + "\\s+(general|symmetric|skew-symmetric|hermitian)\\s*");

  private final Source source;
  private final Lines lines;
  private final Fields fields;
  private final boolean sparse;
  private final boolean pattern;
  // What an entry is multiplied by to give its mirror image; 0 if that is listed too.
  private final int mirror;

  private MatrixMarketReader(Source source) throws IOException {
    this.source = source;
    lines = source.lines();
    fields = new Fields(lines, Fields.BLANKS, source.budget);
    Matcher banner = BANNER.matcher(lines.next() ? lines.text().toLowerCase(Locale.ROOT) : "");
    if (!banner.matches()) {
      throw lines.refusal(
          "expected a line like %%MatrixMarket matrix coordinate real general; complex numbers are not read");
    }
    sparse = banner.group(1).equals("coordinate");
    pattern = banner.group(2).equals("pattern");
    mirror = banner.group(3).equals("general") ? 0 : banner.group(3).startsWith("skew") ? -1 : 1;
  }

  static void read(Source source) throws IOException {
    new MatrixMarketReader(source).readMatrix();
  }

  private void readMatrix() throws IOException {
    boolean sized = nextRow() && fields.count() == (sparse ? 3 : 2);
    long height = sized ? fields.wholeNumber(0) : -1;
    long width = sized ? fields.wholeNumber(1) : -1;
    long entries = sized && sparse ? fields.wholeNumber(2) : 0;
    if (height < 1 || width < 1 || entries < 0 || (mirror != 0 && height != width)) {
      throw lines.refusal(
          "expected the counts of rows and columns%s; correct them"
              .formatted(sparse ? ", and of entries" : ""));
    }
    if (sparse) {
      readSparse(height, width, entries);
    } else {
      readDense(height, width);
    }
  }

  private void readSparse(long height, long width, long entries) throws IOException {
    SparseMatrix matrix = new SparseMatrix(source, height, width);
    for (long entry = 0; entry < entries && !source.isProbing(); entry++) {
      requireEntry(pattern ? 2 : 3);
      long row = fields.wholeNumber(0);
      long column = fields.wholeNumber(1);
      if (row < 1 || row > height || column < 1 || column > width) {
        throw lines.refusal(
            "the entry lies outside the %d by %d matrix; number rows and columns from 1"
                .formatted(height, width));
      }
      double value = pattern ? 1 : value(2);
      matrix.add(row - 1, column - 1, value);
      if (mirror != 0 && row != column) {
        matrix.add(column - 1, row - 1, mirror * value);
      }
    }
    requireEnd();
    matrix.write();
  }

  private void readDense(long height, long width) throws IOException {
    source.input.requireRoom(
        "a matrix of %d by %d".formatted(height, width), height, mirror == 0 ? width : width / 2);
    double[] values = source.budget.doubles(source.isProbing() ? 0 : height * width);
    for (long column = 0; column < width && !source.isProbing(); column++) {
      for (long row = mirror == 0 ? 0 : mirror > 0 ? column : column + 1; row < height; row++) {
        requireEntry(1);
        double value = value(0);
        values[(int) (row * width + column)] = value;
        if (mirror != 0) {
          values[(int) (column * width + row)] = mirror * value;
        }
      }
    }
    requireEnd();
    ArrayReader.read(
        source,
        "a Matrix Market file",
        new IndexedArray(new long[] {height, width}, false, i -> values[i]));
  }

  private void requireEntry(int count) throws IOException {
    if (!nextRow()) {
      throw new Refusal(
          "it holds fewer entries than its header declares; it is cut short, so save it again");
    } else if (fields.count() != count) {
      throw lines.refusal(
          "the entry has %d fields, not %d; correct it".formatted(fields.count(), count));
    }
  }

  private void requireEnd() throws IOException {
    if (!source.isProbing() && nextRow()) {
      throw lines.refusal("it holds more entries than its header declares; correct the count");
    }
  }

  private double value(int field) {
    double value = fields.number(field, NumberStyle.PLAIN);
    if (fields.isSpoiled(field, value)) {
      throw lines.refusal(fields.notANumber(field, "correct it"));
    }
    return value;
  }

  private boolean nextRow() throws IOException {
    while (fields.nextFilled()) {
      if (!fields.startsWith(0, '%')) {
        return true;
      }
    }
    return false;
  }
}
