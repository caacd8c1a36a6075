package org.redzed.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redzed.io.text.SampleRow;
import org.redzed.io.text.TextFile;
import org.redzed.settings.ColumnNames;
import org.redzed.settings.Columns.Cells;
import org.redzed.settings.Kind;

/** Warnings about columns that were read as coordinates, though their cells suggest otherwise. */
final class ColumnDoubts {
  private static final int ROWS_TO_SUSPECT = 5;
  private static final int ROWS_OF_A_TIME = 3;
  private static final int SPACE = 3;
  // A row with so many numbers after a class label is most likely a series.
  private static final int SERIES_LENGTH = 10;
  // What programs call columns that had no names.
  private static final Pattern NUMBERED =
      Pattern.compile("(?i)(?:v|var|col|column|field)[_ ]?\\d+");
  private static final Pattern SCAN_FILE =
      Pattern.compile("(?i).*\\.(?:xyz(?:rgb|n|i)?|pts|asc)(?:\\.(?:gz|zst|bz2))?");

  private final TextFile file;
  private final TableColumns columns;
  private final int[] values;
  private final List<SampleRow> sample;
  private final int rows;

  private ColumnDoubts(TextFile file, TableHead head, TableColumns columns) {
    this.file = file;
    this.columns = columns;
    values = columns.chosen().values();
    sample = file.dialect.sampleFrom(head.firstDataLine());
    rows = survey(0).numbers();
  }

  /** Takes a table of points or samples, whose columns the user did not pick. */
  static List<String> of(TextFile file, TableHead head, TableColumns columns, Kind kind) {
    List<String> doubts = new ArrayList<>();
    if (columns.chosen().values().length > 1 && columns.chosen().doubts().isEmpty()) {
      String doubt = new ColumnDoubts(file, head, columns).likeliest(kind);
      if (doubt != null) {
        doubts.add(doubt);
      }
    }
    return doubts;
  }

  private @Nullable String likeliest(Kind kind) {
    boolean unnamed = !columns.isNamed();
    boolean inRows = file.source.settings.layout().seriesInRows();
    boolean labelFirst =
        values.length > SERIES_LENGTH && survey(0).holdsClasses() && areFractions(1, values.length);
    if (labelFirst
        && (inRows
            || (unnamed && (kind == Kind.SERIES || !survey(0).isConstant() || isArchive())))) {
      return "column '%s' was read as a value, but looks like a class label; if each row is a series, pass --series-in-rows --keep %s, or else --columns"
          .formatted(name(0), name(0));
    } else if (kind == Kind.SERIES && !inRows) {
      return seriesDoubt();
    }
    for (int value = 0; value < values.length; value++) {
      Cells cells = survey(value).cells();
      if ((cells == Cells.COUNT || (cells == Cells.RECOUNT && value == 0 && !areAllWhole()))
          && survey(value).numbers() >= ROWS_TO_SUSPECT - (areAllWhole() ? 0 : 1)
          && !isAxis(value)) {
        return "column '%s' was read as a coordinate, but counts the rows; name the coordinates with --columns"
            .formatted(name(value));
      }
    }
    if (startsWithRowNumbers()) {
      return "column '%s' was read as a coordinate, but looks like the numbers of the rows; name the coordinates with --columns"
          .formatted(name(0));
    }
    boolean numbered =
        IntStream.range(0, values.length).allMatch(i -> NUMBERED.matcher(name(i)).matches());
    return (unnamed || numbered) && !inRows ? extrasDoubt() : null;
  }

  /** R calls its row names X when it reads them back, and keeps them as it filters and sorts. */
  private boolean startsWithRowNumbers() {
    ColumnSurvey first = survey(0);
    if (isAxis(0) || !List.of(Cells.COUNT, Cells.DIFFER).contains(first.cells())) {
      return false;
    }
    boolean besideX = IntStream.range(1, values.length).anyMatch(i -> name(i).equals("x"));
    return (name(0).matches("X(?:\\.\\d+)?")
            && (besideX || (first.rises() && values.length > 2 && rows >= ROWS_OF_A_TIME)))
        || (first.countsWithGaps() && rows >= ROWS_TO_SUSPECT && !areAllWhole());
  }

  /** The columns of a series, if there are several, have no names. */
  private @Nullable String seriesDoubt() {
    if (rows < Math.min(values.length, TextFile.ROWS_SURVEYED)) {
      return SeriesRow.WIDER_THAN_LONG;
    }
    for (int value = 0; value < values.length && rows >= ROWS_OF_A_TIME; value++) {
      if (value == 0 ? survey(0).rises() : survey(value).risesEvenly()) {
        return "column '%s' was read as a channel, but rises like a time; pass --order %s, or name the channels with --columns"
            .formatted(name(value), name(value));
      }
    }
    return null;
  }

  /** Scanners write colours, normals or an intensity after x y z, and data sets a class. */
  private @Nullable String extrasDoubt() {
    int count = values.length;
    if (count <= SPACE) {
      return null;
    }
    boolean scan =
        SCAN_FILE.matcher(file.source.name).matches()
            || (count <= 3 * SPACE + 1
                && rows >= SPACE
                && (areColours(SPACE) || areColours(count - SPACE) || areNormals()));
    if (scan) {
      return "all %d columns were read as coordinates; if those after x y z are colours, normals or the like, pass --columns %s,%s,%s, or else name them all"
          .formatted(count, name(0), name(1), name(2));
    }
    ColumnSurvey last = survey(count - 1);
    return rows > ROWS_TO_SUSPECT
            && last.holdsClasses()
            && !last.isConstant()
            && areFractions(0, count - 1)
        ? "column '%s' was read as a coordinate, but looks like a class label; name the coordinates with --columns, or pass it to --id or --keep"
            .formatted(name(count - 1))
        : null;
  }

  /** Three columns of bytes or of shares, where x, y and z are something else. */
  private boolean areColours(int from) {
    if (from < SPACE || from + SPACE > values.length) {
      return false;
    }
    List<ColumnSurvey> place = IntStream.range(0, SPACE).mapToObj(this::survey).toList();
    List<ColumnSurvey> colour = IntStream.range(from, from + SPACE).mapToObj(this::survey).toList();
    boolean bytes =
        colour.stream().allMatch(ColumnSurvey::holdsBytes)
            && (!place.stream().allMatch(ColumnSurvey::holdsBytes)
                || (colour.stream().anyMatch(ColumnSurvey::reachesBrightest)
                    && place.stream().noneMatch(ColumnSurvey::reachesBrightest)));
    boolean shares =
        values.length == 2 * SPACE
            && colour.stream().allMatch(ColumnSurvey::liesInUnitInterval)
            && place.stream().noneMatch(ColumnSurvey::liesInUnitInterval);
    return (bytes || shares) && !colour.stream().allMatch(ColumnSurvey::isConstant);
  }

  /** The rows of a rotation matrix are unit vectors too, but then so are the first three. */
  private boolean areNormals() {
    return values.length >= 2 * SPACE && areUnitVectors(SPACE) && !areUnitVectors(0);
  }

  private boolean areUnitVectors(int from) {
    return sample.stream()
        .allMatch(
            row ->
                Math.abs(
                        Arrays.stream(values, from, from + SPACE)
                                .mapToDouble(column -> row.number(column) * row.number(column))
                                .sum()
                            - 1)
                    < 0.02);
  }

  /** The UCR archive's files are sorted by class, so their first rows may show only one. */
  private boolean isArchive() {
    return file.source.name.matches("(?i).*_(?:train|test)(?:\\.\\w+)*");
  }

  private boolean areFractions(int from, int to) {
    long fractions =
        IntStream.range(from, to).filter(i -> survey(i).cells() == Cells.FRACTIONS).count();
    return fractions >= 0.9 * (to - from);
  }

  private boolean areAllWhole() {
    return IntStream.range(0, values.length).noneMatch(i -> survey(i).cells() == Cells.FRACTIONS);
  }

  /** Whether the header calls it x, y or z, and calls no other so, as R's X for row names would. */
  private boolean isAxis(int value) {
    char letter = ColumnNames.letterOf(name(value));
    String letters =
        IntStream.range(0, values.length)
            .map(other -> ColumnNames.letterOf(name(other)))
            .filter(each -> each == 'x' || each == 'y' || each == 'z')
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString();
    return letters.length() > 1
        && letters.indexOf(letter) >= 0
        && letters.indexOf(letter) == letters.lastIndexOf(letter);
  }

  private ColumnSurvey survey(int value) {
    return columns.surveys().get(values[value]);
  }

  private String name(int value) {
    return columns.names().get(values[value]);
  }
}
