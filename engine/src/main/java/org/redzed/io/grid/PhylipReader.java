package org.redzed.io.grid;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redzed.io.text.CellType;
import org.redzed.io.text.Fields;
import org.redzed.io.text.SampleRow;
import org.redzed.io.text.TextFile;
import org.redzed.settings.Kind;

/**
 * Reads a PHYLIP matrix: a line with the number of rows, then rows that each start with a name and
 * may go on over several lines. A name may hold blanks, or fill ten columns and touch its number.
 */
final class PhylipReader {
  private static final int NAME_WIDTH = 10;
  private static final Pattern TOUCHING = Pattern.compile(".{10}(\\d\\.\\d{4,})(?:\\s|$)");
  private static final Pattern NUMBERED_NAME =
      Pattern.compile("(?=.{10}(?:\\s*\\d+\\.\\d|\\s*$))\\D+ [1-9]\\d*(?= )");

  private final TextFile file;
  private final Fields fields;
  private final int size;
  private double[] values = new double[0];
  private int count;
  private long rowLine;
  private int rows;

  private PhylipReader(TextFile file, int size) {
    this.file = file;
    this.fields = file.fields;
    this.size = size;
  }

  /** The number of rows that a matrix's first line gives; 0 if that line may be one of them. */
  static int countOf(List<SampleRow> sample, Kind kind, boolean vertexBirths) {
    SampleRow top = sample.get(0);
    if (!kind.isMatrix()
        || sample.size() < 2
        || top.width() != 1
        || !top.cell(0).matches("[1-9]\\d{0,8}")) {
      return 0;
    }
    int size = Integer.parseInt(top.cell(0));
    SampleRow next = sample.get(1);
    boolean square = kind.isSquare() && (!vertexBirths || next.width() > 2);
    return size > 1 && (square || next.type(0) == CellType.TEXT) ? size : 0;
  }

  /** Whether the row below the count starts with a name, and is no header. */
  static boolean hasNames(List<SampleRow> sample, int size) {
    SampleRow first = sample.get(1);
    return first.type(0) == CellType.TEXT
        ? first.hasNumber() || first.width() < size
        : first.type(0) != CellType.EMPTY && first.width() == size + 1;
  }

  static void read(TextFile file, int size) throws IOException {
    new PhylipReader(file, size).readRows(file.dialect.sample().get(0).line());
  }

  private void readRows(long countLine) throws IOException {
    while (file.nextRow(countLine + 1)) {
      boolean continues = continuesRow();
      if (!continues) {
        endRow();
        file.enterBlock();
        rowLine = file.line();
      }
      for (int field = continues ? 0 : takeName(); field < fields.filledCount(); field++) {
        double value = file.read(field);
        if (fields.isSpoiled(field, value)) {
          file.writer.fail(file.line(), file.notANumber(field, ""));
        }
        add(value);
      }
    }
    endRow();
    if (rows != size) {
      file.writer.fail(countLine, TextFile.wrongCount(size, rows));
    }
  }

  private boolean continuesRow() {
    return rowLine > 0
        && count < size
        && !Double.isNaN(file.peek(0))
        && (file.lines.startsWith(" ") || !fields.text(0).matches("\\d+"));
  }

  /** Returns the first field after the name. */
  private int takeName() {
    int field = 1;
    if (file.dialect.delimiter() != Fields.BLANKS) {
      return field;
    }
    while (CellType.of(fields.text(field)) == CellType.TEXT) {
      field++;
    }
    String line = file.lines.text();
    Matcher touching = TOUCHING.matcher(line);
    Matcher numbered = NUMBERED_NAME.matcher(line);
    if (touching.lookingAt() && fields.text(field - 1).endsWith(touching.group(1))) {
      add(Double.parseDouble(touching.group(1)));
    } else if (numbered.lookingAt() && numbered.end() <= NAME_WIDTH) {
      field++;
    }
    return field;
  }

  private void add(double value) {
    values = file.source.budget.grow(values, count + 1L);
    values[count++] = value;
  }

  private void endRow() {
    if (rowLine > 0) {
      file.writer.row(rowLine, values, count);
      rows++;
      count = 0;
    }
  }
}
