package org.redzed.io.table;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.io.text.CellType;
import org.redzed.io.text.SampleRow;
import org.redzed.io.text.TextFile;
import org.redzed.rows.FragmentWriter;

/**
 * A first line that gives the number of a table's rows, and perhaps that of its columns.
 *
 * @param rows how many it says will follow
 * @param isCertain whether it is too short to be a row; if not, it is read as one
 */
record CountLine(long line, long rows, boolean isCertain) {
  private static final Pattern COUNT = Pattern.compile("[1-9]\\d{0,11}");

  /** Null unless the first row of a sample may count the others, which have this width. */
  static @Nullable CountLine find(List<SampleRow> sample, int width) {
    SampleRow top = sample.get(0);
    if (top.width() > Math.min(2, width)
        || !top.cells().stream().allMatch(cell -> COUNT.matcher(cell).matches())) {
      return null;
    }
    long rows = Long.parseLong(top.cell(0));
    long columns = top.width() == 2 ? Long.parseLong(top.cell(1)) : width;
    List<SampleRow> below = sample.stream().skip(1).filter(SampleRow::hasNumber).toList();
    if (below.isEmpty()) {
      return null;
    }
    // A count of columns may leave out the labels, as word2vec's does.
    long numbers = below.get(0).types().stream().filter(CellType::isNumeric).count();
    boolean labelled = below.get(0).type(0) == CellType.TEXT && columns == width - 1;
    if (columns != width && columns != numbers && !labelled) {
      if (rows != width) {
        return null;
      }
      rows = columns;
    }
    boolean certain = top.width() < width && top.fieldCount() < below.get(0).fieldCount();
    if (rows < below.size() || (!certain && (rows < 3 || (width == 1 && fitsIn(rows, below))))) {
      return null;
    }
    return top.width() < width && !certain ? null : new CountLine(top.line(), rows, certain);
  }

  /** Compares the count with the rows that were read as data. */
  void check(long read, FragmentWriter writer) {
    if (isCertain && read != rows) {
      writer.fail(line, TextFile.wrongCount(rows, read));
    } else if (!isCertain && read == rows + 1) {
      writer.warn(
          "line %d was read as data, but it also counts the rows below it; pass --header yes or --header no"
              .formatted(line));
    }
  }

  /** Whether a count is much like the other values of a single column. */
  private static boolean fitsIn(long count, List<SampleRow> below) {
    return below.stream().allMatch(row -> row.isWhole(0))
        && below.stream().anyMatch(row -> row.number(0) >= count / 2.0)
        && below.stream().anyMatch(row -> row.number(0) <= count * 2.0);
  }
}
