package org.redzed.io.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redzed.io.text.CellType;
import org.redzed.io.text.SampleRow;
import org.redzed.settings.ColumnNames;

/** Tells whether a first row of numbers may name the columns, as years and wavelengths do. */
final class NumericHeader {
  private static final int ROWS_TO_SUSPECT = 3;
  // A header lies this many times the data's own spread outside the data.
  private static final int FAR = 3;
  private static final int FIRST_YEAR = 1700;
  private static final int LAST_YEAR = 2150;
  private static final Pattern CORNER =
      Pattern.compile(
          "(?i)|(?:\\w+[ _])?(?:names?|country|region|state|city|station|site|samples?|series|variable"
              + "|indicator|gene|product|subject|sensor|date|day|time|year|month|wavelength|wavenumber"
              + "|frequency|land|pays|id|label|class)(?: ?[(\\[/\\\\].*)?");

  private NumericHeader() {}

  /** Takes the first row of a table that has no header of words, and the rows below it. */
  static boolean isLikely(SampleRow top, List<SampleRow> below) {
    double[] names = numbersOf(top);
    if (below.isEmpty() || names.length == 0 || !isMonotone(names)) {
      return false;
    }
    boolean corner =
        top.type(0) != CellType.NUMBER
            && below.stream().noneMatch(row -> row.cell(0).equals(top.cell(0)))
            && (CORNER.matcher(top.cell(0)).matches()
                || ColumnNames.meaningOf(top.cell(0)) == ColumnNames.Meaning.COUNTER);
    if (corner && below.stream().allMatch(row -> row.type(0) == CellType.TEXT)) {
      return true;
    }
    List<double[]> rows = below.stream().map(NumericHeader::numbersOf).toList();
    if (areYears(names) && rows.stream().noneMatch(NumericHeader::hasYear)) {
      return rows.size() > 1;
    } else if (areYears(names) && names.length > 1) {
      return rows.stream().noneMatch(row -> areYears(row) && isMonotone(row));
    }
    return below.size() >= ROWS_TO_SUSPECT
        && (numbersColumns(top, names, below)
            || (names.length > 1 && liesFarOut(names, rows, hasOddLabel(top, below) ? 0 : FAR))
            || (names.length > 3
                && isEvenlySpaced(names)
                && rows.stream().noneMatch(NumericHeader::isMonotone)));
  }

  /** Whole numbers from 0 or 1, over cells that are all written with decimals. */
  private static boolean numbersColumns(SampleRow top, double[] names, List<SampleRow> below) {
    int first = top.type(0) == CellType.NUMBER ? 0 : 1;
    return (top.countsUp(first, 0) || (names.length > 1 && top.countsUp(first, 1)))
        && below.stream()
            .allMatch(
                row ->
                    names.length > 2
                        ? IntStream.range(first, row.cells().size()).anyMatch(row::hasDecimals)
                        : IntStream.range(first, row.cells().size()).allMatch(row::hasDecimals));
  }

  /**
   * Whether the labels below have one length or one stem, as a and b or s9 and s10 do, and it not.
   */
  private static boolean hasOddLabel(SampleRow top, List<SampleRow> below) {
    Stream<Function<SampleRow, Object>> traits =
        Stream.of(row -> row.cell(0).length(), row -> row.cell(0).replaceAll("\\d", ""));
    return top.type(0) == CellType.TEXT
        && traits.anyMatch(
            trait ->
                below.stream().map(trait).distinct().count() == 1
                    && !trait.apply(top).equals(trait.apply(below.get(0))));
  }

  private static boolean liesFarOut(double[] names, List<double[]> rows, int spreads) {
    DoubleSummaryStatistics data =
        rows.stream().flatMapToDouble(Arrays::stream).summaryStatistics();
    DoubleSummaryStatistics header = Arrays.stream(names).summaryStatistics();
    double margin = spreads * (data.getMax() - data.getMin());
    return header.getMin() > 0
        && (header.getMin() > data.getMax() + margin
            || (names.length > 2 && header.getMax() < data.getMin() - margin));
  }

  private static boolean areYears(double[] numbers) {
    return Arrays.stream(numbers).allMatch(NumericHeader::isYear);
  }

  private static boolean hasYear(double[] numbers) {
    return Arrays.stream(numbers).anyMatch(value -> value >= FIRST_YEAR && value <= LAST_YEAR);
  }

  private static boolean isYear(double value) {
    return value >= FIRST_YEAR && value <= LAST_YEAR && value == Math.rint(value);
  }

  private static boolean isMonotone(double[] numbers) {
    return IntStream.range(1, numbers.length).allMatch(i -> numbers[i] > numbers[i - 1])
        || IntStream.range(1, numbers.length).allMatch(i -> numbers[i] < numbers[i - 1]);
  }

  private static boolean isEvenlySpaced(double[] numbers) {
    double step = numbers[1] - numbers[0];
    return IntStream.range(2, numbers.length)
        .allMatch(i -> Math.abs(numbers[i] - numbers[i - 1] - step) <= Math.abs(step) / 20);
  }

  private static double[] numbersOf(SampleRow row) {
    return IntStream.range(0, row.cells().size())
        .filter(column -> row.type(column) == CellType.NUMBER)
        .mapToDouble(row::number)
        .toArray();
  }
}
