package org.redzed.io.text;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.io.Refusal;

/** What a file's first rows show about its decimal mark. */
final class DecimalMark {
  private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern MONTH_AND_YEAR = Pattern.compile("[01]?\\d\\.(?:19|20)\\d\\d");
  // No number that is written beside 1.200 with all its decimals is as short as 950.
  private static final Pattern HUNDREDS = Pattern.compile("[+-]?[1-9]\\d\\d");
  private static final Pattern BELOW_HUNDRED = Pattern.compile("[+-]?[1-9]\\d?");

  private final boolean semicolons;
  private boolean points;
  private boolean commas;
  private boolean pointsOrMonths;
  private @Nullable Refusal unclearComma;
  private String unclearPoint = "";
  // The columns that hold such cells as 1.234, 1.200, 950 and 12.
  private final BitSet dotted = new BitSet();
  private final BitSet padded = new BitSet();
  private final BitSet hundreds = new BitSet();
  private final BitSet small = new BitSet();

  DecimalMark(List<SampleRow> sample, byte delimiter) {
    semicolons = delimiter == ';';
    for (SampleRow row : sample) {
      for (int column = 0; column < row.cells().size(); column++) {
        if (row.type(column) == CellType.NUMBER) {
          see(row.cell(column), column, row.line());
        }
      }
    }
    points |= pointsOrMonths && !commas && !semicolons;
  }

  /** The warning for a cell whose point may group thousands; null for any other cell. */
  static @Nullable String doubtOf(String cell) {
    return cell.indexOf('.') >= 0 && THOUSANDS.matcher(cell).matches()
        ? "the point in %s was read as a decimal mark; pass --decimal , if it marks thousands, or else --decimal ."
            .formatted(Refusal.quote(cell))
        : null;
  }

  /**
   * How to read the numbers.
   *
   * @throws Refusal if commas may mark decimals or thousands
   */
  NumberStyle style() {
    if (points || commas) {
      return points && commas ? NumberStyle.PLAIN : points ? NumberStyle.POINT : NumberStyle.COMMA;
    } else if (unclearComma != null && (!semicolons || !dotted.isEmpty())) {
      throw unclearComma;
    } else if (unclearComma != null) {
      return NumberStyle.COMMA;
    }
    return semicolons && dotted.isEmpty() ? NumberStyle.EITHER : NumberStyle.PLAIN;
  }

  @Nullable String doubt() {
    boolean suspect = semicolons || dotted.intersects(hundreds) || padded.intersects(small);
    return suspect && !points && !commas ? doubtOf(unclearPoint) : null;
  }

  /** Whether the rows hold hundreds and no mark, so that a later point may group thousands. */
  boolean isOpen() {
    return !points && !commas && unclearComma == null && dotted.isEmpty() && !hundreds.isEmpty();
  }

  private void see(String cell, int column, long line) {
    boolean point = cell.indexOf('.') >= 0;
    boolean comma = cell.indexOf(',') >= 0;
    if (points && !comma) {
      return;
    }
    if (!point && !comma) {
      hundreds.set(column, hundreds.get(column) || HUNDREDS.matcher(cell).matches());
      small.set(column, small.get(column) || BELOW_HUNDRED.matcher(cell).matches());
    } else if (MONTH_AND_YEAR.matcher(cell).matches()) {
      pointsOrMonths = true;
    } else if (!THOUSANDS.matcher(cell).matches()) {
      commas = commas || (comma && Double.isNaN(NumberStyle.POINT.parse(cell)));
      points = points || (point && Double.isNaN(NumberStyle.COMMA.parse(cell)));
    } else if (point) {
      unclearPoint = unclearPoint.isEmpty() ? cell : unclearPoint;
      dotted.set(column);
      padded.set(column, padded.get(column) || cell.endsWith("0"));
    } else if (unclearComma == null) {
      unclearComma =
          new Refusal(
              line,
              "the comma in %s may mark decimals or thousands; pass --decimal , or --decimal ."
                  .formatted(Refusal.quote(cell)));
    }
  }
}
