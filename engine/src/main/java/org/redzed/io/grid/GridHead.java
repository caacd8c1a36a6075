package org.redzed.io.grid;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redzed.io.Refusal;
import org.redzed.io.text.CellType;
import org.redzed.io.text.NumberStyle;
import org.redzed.io.text.SampleRow;
import org.redzed.settings.ColumnNames;
import org.redzed.settings.Kind;

/**
 * Where the numbers of a matrix, a triangle or a list of simplices start.
 *
 * @param headerLine the line that labels the columns, or 0
 * @param firstDataLine all lines before it are titles, comments or column labels
 * @param labelColumns the fields of each row that are labels
 */
record GridHead(long headerLine, long firstDataLine, BitSet labelColumns) {
  /** Takes a sample in which some row has a number. */
  static GridHead find(List<SampleRow> rows, Kind kind, @Nullable Boolean header) {
    // Notes below the numbers must not pass for titles above them. One row may be a label alone.
    int end = rows.size();
    while (end > 1 && !rows.get(end - 2).hasNumber() && !rows.get(end - 1).hasNumber()) {
      end--;
    }
    List<SampleRow> sample = rows.subList(0, end);
    GridHead head = findByLabels(sample, kind, header);
    if (kind.isMatrix()) {
      head.markCounter(sample, kind);
    }
    return head;
  }

  /**
   * Takes a column that numbers the rows for labels, if its name says so. R saves the distances of
   * {@code dist} as one column beside such a one, which no triangle's rows look like.
   */
  private void markCounter(List<SampleRow> sample, Kind kind) {
    List<SampleRow> data =
        sample.stream().filter(row -> row.line() >= firstDataLine && row.hasNumber()).toList();
    SampleRow names =
        sample.stream().filter(row -> row.line() == headerLine).findFirst().orElse(null);
    boolean pairs =
        kind.isTriangle() && data.size() > 2 && data.stream().allMatch(row -> row.width() == 2);
    int searched = data.isEmpty() || !labelColumns.isEmpty() ? 0 : data.get(0).cells().size();
    for (int column = 0; column < searched && labelColumns.isEmpty(); column++) {
      boolean named =
          names != null
              && names.width() >= data.get(0).width()
              && (ColumnNames.isUnnamedIndex(names.cell(column))
                  || ColumnNames.meaningOf(names.cell(column)) == ColumnNames.Meaning.COUNTER);
      if ((named || (pairs && (names != null || column == 0)))
          && data.size() > (kind.isSquare() ? 1 : 0)
          && (SampleRow.areNumbered(data, column, 0) || SampleRow.areNumbered(data, column, 1))
          && (kind.isTriangle() || data.get(0).width() != data.size())) {
        labelColumns.set(column);
      }
    }
  }

  private static GridHead findByLabels(
      List<SampleRow> sample, Kind kind, @Nullable Boolean header) {
    List<SampleRow> numeric = sample.stream().filter(SampleRow::hasNumber).toList();
    List<SampleRow> body = numeric.subList(numeric.size() / 2, numeric.size());
    BitSet textLabels = new BitSet();
    int searched = kind.isSquare() ? body.get(0).cells().size() : kind.isTriangle() ? 1 : 0;
    IntStream.range(0, searched)
        .filter(
            i ->
                body.stream()
                    .allMatch(row -> isWord(row.type(i)) || (i == 0 && row.quotesOnlyFirst())))
        .filter(i -> i == 0 || body.size() > 1)
        .forEach(textLabels::set);
    int first = textLabels.get(0) ? afterLastWords(sample) : afterTitles(sample);
    SampleRow top = sample.get(first);
    List<SampleRow> below = sample.subList(first + 1, sample.size());
    boolean namedAbove = first > 0 && isHeaderOf(sample.get(first - 1), top);
    if (Boolean.FALSE.equals(header) || below.isEmpty()) {
      return new GridHead(0, top.line(), textLabels);
    }
    if (kind.isMatrix() && repeatsRowLabels(top, below, header)) {
      textLabels.set(0);
      return new GridHead(top.line(), below.get(0).line(), textLabels);
    }
    boolean numbered =
        !namedAbove && (header != null || (kind.isSquare() && numbersColumns(top, below, kind)));
    if (numbered) {
      return new GridHead(top.line(), below.get(0).line(), textLabels);
    }
    if (namedAbove
        && kind.isSquare()
        && textLabels.isEmpty()
        && hasLabelColumn(sample.get(first - 1), top, below)) {
      textLabels.set(0);
    }
    return new GridHead(namedAbove ? sample.get(first - 1).line() : 0, top.line(), textLabels);
  }

  private static boolean isWord(CellType type) {
    return type == CellType.TEXT || type == CellType.SPOILED;
  }

  /** Skips lines that start with a word, short of a header whose other labels are numbers. */
  private static int afterTitles(List<SampleRow> sample) {
    int first = 0;
    while (first < sample.size() - 1
        && (sample.get(first).type(0) == CellType.TEXT || sample.get(first).isWords())
        && !listsFirstCells(sample.get(first), 1, sample.subList(first + 1, sample.size()), true)) {
      first++;
    }
    return first;
  }

  /** Where every row starts with a word, only a row without numbers tells a title from data. */
  private static int afterLastWords(List<SampleRow> sample) {
    int first = 0;
    int widest = 0;
    for (int i = 0; i < sample.size() - 1; i++) {
      boolean emptyRow = i > 0 && isFirstLabelAlone(sample.get(i), sample.get(i - 1));
      if (sample.get(i).isWords() && sample.get(i).width() >= widest && !emptyRow) {
        first = i + 1;
      }
      widest = sample.get(i).isWords() ? widest : Math.max(widest, sample.get(i).width());
    }
    return first;
  }

  /** The first row of a lower half without its diagonal has nothing but its label. */
  private static boolean isFirstLabelAlone(SampleRow row, SampleRow header) {
    return row.width() == 1
        && header.width() > 1
        && (row.cell(0).equals(header.cell(0)) || row.cell(0).equals(header.cell(1)));
  }

  private static boolean isHeaderOf(SampleRow words, SampleRow top) {
    return words.width() >= top.width() - 1 && words.width() > 1;
  }

  /** A header of words over row labels that are numbers: the corner is empty, or left out. */
  private static boolean hasLabelColumn(SampleRow header, SampleRow top, List<SampleRow> below) {
    return header.type(0) == CellType.EMPTY
        || (header.width() == top.width() - 1
            && header.line() + 1 == top.line()
            && below.get(0).width() <= top.width());
  }

  /**
   * Whether a row of numbers labels the columns as the first field of each row below labels the
   * rows. The first row of a symmetric matrix also repeats its first column, but its corner is then
   * a diagonal entry, like the next row's second field.
   */
  private static boolean repeatsRowLabels(
      SampleRow top, List<SampleRow> below, @Nullable Boolean header) {
    SampleRow next = below.get(0);
    if (top.width() == next.width() - 1
        && top.width() > 1
        && below.size() > 1
        && below.get(1).fieldCount() == next.fieldCount()
        && listsFirstCells(top, 0, below, false)) {
      return true;
    } else if (top.type(0) == CellType.NUMBER || !listsFirstCells(top, 1, below, false)) {
      return false;
    } else if (top.type(0) != next.type(1) || header != null || top.countsUp(1, 0)) {
      return true;
    } else if (top.countsUp(1, 1) && top.width() > 2) {
      throw new Refusal(
          top.line(),
          "this row may number the columns, or be data; pass --header yes or --header no");
    }
    return false;
  }

  private static boolean listsFirstCells(
      SampleRow top, int from, List<SampleRow> below, boolean numbersOnly) {
    int compared = Math.min(below.size(), top.cells().size() - from);
    return compared > 0
        && (!numbersOnly || (top.hasNumber() && top.width() >= below.get(0).width()))
        && IntStream.range(0, compared)
            .allMatch(i -> top.cell(from + i).equals(below.get(i).cell(0)));
  }

  /**
   * pandas without its index: 0, 1, 2 and so on, over a matrix whose diagonal starts a row lower.
   */
  private static boolean numbersColumns(SampleRow top, List<SampleRow> below, Kind kind) {
    double diagonal = kind == Kind.CORRELATION ? 1 : 0;
    return top.width() > 1
        && top.countsUp(0, 0)
        && below.size() > 1
        && NumberStyle.EITHER.parse(below.get(0).cell(0)) == diagonal
        && NumberStyle.EITHER.parse(below.get(1).cell(1)) == diagonal
        && NumberStyle.EITHER.parse(below.get(0).cell(1)) != diagonal;
  }
}
