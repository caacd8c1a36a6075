package org.redzed.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redzed.io.Refusal;
import org.redzed.io.text.CellType;
import org.redzed.io.text.Dialect;
import org.redzed.io.text.Fields;
import org.redzed.io.text.SampleRow;
import org.redzed.io.time.Dates;
import org.redzed.settings.Kind;
import org.redzed.settings.Layout;
import org.redzed.settings.Settings;

/**
 * Where the names and the data of a rectangular text table start.
 *
 * @param headerLine the line that names the columns, or 0
 * @param rowNames whether the first column holds row names, and has no name in the header
 * @param firstDataLine all lines before it are titles, comments or the header
 * @param warnings about lines that were skipped though they may be data, or read though they may
 *     not
 * @param notes about lines that were skipped, as {@code --header yes} confirms
 * @param counts a first line that may count the rows
 */
record TableHead(
    long headerLine,
    boolean rowNames,
    long firstDataLine,
    List<String> warnings,
    List<String> notes,
    @Nullable CountLine counts) {
  /** Takes a sample in which some row has a number. */
  static TableHead find(Dialect dialect, Settings settings, Kind kind) {
    return new Search(dialect, settings, kind).run();
  }

  private static final class Search {
    private static final int ROWS_TO_SUSPECT = 3;
    private static final Pattern UNIT =
        Pattern.compile(
            "|-|%|[(\\[].*[)\\]]|\u00b0.*|\\w+/\\w+|deg\\w*|rad|px|min|sec|[kcmnu\u00b5]?m|m?s|kg|\\w?(?:Hz|Pa)");

    private final List<SampleRow> rows;
    private final Kind kind;
    private final @Nullable CountLine counts;
    private final boolean blankSeparated;
    private final @Nullable Boolean headerGiven;
    private final List<String> named = new ArrayList<>();
    private final List<SampleRow> numeric;
    private final int width;
    private final BitSet numberColumns = new BitSet();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    Search(Dialect dialect, Settings settings, Kind kind) {
      this.kind = kind;
      blankSeparated = dialect.delimiter() == Fields.BLANKS;
      headerGiven = settings.syntax().header();
      Layout layout = settings.layout();
      named.addAll(layout.labels());
      named.addAll(layout.columns());
      named.addAll(layout.orderColumns());
      named.removeIf(name -> CellType.of(name) == CellType.NUMBER);
      numeric = dialect.sample().stream().filter(SampleRow::hasNumber).toList();
      // Titles come first, so the later half of the sample shows the table best.
      List<SampleRow> body = numeric.subList(numeric.size() / 2, numeric.size());
      width = body.stream().mapToInt(SampleRow::width).sorted().toArray()[body.size() / 2];
      for (int column = 0; column < body.get(0).cells().size(); column++) {
        int at = column;
        long numbers = body.stream().filter(row -> row.type(at).isNumeric()).count();
        long texts = body.stream().filter(row -> row.type(at) == CellType.TEXT).count();
        numberColumns.set(column, numbers > 0 && numbers >= texts);
      }
      boolean oneDataset =
          layout.id().isEmpty() && !layout.splitOnBlank() && !layout.seriesInRows();
      CountLine found =
          kind.hasCoordinates() && oneDataset ? CountLine.find(dialect.sample(), width) : null;
      boolean counted = found != null && found.isCertain() && !Boolean.FALSE.equals(headerGiven);
      counts = counted || headerGiven == null ? found : null;
      rows = dialect.sample().subList(counted ? 1 : 0, dialect.sample().size());
    }

    TableHead run() {
      // With --header yes, a line of counts may be the header that was meant.
      boolean headerless =
          Boolean.FALSE.equals(headerGiven)
              || (counts != null
                  && counts.isCertain()
                  && headerGiven != null
                  && isData(rows.get(0)));
      int header = headerless ? -1 : findHeader();
      int first = header + 1;
      while (first < rows.size() && isSkipped(first, header)) {
        first++;
      }
      List<SampleRow> data = rows.subList(first, rows.size());
      if (data.isEmpty()) {
        throw new Refusal(
            "the dataset is empty: no rows follow the header; add some, or pass --header no");
      }
      if (header < 0) {
        checkHeaderless(data, first);
      }
      boolean rowNames =
          header >= 0
              ? lacksCorner(header, data)
              : data.stream().allMatch(SampleRow::quotesOnlyFirst)
                  && !(kind == Kind.SPARSE && width == 3);
      return new TableHead(
          header < 0 ? 0 : rows.get(header).line(),
          rowNames,
          data.get(0).line(),
          warnings,
          notes,
          counts);
    }

    private int findHeader() {
      for (int i = 0;
          i < rows.size() && !named.isEmpty() && (i == 0 || !isData(rows.get(i - 1)));
          i++) {
        SampleRow row = rows.get(i);
        if (row.width() >= width - 1
            && named.stream()
                .allMatch(name -> row.cells().stream().anyMatch(name::equalsIgnoreCase))) {
          return i;
        }
      }
      int header = -1;
      for (int i = 0; i < rows.size(); i++) {
        SampleRow row = rows.get(i);
        List<SampleRow> below = rows.subList(i + 1, rows.size());
        if (header < 0
            && (hasNumberedNames(row, below)
                || (Boolean.TRUE.equals(headerGiven)
                    && row.width() >= width - 1
                    && row.hasNumber()))) {
          return i;
        } else if (isData(row)) {
          break;
        } else if (row.isWords() && fits(i, below)) {
          if (header >= 0 && rows.get(header).line() + 1 == row.line()) {
            if (mayBeSpoiledData(row, rows.get(header))
                || (namesNumbers(row) && row.cells().stream().allMatch(UNIT.asMatchPredicate()))) {
              break;
            }
            warnSkipped(rows.get(header));
          }
          header = i;
        }
      }
      return header;
    }

    private boolean fits(int index, List<SampleRow> below) {
      SampleRow row = rows.get(index);
      if (below.isEmpty() || row.width() == width || lacksCorner(index, below)) {
        return true;
      }
      // Wider than the rows: columns at the end are empty, unless these are the words of a title.
      return row.width() > width && !blankSeparated && row.width() <= below.get(0).fieldCount();
    }

    /** R leaves the row names' own name out. */
    private boolean lacksCorner(int header, List<SampleRow> data) {
      SampleRow row = rows.get(header);
      if (row.width() != width - 1 || data.isEmpty() || data.get(0).line() != row.line() + 1) {
        return false;
      }
      // Blanks split a date from its time; the date is then no row name.
      if (Dates.looksLikeOne(data.get(0).cell(0) + " " + data.get(0).cell(1))) {
        return false;
      }
      return !numberColumns.get(0)
          || data.stream().allMatch(SampleRow::quotesOnlyFirst)
          || (data.size() > 1 && (isIndex(data, 0) || isIndex(data, 1)));
    }

    /** pandas numbers columns that have no names, and leaves the corner above its index empty. */
    private boolean hasNumberedNames(SampleRow row, List<SampleRow> below) {
      return row.type(0) == CellType.EMPTY
          && row.hasNumber()
          && row.width() == width
          && !below.isEmpty()
          && (row.countsUp(1, 0)
              || isIndex(below, 0)
              || (row.countsUp(1, 1) && (isIndex(below, 1) || !numberColumns.get(0))));
    }

    private static boolean isIndex(List<SampleRow> data, int first) {
      return SampleRow.areNumbered(data, 0, first);
    }

    private boolean isData(SampleRow row) {
      return !row.hasText()
          || (row.hasNumber()
              && row.width() >= width
              && numberColumns.stream().noneMatch(column -> row.type(column) == CellType.TEXT));
    }

    /** Titles above a table without a header, and a row of units below a header. */
    private boolean isSkipped(int index, int header) {
      SampleRow row = rows.get(index);
      if (header < 0) {
        boolean parted = index + 1 < rows.size() && rows.get(index + 1).line() > row.line() + 1;
        return row.isWords()
            ? row.width() != width || parted
            : row.type(0) == CellType.TEXT
                && numberColumns.get(0)
                && (row.width() != width || parted || (blankSeparated && isTitleOverNumbers(row)));
      }
      boolean units =
          index == header + 1
              && row.isWords()
              && !mayBeSpoiledData(row, rows.get(header))
              && namesNumbers(row);
      if (units) {
        warnSkipped(row);
      }
      return units;
    }

    private boolean namesNumbers(SampleRow row) {
      return numberColumns.stream().anyMatch(column -> row.type(column) == CellType.TEXT);
    }

    /** Words below a header are a row gone wrong if they mention a number or have a row's label. */
    private boolean mayBeSpoiledData(SampleRow row, SampleRow header) {
      boolean labelled =
          IntStream.range(0, row.cells().size())
              .anyMatch(i -> !numberColumns.get(i) && row.type(i) == CellType.TEXT);
      return row.mentionsNumber()
          || (labelled && header.width() == width && !header.types().contains(CellType.EMPTY));
    }

    private boolean isTitleOverNumbers(SampleRow row) {
      boolean title = row.cell(0).codePoints().allMatch(Character::isLetter);
      if (title) {
        warnings.add(skipped(row) + "; delete it, or pass --header yes if it names the columns");
      }
      return title;
    }

    private void checkHeaderless(List<SampleRow> data, int first) {
      SampleRow top = data.get(0);
      SampleRow above = first == 0 ? null : rows.get(first - 1);
      if (above != null && !blankSeparated && above.width() > 1 && above.line() + 1 == top.line()) {
        warnings.add(
            "line %d was taken as a title, as it has %d fields and the rows have %d"
                .formatted(above.line(), above.width(), width));
      }
      boolean fractionsBelow =
          data.size() > ROWS_TO_SUSPECT
              && data.stream()
                  .skip(1)
                  .allMatch(
                      row -> IntStream.range(0, row.cells().size()).allMatch(row::hasDecimals));
      if (headerGiven == null && width > 1 && top.countsUp(0, 0) && fractionsBelow) {
        throw new Refusal(
            top.line(),
            "this row may number the columns, or be data; pass --header yes or --header no");
      } else if (headerGiven == null
          && kind.hasCoordinates()
          && NumericHeader.isLikely(
              top, data.stream().skip(1).filter(SampleRow::hasNumber).toList())) {
        warnings.add(
            "line %d was read as data, but its numbers may name the columns; pass --header yes or --header no"
                .formatted(top.line()));
      }
    }

    private void warnSkipped(SampleRow row) {
      if (Boolean.TRUE.equals(headerGiven)) {
        notes.add(skipped(row));
      } else {
        warnings.add(skipped(row) + "; pass --header yes to confirm that");
      }
    }

    private static String skipped(SampleRow row) {
      return "line %d was skipped as a title or a second row of the header".formatted(row.line());
    }
  }
}
