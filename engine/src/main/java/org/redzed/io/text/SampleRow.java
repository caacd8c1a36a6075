package org.redzed.io.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.redzed.core.Internal;

/**
 * One of the first rows of a text file, from which its dialect and header are found.
 *
 * @param line its number in the file
 * @param cells the texts of its first fields
 * @param types what those hold
 * @param width its fields, without the empty ones at the end
 * @param fieldCount all its fields
 * @param quotesOnlyFirst whether only the first field is quoted, as R does with row names
 */
@Internal
public record SampleRow(
    long line,
    List<String> cells,
    List<CellType> types,
    int width,
    int fieldCount,
    boolean quotesOnlyFirst) {
  private static final int MAX_CELLS = 256;
  private static final int MAX_CELL_BYTES = 1000;
  private static final Pattern LOOSE_NUMBER = Pattern.compile("(?<![\\p{L}\\d_.^/])\\d");

  static SampleRow of(Fields fields, long line) {
    int width = fields.filledCount();
    List<String> cells =
        IntStream.range(0, Math.min(width, MAX_CELLS))
            .mapToObj(i -> fields.text(i, MAX_CELL_BYTES))
            .toList();
    return new SampleRow(
        line,
        cells,
        cells.stream().map(CellType::of).toList(),
        width,
        fields.count(),
        width > 1
            && fields.isQuoted(0)
            && !fields.isQuoted(width - 1)
            && !cells.get(0).contains(","));
  }

  /** Whether a column of these rows holds the whole numbers from one value up. */
  public static boolean areNumbered(List<SampleRow> rows, int column, int first) {
    return IntStream.range(0, rows.size())
        .allMatch(i -> rows.get(i).cell(column).equals(Integer.toString(first + i)));
  }

  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public CellType type(int column) {
    return column < types.size() ? types.get(column) : CellType.EMPTY;
  }

  /** With either decimal mark; NaN for a cell that is no number. */
  public double number(int column) {
    double value = NumberStyle.EITHER.parse(cell(column));
    return Double.isNaN(value) ? NumberStyle.COMMA.parse(cell(column)) : value;
  }

  public boolean isWhole(int column) {
    return type(column) == CellType.NUMBER && !hasDecimals(column);
  }

  /** Whether a cell is written with a decimal mark or an exponent. */
  public boolean hasDecimals(int column) {
    return cell(column).chars().anyMatch(character -> ".,eE".indexOf(character) >= 0);
  }

  public boolean hasNumber() {
    return types.contains(CellType.NUMBER);
  }

  public boolean hasText() {
    return types.contains(CellType.TEXT);
  }

  /** Whether some text has a number in it that is no part of a name, as "about 5" has. */
  public boolean mentionsNumber() {
    return cells.stream().anyMatch(cell -> LOOSE_NUMBER.matcher(cell).find());
  }

  /** Whether it holds words and no number. */
  public boolean isWords() {
    return hasText() && !hasNumber();
  }

  /** Whether the cells from a column on are the whole numbers from one value up. */
  public boolean countsUp(int fromColumn, int firstValue) {
    return cells.size() > fromColumn
        && IntStream.range(fromColumn, cells.size())
            .allMatch(i -> cell(i).equals(Integer.toString(firstValue + i - fromColumn)));
  }
}
