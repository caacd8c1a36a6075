package org.redzed.io.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.redzed.io.Refusal;
import org.redzed.io.text.Fields;
import org.redzed.io.text.Notes;
import org.redzed.io.text.SampleRow;
import org.redzed.io.text.TextFile;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Kind;
import org.redzed.settings.Layout;

/**
 * Finds the rows of a table that are no data: totals, averages and notes. It leaves out those that
 * say so or that the sums prove, and warns of those that it is unsure of.
 */
final class Footer {
  private static final int LABEL_COLUMNS = 3;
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

  private final TextFile file;
  private final Fields fields;
  private final FragmentWriter writer;
  private final Layout layout;
  private final boolean hasTotals;
  private final int[] valueColumns;
  private final int[] labelColumns;
  private final Totals totals;
  private final double[] cells;
  // Labels that stood among the data, so that a last row with the same one is data too.
  private final Set<String> keptLabels = new HashSet<>();
  private final long[] recentLines = new long[Totals.RECENT];
  private String label = "";
  private String doubtfulLabel = "";
  private long rows;
  private int messages;
  private boolean afterSummary;
  private boolean atFoot;
  private boolean inNotes;
  private long dataUpTo;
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
    labelColumns =
        IntStream.range(0, hasTotals ? columns.names().size() : 0)
            .filter(column -> column == 0 || columns.holdsText(column))
            .filter(column -> Arrays.stream(columns.chosen().id()).noneMatch(id -> id == column))
            .limit(LABEL_COLUMNS)
            .toArray();
    totals = new Totals(hasTotals ? values.length : 0);
    cells = new double[valueColumns.length];
  }

  /** Whether the current row is left out. If so, the dataset of the row above is told. */
  boolean skips() throws IOException {
    SummaryLabel summary = findLabel();
    boolean apart = file.blanksAbove().count() > 0 || afterSummary;
    boolean usual =
        summary == SummaryLabel.NONE
            && !apart
            && !fields.isEmpty(0)
            && fields.startsLikeNumber(valueColumns[0])
            && fields.startsLikeNumber(valueColumns[valueColumns.length - 1]);
    if (summary != SummaryLabel.NONE
        ? !isCategory()
        : apart && rows == 0 && file.source.firstWantedLine() > 1) {
      file.source.requireWhole();
    }
    if (!usual && rows > 0 && skipsAs(role(summary, afterSummary))) {
      afterSummary = true;
      file.skipRow();
      return true;
    }
    doubtfulLabel = !usual && findLabel() == SummaryLabel.CLEAR && !isCategory() ? label : "";
    if (apart && rows > 0) {
      breaks++;
      tailLine = file.line();
      tailRows = 0;
    }
    if (afterSummary) {
      totals.startGroup();
      afterSummary = false;
    }
    recentLines[(int) (rows++ % Totals.RECENT)] = file.line();
    tailRows++;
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
      boolean doubtfulEnd = (breaks > 0 && tailRows <= Totals.RECENT) || totals.endsFarOut();
      if (file.source.reachesEnd() ? doubtfulEnd : file.blanksAbove().count() > 0) {
        file.source.requireWhole();
      }
      return;
    } else if (!hasTotals || !layout.id().isEmpty() || layout.splitOnBlank()) {
      return;
    }
    if (breaks == 1 && tailRows <= Totals.RECENT && rows > 3 * tailRows) {
      writer.warn(
          "line %d stands apart below the table, and was read as data; delete it if it is none, or else move it up"
              .formatted(tailLine));
      return;
    }
    for (int back = Totals.RECENT; back > 0; back--) {
      if (rows - back >= ROWS_TO_SUSPECT && totals.provesRecent(back)) {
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
      findLabel();
      writer.warn(
          "%s was left out for its label %s, though it does not hold the totals or averages of the rows above; delete it, or change the label if it is data"
              .formatted(place(), Refusal.quote(label)));
    } else if (role != Role.NOTE) {
      writer.note("%s was left out, as it sums up the rows above it".formatted(place()));
    } else if (!inNotes) {
      writer.note(Notes.skippedFrom(file.line()));
      inNotes = true;
    }
    return true;
  }

  private boolean reachesFoot() throws IOException {
    if (!atFoot && file.lines.number() > dataUpTo) {
      atFoot =
          file.restPasses(
              row -> {
                dataUpTo = file.lines.number();
                return row == 0 || (row < Notes.MAX_ROWS && role(findLabel(), true) != Role.DATA);
              });
    }
    return atFoot;
  }

  /** The second argument says whether the row above is no data either. */
  private Role role(SummaryLabel summary, boolean continues) {
    int numbers = 0;
    for (int i = 0; i < cells.length; i++) {
      cells[i] = file.peek(valueColumns[i]);
      numbers += Double.isNaN(cells[i]) ? 0 : 1;
    }
    if (summary != SummaryLabel.NONE && numbers > 0 && !isCategory()) {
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
    return hasTotals && apart && totals.proves(cells) ? Role.LIKELY_SUMMARY : Role.DATA;
  }

  private Role labelledRole(SummaryLabel summary, boolean continues) {
    if (summary == SummaryLabel.CLEAR ? totals.agreesWith(cells) : totals.proves(cells)) {
      return Role.SUMMARY;
    } else if (summary == SummaryLabel.START || keptLabels.contains(label)) {
      return Role.DATA;
    } else if (continues || (summary == SummaryLabel.POSSIBLE && totals.isExtremeOrCount(cells))) {
      return Role.LIKELY_SUMMARY;
    }
    return summary == SummaryLabel.CLEAR ? Role.UNCHECKED_SUMMARY : Role.DATA;
  }

  /** The surest of the current row's labels, whose text is put in {@link #label}. */
  private SummaryLabel findLabel() {
    SummaryLabel surest = SummaryLabel.NONE;
    for (int column : labelColumns) {
      SummaryLabel found = SummaryLabel.of(fields, column);
      if (found.compareTo(surest) > 0) {
        surest = found;
        label = fields.text(column);
      }
    }
    return surest;
  }

  /** Whether the label is one of the data's own, as "mean" is in a column of statistics. */
  private boolean isCategory() {
    List<SampleRow> sample = file.dialect.sample();
    long uses = sample.stream().filter(row -> row.cells().contains(label)).count();
    return uses > 2 && (SummaryLabel.isSum(label) ? 2 : 4) * uses >= sample.size();
  }

  private String place() {
    return messages++ < MAX_MESSAGES ? "line " + file.line() : "a further line";
  }
}
