package org.redzed.io.table;

import static org.redzed.io.table.RowNames.MOST_STATISTICS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.redzed.io.Refusal;
import org.redzed.io.text.Fields;
import org.redzed.io.text.Notes;
import org.redzed.io.text.TextFile;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Kind;
import org.redzed.settings.Layout;

/**
 * Finds the rows of a table that are no data: totals, averages and notes. It leaves out those that
 * say so or that the sums prove, and warns of those that it is unsure of.
 */
final class Footer {
  // Further messages name no line, so that they count as one.
  private static final int MAX_MESSAGES = 20;
  private static final int ROWS_TO_SUSPECT = 4;

  private enum Role {
    DATA,
    /** Its label and its numbers agree, so it is left out wherever it stands. */
    SUMMARY,
    /** The others are left out only at the foot of the table. */
    LIKELY_SUMMARY,
    /** Only its label speaks for it. */
    UNCHECKED_SUMMARY,
    NOTE
  }

  final RowNames names;

  private final TextFile file;
  private final Fields fields;
  private final FragmentWriter writer;
  private final Layout layout;
  private final boolean hasTotals;
  private final int[] valueColumns;
  private final Totals totals;
  private final double[] cells;
  // Labels that stood among the data, so that a last row with the same one is data too.
  private final Set<String> keptLabels = new HashSet<>();
  private final long[] recentLines = new long[Totals.RECENT];
  private String doubtfulLabel = "";
  private long rows;
  private int messages;
  private boolean afterSummary;
  private boolean atFoot;
  private boolean inNotes;
  private long dataUpTo;
  private boolean sawSubtotal;
  // Whether rows without labels were searched for statistics, and the line from which they are.
  private boolean searchedTail;
  private long statisticsLine = Long.MAX_VALUE;
  private boolean tailAgrees;
  // How many rows were kept though they have no name, and how many rows there were by the last.
  private long namelessRows;
  private long namelessUpTo;
  // How often the rows were interrupted, and the first line and count of those after the last time.
  private int breaks;
  private long tailLine;
  private long tailRows;

  Footer(TextFile file, TableColumns columns, Kind kind) {
    this.file = file;
    fields = file.fields;
    writer = file.writer;
    layout = file.source.settings.layout();
    hasTotals = kind.hasCoordinates();
    int[] values = columns.chosen().values();
    valueColumns = columns.namesVertices() ? new int[] {values[2]} : values;
    names = new RowNames(file, columns, hasTotals);
    totals = new Totals(hasTotals ? values.length : 0);
    cells = new double[valueColumns.length];
  }

  /** Whether the current row is left out. If so, the dataset of the row above is told. */
  boolean skips() throws IOException {
    boolean apart = file.blanksAbove().count() > 0 || afterSummary;
    if (!apart
        && names.isNumber()
        && fields.startsLikeNumber(valueColumns[valueColumns.length - 1])) {
      doubtfulLabel = "";
      countRow();
      return false;
    }
    return skipsDoubtful(apart);
  }

  private void countRow() {
    recentLines[(int) (rows++ % Totals.RECENT)] = file.line();
    tailRows++;
  }

  // A method of its own, so that the test of a row of bare numbers is small enough to be inlined.
  private boolean skipsDoubtful(boolean apart) throws IOException {
    SummaryLabel summary = names.find();
    boolean usual =
        summary == SummaryLabel.NONE
            && !apart
            && !names.isEmpty()
            && fields.startsLikeNumber(valueColumns[0])
            && fields.startsLikeNumber(valueColumns[valueColumns.length - 1]);
    if (summary != SummaryLabel.NONE
        ? !names.isCategory()
        : apart && rows == 0 && file.source.firstWantedLine() > 1) {
      file.source.requireWhole();
    }
    if (!usual && rows > 0 && (skipsAs(role(summary, afterSummary)) || skipsStatistic())) {
      sawSubtotal |= summary == SummaryLabel.END;
      afterSummary = true;
      file.skipRow();
      return true;
    }
    doubtfulLabel = !usual && hasDoubtfulLabel() ? names.label() : "";
    if (!usual && names.isMissing()) {
      namelessRows++;
      namelessUpTo = rows + 1;
    }
    if (apart && rows > 0) {
      breaks++;
      tailLine = file.line();
      tailRows = 0;
    }
    if (afterSummary) {
      totals.startGroup();
      afterSummary = false;
    }
    countRow();
    return false;
  }

  /** The rows so far that were not left out. */
  long rowCount() {
    return rows;
  }

  /** The current row is the first of a run that belongs to another dataset. */
  void startGroup() {
    if (!layout.seriesInRows()) {
      totals.startGroup();
    }
  }

  /** Takes the numbers of the current row, once its dataset is selected. */
  void add(double[] values) {
    totals.add(values);
    if (!doubtfulLabel.isEmpty()) {
      keptLabels.add(doubtfulLabel);
      writer.warn(
          "%s looks like a row of totals or averages, and was read as data; delete it, or else change its label %s"
              .formatted(place(), Refusal.quote(doubtfulLabel)));
    }
  }

  /** Warns of last rows that may be no data, though nothing says so. */
  void finish() {
    if (!file.source.isWhole()) {
      boolean doubtfulEnd =
          (breaks > 0 && tailRows <= MOST_STATISTICS)
              || (namelessRows > 0 && namelessRows <= MOST_STATISTICS && namelessUpTo == rows)
              || totals.endsFarOut();
      if (file.source.reachesEnd() ? doubtfulEnd : file.blanksAbove().count() > 0) {
        file.source.requireWhole();
      }
      return;
    } else if (!hasTotals || !layout.id().isEmpty() || layout.splitOnBlank()) {
      return;
    }
    if (breaks == 1
        && !sawSubtotal
        && (tailAgrees || (tailRows <= Totals.RECENT && rows > 3 * tailRows))) {
      writer.warn(
          "line %d stands apart below the table, and was read as data; delete it if it is none, or else move it up"
              .formatted(tailLine));
      return;
    }
    for (int back = Totals.RECENT; back > 0; back--) {
      boolean nameless = back == 1 && namelessRows == 1 && namelessUpTo == rows;
      if ((rows - back >= ROWS_TO_SUSPECT && totals.provesRecent(back))
          || (nameless && totals.agreesWithLast())) {
        writer.warn(
            "line %d holds the totals or averages of the rows above it, and was read as data; delete it, or label it Total or Average"
                .formatted(recentLines[(int) ((rows - back) % Totals.RECENT)]));
        return;
      }
    }
  }

  private boolean skipsAs(Role role) throws IOException {
    if (role == Role.DATA || (role != Role.SUMMARY && !reachesFoot())) {
      return false;
    } else if (role == Role.UNCHECKED_SUMMARY) {
      names.find();
      writer.warn(
          "%s was left out for its label %s, though it does not hold the totals or averages of the rows above; delete it, or change the label if it is data"
              .formatted(place(), Refusal.quote(names.label())));
    } else if (role != Role.NOTE) {
      noteSummary();
    } else if (!inNotes) {
      writer.note(Notes.skippedFrom(file.line()));
      inNotes = true;
    }
    return true;
  }

  private void noteSummary() {
    writer.note("%s was left out, as it sums up the rows above it".formatted(place()));
  }

  /** Leaves out a few last rows without labels, if one of them holds the sums or the means. */
  private boolean skipsStatistic() throws IOException {
    boolean opens = file.blanksAbove().count() > 0 || names.isMissing();
    if (opens && !searchedTail && hasTotals && layout.id().isEmpty() && !layout.splitOnBlank()) {
      searchedTail = true;
      searchTail();
    }
    if (file.line() < statisticsLine) {
      return false;
    }
    readCells();
    if (totals.agreesWith(cells)) {
      noteSummary();
    } else {
      writer.warn(
          "%s was left out, as it stands with the totals or averages below the table; delete it, or move it up if it is data"
              .formatted(place()));
    }
    return true;
  }

  private void searchTail() throws IOException {
    List<double[]> tail = new ArrayList<>();
    boolean isShort =
        file.restPasses(
            row -> {
              if (role(names.find(), true) == Role.NOTE) {
                return row < Notes.MAX_ROWS;
              }
              tail.add(cells.clone());
              return row < MOST_STATISTICS
                  && (row == 0 || file.blanksAbove().count() == 0)
                  && (!names.exist() || names.isEmpty());
            });
    if (isShort && breaks == 0 && file.source.isWhole()) {
      statisticsLine = tail.stream().anyMatch(totals::proves) ? file.line() : statisticsLine;
      tailAgrees = tail.stream().anyMatch(totals::suggests);
    }
  }

  private boolean hasDoubtfulLabel() {
    SummaryLabel summary = names.find();
    return (summary == SummaryLabel.CLEAR
            || (summary == SummaryLabel.END && (sawSubtotal || names.isSubtotal(names.label()))))
        && !names.isCategory();
  }

  /** Puts the current row's numbers in {@link #cells}, and returns how many it has. */
  private int readCells() {
    int numbers = 0;
    for (int i = 0; i < cells.length; i++) {
      cells[i] = file.peek(valueColumns[i]);
      numbers += Double.isNaN(cells[i]) ? 0 : 1;
    }
    return numbers;
  }

  private boolean reachesFoot() throws IOException {
    if (!atFoot && file.lines.number() > dataUpTo) {
      atFoot =
          file.restPasses(
              row -> {
                dataUpTo = file.lines.number();
                return row == 0 || (row < Notes.MAX_ROWS && role(names.find(), true) != Role.DATA);
              });
    }
    return atFoot;
  }

  /** The second argument says whether the row above is no data either. */
  private Role role(SummaryLabel summary, boolean continues) {
    int numbers = readCells();
    if (summary != SummaryLabel.NONE && numbers > 0 && !names.isCategory()) {
      Role role = labelledRole(summary, continues);
      if (role != Role.DATA) {
        return role;
      }
    }
    if (numbers < cells.length
        && (Notes.opens(file, numbers > 0)
            || (continues && (numbers == 0 || !layout.seriesInRows()) && Notes.continues(file)))) {
      return Role.NOTE;
    }
    boolean apart =
        continues
            || fields.isEmpty(0)
            || (file.blanksAbove().count() > 0 && !layout.splitOnBlank() && breaks == 0);
    boolean nameless = namelessRows == 0 && names.isMissing();
    return hasTotals && (nameless ? totals.suggests(cells) : apart && totals.proves(cells))
        ? Role.LIKELY_SUMMARY
        : Role.DATA;
  }

  private Role labelledRole(SummaryLabel summary, boolean continues) {
    if (summary == SummaryLabel.END) {
      boolean agrees =
          (sawSubtotal || names.isSubtotal(names.label()))
              ? (totals.agreesWith(cells) || totals.repeatsLoneRow(cells))
              : totals.suggests(cells);
      return agrees ? Role.SUMMARY : Role.DATA;
    } else if (summary == SummaryLabel.CLEAR ? totals.agreesWith(cells) : totals.proves(cells)) {
      return Role.SUMMARY;
    } else if (summary == SummaryLabel.START || keptLabels.contains(names.label())) {
      return Role.DATA;
    } else if (continues || (summary == SummaryLabel.POSSIBLE && totals.isExtremeOrCount(cells))) {
      return Role.LIKELY_SUMMARY;
    }
    return summary == SummaryLabel.CLEAR ? Role.UNCHECKED_SUMMARY : Role.DATA;
  }

  /** Names the current row in a message. */
  String place() {
    return messages++ < MAX_MESSAGES ? "line " + file.line() : "a further line";
  }
}
