package org.redzed.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import org.redzed.core.Budget;
import org.redzed.io.Refusal;

/**
 * A sheet's rows as lines with tabs. As in an exported CSV, the lines span the columns that are in
 * use, and each keeps its row's number.
 */
final class SheetText {
  private static final int MAX_ROWS = 1 << 20;
  private static final int BYTES_PER_LINE = 80;

  /** The cells from {@code first} up to {@code end}, after so many blank rows. */
  private record Line(int blanksBefore, int first, int end, String cells) {}

  private final Budget budget;
  private final List<Line> lines = new ArrayList<>();
  private int lastRow;
  private int firstColumn = Integer.MAX_VALUE;
  private int endColumn;

  SheetText(Budget budget) {
    this.budget = budget;
  }

  /** Rows count from 1. One whose number is not above the last one's simply follows it. */
  void add(int row, List<String> cells) {
    int first = 0;
    int end = cells.size();
    while (first < end && cells.get(first).isEmpty()) {
      first++;
    }
    while (end > first && cells.get(end - 1).isEmpty()) {
      end--;
    }
    if (row > MAX_ROWS) {
      throw new Refusal(
          "no sheet has a row %d; the file is damaged, so save it again".formatted(row));
    } else if (first < end) {
      int number = Math.max(row, lastRow + 1);
      String text = String.join("\t", cells.subList(first, end));
      budget.reserve(BYTES_PER_LINE + 2L * text.length());
      lines.add(new Line(number - lastRow - 1, first, end, text));
      lastRow = number;
      firstColumn = Math.min(firstColumn, first);
      endColumn = Math.max(endColumn, end);
    }
  }

  @SuppressWarnings("JdkObsolete") // SequenceInputStream takes only an Enumeration.
  InputStream stream() {
    Iterator<Line> next = lines.iterator();
    return new SequenceInputStream(
        new Enumeration<InputStream>() {
          @Override
          public boolean hasMoreElements() {
            return next.hasNext();
          }

          @Override
          public InputStream nextElement() {
            return new ByteArrayInputStream(spell(next.next()).getBytes(UTF_8));
          }
        });
  }

  private String spell(Line line) {
    return "\n".repeat(line.blanksBefore())
        + "\t".repeat(line.first() - firstColumn)
        + line.cells()
        + "\t".repeat(endColumn - line.end())
        + "\n";
  }
}
