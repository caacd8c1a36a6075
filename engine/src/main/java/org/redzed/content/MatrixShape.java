package org.redzed.content;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.redzed.rows.SortedRows;

/** Where the values of some rows lie in a square matrix, of which they may give only one half. */
enum MatrixShape {
  /** Each row starts in the first column, and may stop early. */
  SQUARE,
  /** Each row starts on the diagonal. */
  UPPER,
  /** Each row starts after the diagonal, and the last one is left out. */
  STRICTLY_UPPER,
  /** Each row stops before the diagonal, and the first one is left out. */
  STRICTLY_LOWER;

  private static final double SLACK = 1e-4;

  /** Distances without a diagonal have kinds of their own, so only correlations may lack it. */
  static MatrixShape of(SortedRows rows, boolean correlations) {
    int count = rows.count();
    double diagonal = correlations ? 1 : 0;
    if (count > 1 && allRows(rows, row -> rows.length() == count - row && rows.get(0) <= 1)) {
      if (allRows(rows, row -> Math.abs(rows.get(0) - diagonal) <= SLACK)) {
        return UPPER;
      }
      // Two such rows may also be a square whose last cell is empty.
      boolean strict = count > 2 || Math.abs(rows.moveTo(0).get(0) - diagonal) > SLACK;
      return correlations && strict && !allRows(rows, row -> rows.get(0) == 0)
          ? STRICTLY_UPPER
          : SQUARE;
    }
    if (correlations && allRows(rows, row -> rows.length() == row + 1 && rows.get(row) <= 1)) {
      long ones =
          IntStream.range(0, count).filter(row -> rows.moveTo(row).get(row) >= 1 - SLACK).count();
      boolean zeros = count > 1 && allRows(rows, row -> rows.get(row) == 0);
      return 2 * ones <= count && !zeros && rows.moveTo(0).get(0) < 1 - SLACK
          ? STRICTLY_LOWER
          : SQUARE;
    }
    return SQUARE;
  }

  int size(SortedRows rows) {
    return rows.count() + (this == STRICTLY_LOWER || this == STRICTLY_UPPER ? 1 : 0);
  }

  /** The matrix's row for the first of the rows. */
  int firstRow() {
    return this == STRICTLY_LOWER ? 1 : 0;
  }

  /** The matrix's column for a row's first value. */
  int firstColumn(int row) {
    return this == UPPER ? row : this == STRICTLY_UPPER ? row + 1 : 0;
  }

  private static boolean allRows(SortedRows rows, IntPredicate holdsThere) {
    for (int row = 0; row < rows.count(); row++) {
      rows.moveTo(row);
      if (!holdsThere.test(row)) {
        return false;
      }
    }
    return true;
  }
}
