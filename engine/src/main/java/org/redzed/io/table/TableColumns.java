package org.redzed.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redzed.io.Refusal;
import org.redzed.io.text.CellType;
import org.redzed.io.text.Comments;
import org.redzed.io.text.Fields;
import org.redzed.io.text.TextFile;
import org.redzed.settings.ColumnNames;
import org.redzed.settings.ColumnNames.Meaning;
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
 * @param isNamed whether the names are a header's
 * @param surveys what their first cells hold
 * @param chosen their parts
 * @param vacant those that were left out because they were empty as far as was looked
 * @param fewestFields a row with fewer is ragged
 * @param namesVertices whether it is an edge list whose vertices are text
 * @param summaries those that sum up others
 */
record TableColumns(
    List<String> names,
    boolean isNamed,
    List<ColumnSurvey> surveys,
    Columns chosen,
    int[] vacant,
    int fewestFields,
    boolean namesVertices,
    SummaryColumns summaries) {
  private static final int BYTES_PER_COLUMN = 200;

  static TableColumns find(TextFile file, TableHead head, Kind kind) throws IOException {
    Settings settings = file.source.settings;
    Layout layout = settings.layout();
    List<String> names = names(file, head, kind);
    boolean named = !names.isEmpty();
    List<ColumnSurvey> surveys = survey(file, head, names.size());
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < surveys.size(); i++) {
      ColumnSurvey survey = surveys.get(i);
      if (!named) {
        names.add(head.rowNames() && i == 0 ? "" : Integer.toString(i + 1));
      } else if (i > 0
          && names.get(i).isEmpty()
          && !names.get(i - 1).isEmpty()
          && survey.type() == CellType.NUMBER) {
        names.set(i, Integer.toString(i + 1));
      }
      boolean numbers = holdsNumbers(survey, layout, kind);
      columns.add(new Column(names.get(i), numbers ? Shape.NUMBER : Shape.OTHER, survey.cells()));
    }
    Kind choosing = named ? kind : kindForUnnamed(kind, layout, columns);
    Columns all = Columns.choose(columns, settings, choosing, file.source.name);
    SummaryColumns summaries =
        named && kind.hasCoordinates() && layout.columns().isEmpty()
            ? SummaryColumns.find(file, head, all.values(), names)
            : SummaryColumns.NONE;
    summaries.proven().forEach(i -> columns.set(i, new Column(names.get(i), Shape.OTHER)));
    Columns chosen =
        summaries.proven().isEmpty()
            ? all
            : Columns.choose(columns, settings, choosing, file.source.name);
    int[] values = chosen.values();
    boolean namesVertices =
        kind == Kind.SPARSE
            && values.length == 3
            && Stream.of(values[0], values[1]).anyMatch(i -> columns.get(i).shape() == Shape.OTHER);
    int[] filled =
        IntStream.range(0, names.size())
            .filter(i -> surveys.get(i).type() != CellType.EMPTY)
            .toArray();
    int[] vacant =
        IntStream.range(0, names.size())
            .filter(i -> surveys.get(i).type() == CellType.EMPTY)
            .filter(i -> columns.get(i).shape() == Shape.OTHER && !chosen.isTag(i))
            .toArray();
    int fewest = filled.length == 0 ? 0 : filled[filled.length - 1] + 1;
    return new TableColumns(
        names, named, surveys, chosen, vacant, fewest, namesVertices, summaries);
  }

  List<String> valueNames() {
    return Arrays.stream(chosen.values()).mapToObj(names::get).toList();
  }

  boolean holdsText(int column) {
    return surveys.get(column).type() == CellType.TEXT;
  }

  /** About columns that were left out, or taken, though the user may mean otherwise. */
  List<String> warnings(TextFile file, TableHead head, Kind kind) {
    List<String> warnings = new ArrayList<>(chosen.doubts());
    warnings.addAll(summaries.doubts());
    for (int column : vacant) {
      if ((column < fewestFields || head.headerLine() > 0) && !names.get(column).isEmpty()) {
        warnings.add(
            "column %s is empty, and was left out".formatted(Refusal.quote(names.get(column))));
      }
    }
    if (file.source.settings.layout().columns().isEmpty() && kind.hasCoordinates()) {
      warnings.addAll(ColumnDoubts.of(file, head, this, kind));
    }
    return warnings;
  }

  private static boolean holdsNumbers(ColumnSurvey survey, Layout layout, Kind kind) {
    if (survey.type() == CellType.EMPTY) {
      // A column that the user names is read even if it starts empty.
      return !layout.columns().isEmpty() || kind.isMatrix() || layout.seriesInRows();
    }
    // Vertices are names if many are, and else a word among them is a fault.
    return survey.type() != CellType.TEXT
        && !(kind == Kind.SPARSE && survey.words() > 1 && 4 * survey.words() >= survey.numbers());
  }

  /** Columns without names cannot be expected to be named, so all their numbers are taken. */
  private static Kind kindForUnnamed(Kind kind, Layout layout, List<Column> columns) {
    boolean plainEdges =
        kind == Kind.SPARSE
            && layout.columns().isEmpty()
            && layout.labels().isEmpty()
            && columns.stream().limit(2).allMatch(column -> column.shape() == Shape.NUMBER);
    return kind == Kind.SERIES || plainEdges ? Kind.POINTS : kind;
  }

  /** Empty if there is no header. */
  private static List<String> names(TextFile file, TableHead head, Kind kind) throws IOException {
    if (head.headerLine() > 0) {
      List<String> names = file.namesAt(head.headerLine());
      if (head.rowNames()) {
        names.add(0, "");
      }
      return names;
    }
    List<String> commented = file.namesAt(head.firstDataLine() - 1);
    return isHeader(commented, file, head, kind) ? commented : new ArrayList<>();
  }

  /**
   * NumPy writes its header as a comment. It counts when the options use one of its names, or when
   * it says that some columns are no plain coordinates.
   */
  private static boolean isHeader(List<String> comment, TextFile file, TableHead head, Kind kind) {
    Settings settings = file.source.settings;
    Layout layout = settings.layout();
    List<String> used =
        Stream.of(layout.columns(), layout.labels(), layout.orderColumns())
            .flatMap(List::stream)
            .toList();
    if (comment.stream()
        .anyMatch(name -> CellType.of(name) == CellType.TEXT && used.contains(name))) {
      return true;
    }
    List<Meaning> telling =
        List.of(Meaning.COUNTER, Meaning.LATITUDE, Meaning.LONGITUDE, Meaning.SCANNED);
    return kind == Kind.POINTS
        && used.isEmpty()
        && settings.syntax().header() == null
        && comment.size() > 1
        && comment.size() == file.dialect.sampleFrom(head.firstDataLine()).get(0).width()
        && comment.stream().skip(1).allMatch(name -> CellType.of(name) == CellType.TEXT)
        && (comment.get(0).isEmpty()
            || comment.stream().map(ColumnNames::meaningOf).anyMatch(telling::contains));
  }

  /** The look goes on while a named column is still empty. */
  private static List<ColumnSurvey> survey(TextFile file, TableHead head, int named)
      throws IOException {
    List<ColumnSurvey> surveys = new ArrayList<>();
    Fields fields = file.fields;
    if (!file.source.settings.layout().labels().isEmpty()) {
      file.takeMarkedRows(
          head.firstDataLine(),
          () -> Comments.mayBeLabel(file.lines) && fields.count() >= Math.max(2, named));
    }
    file.lookAhead(
        head.firstDataLine(),
        row -> {
          if (row == 0) {
            int count = named > 0 ? named : fields.count();
            file.source.budget.reserve((long) BYTES_PER_COLUMN * count);
            Stream.generate(ColumnSurvey::new).limit(count).forEach(surveys::add);
          }
          boolean undecided = false;
          for (int i = 0; i < surveys.size(); i++) {
            surveys.get(i).see(file, i, row);
            CellType type = surveys.get(i).type();
            undecided |=
                type == CellType.MISSING
                    || (type == CellType.EMPTY && (named > 0 || i < surveys.size() - 1));
          }
          return undecided || row < TextFile.ROWS_SURVEYED;
        });
    if (surveys.isEmpty()) {
      throw Refusal.ofNoRows(
          "the dataset is empty: the file has no rows of numbers; give it some, or leave it out");
    }
    return surveys;
  }
}
