package org.redzed.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.redzed.io.Refusal;
import org.redzed.settings.Columns;
import org.redzed.settings.Columns.Column;
import org.redzed.settings.Columns.Shape;
import org.redzed.settings.Kind;
import org.redzed.settings.Layout;
import org.redzed.settings.Settings;

/**
 * The columns of a text table, and the parts that they play.
 *
 * @param names from the header, or else the numbers from 1
 * @param chosen their parts
 * @param vacant those that were left out because they were empty as far as was looked
 * @param fewestFields a row with fewer is ragged
 * @param textFirst whether the first column holds labels
 */
record TableColumns(
    List<String> names, Columns chosen, int[] vacant, int fewestFields, boolean textFirst) {
  private static final Pattern ROW_NUMBER = Pattern.compile("(?i)id|idx|index|row|.+_id");
  private static final int ROWS_TO_SUSPECT = 5;

  static TableColumns find(TextFile file, TableHead head, Kind kind) throws IOException {
    Settings settings = file.source.settings;
    Layout layout = settings.layout();
    List<String> names = names(file, head, layout);
    CellType[] types = survey(file, head, names.size());
    boolean headerless = names.isEmpty();
    for (int i = 0; i < types.length && (headerless || i < names.size()); i++) {
      if (headerless) {
        names.add(head.rowNames() && i == 0 ? "" : Integer.toString(i + 1));
      } else if (i > 0
          && names.get(i).isEmpty()
          && !names.get(i - 1).isEmpty()
          && types[i] == CellType.NUMBER) {
        names.set(i, Integer.toString(i + 1));
      }
    }
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      // A column that the user names is read even if it starts empty.
      boolean numbers =
          types[i] == CellType.EMPTY
              ? !layout.columns().isEmpty() || kind.isMatrix()
              : types[i] != CellType.TEXT;
      columns.add(new Column(names.get(i), numbers ? Shape.NUMBER : Shape.OTHER));
    }
    // Columns without names cannot be expected to be named, so a series then takes them all.
    Kind choosing = headerless && kind == Kind.SERIES ? Kind.POINTS : kind;
    if (kind == Kind.SPARSE
        && headerless
        && layout.columns().isEmpty()
        && layout.labels().isEmpty()) {
      choosing = Kind.POINTS;
    }
    Columns chosen = Columns.choose(columns, settings, choosing, file.source.name);
    int[] vacant =
        IntStream.range(0, names.size())
            .filter(
                i ->
                    types[i] == CellType.EMPTY
                        && columns.get(i).shape() == Shape.OTHER
                        && !chosen.isTag(i))
            .toArray();
    int fewest =
        IntStream.range(0, names.size()).filter(i -> types[i] != CellType.EMPTY).max().orElse(-1)
            + 1;
    return new TableColumns(
        names, chosen, vacant, fewest, types[0] == CellType.TEXT || chosen.isTag(0));
  }

  List<String> valueNames() {
    return Arrays.stream(chosen.values()).mapToObj(names::get).toList();
  }

  /** About columns that were left out, or taken, though the user may mean otherwise. */
  List<String> warnings(TextFile file, TableHead head, Kind kind) {
    List<String> warnings = new ArrayList<>();
    for (int column : vacant) {
      if ((column < fewestFields || head.headerLine() > 0) && !names.get(column).isEmpty()) {
        warnings.add(
            "column %s is empty, and was left out".formatted(Refusal.quote(names.get(column))));
      }
    }
    int first = chosen.values()[0];
    if (file.source.settings.layout().columns().isEmpty()
        && kind.hasCoordinates()
        && (ROW_NUMBER.matcher(names.get(first)).matches() || numbersRows(first, file, head))) {
      warnings.add(
          "column '%s' was read as a coordinate; if it is none, pass --id or --columns"
              .formatted(names.get(first)));
    }
    return warnings;
  }

  /** As pandas writes its index without a header, or under a name. */
  private boolean numbersRows(int column, TextFile file, TableHead head) {
    List<SampleRow> rows =
        file.dialect.sample().stream().filter(row -> row.line() >= head.firstDataLine()).toList();
    return chosen.values().length > 1
        && rows.size() >= ROWS_TO_SUSPECT
        && (SampleRow.areNumbered(rows, column, 0) || SampleRow.areNumbered(rows, column, 1));
  }

  /** Empty if there is no header. */
  private static List<String> names(TextFile file, TableHead head, Layout layout)
      throws IOException {
    if (head.headerLine() > 0) {
      List<String> names = file.namesAt(head.headerLine());
      if (head.rowNames()) {
        names.add(0, "");
      }
      return names;
    }
    // NumPy writes its header as a comment. It counts when the options use one of its names.
    List<String> commented = file.namesAt(head.firstDataLine() - 1);
    boolean used =
        commented.stream()
            .anyMatch(
                name ->
                    CellType.of(name) == CellType.TEXT
                        && (layout.columns().contains(name)
                            || layout.labels().contains(name)
                            || layout.orderColumns().contains(name)));
    return used ? commented : new ArrayList<>();
  }

  /**
   * A column holds numbers if any of its first cells is meant as one, so that a stray word gets a
   * refusal and does not drop the column. The look goes on while a named column is still empty.
   */
  private static CellType[] survey(TextFile file, TableHead head, int named) throws IOException {
    List<CellType> types = new ArrayList<>(Collections.nCopies(named, CellType.EMPTY));
    Fields fields = file.fields;
    if (!file.source.settings.layout().labels().isEmpty()) {
      file.expectLabelsFirst(Math.max(2, named));
    }
    file.lookAhead(
        head.firstDataLine(),
        row -> {
          if (row == 0 && named == 0) {
            file.source.budget.reserve(100L * fields.count());
            types.addAll(Collections.nCopies(fields.count(), CellType.EMPTY));
          }
          boolean undecided = false;
          for (int i = 0; i < types.size(); i++) {
            CellType known = types.get(i);
            if (known != CellType.NUMBER
                && (known != CellType.TEXT || row < TextFile.ROWS_SURVEYED)) {
              CellType seen = CellType.of(fields.text(i));
              types.set(
                  i, seen.isNumeric() ? CellType.NUMBER : Collections.max(List.of(known, seen)));
            }
            undecided |=
                types.get(i) == CellType.MISSING
                    || (types.get(i) == CellType.EMPTY && (named > 0 || i < types.size() - 1));
          }
          return undecided || row < TextFile.ROWS_SURVEYED;
        });
    if (types.isEmpty()) {
      throw Refusal.ofNoRows(
          "the dataset is empty: the file has no rows of numbers; give it some, or leave it out");
    }
    return types.toArray(CellType[]::new);
  }
}
