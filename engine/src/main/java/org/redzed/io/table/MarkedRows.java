package org.redzed.io.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.redzed.io.text.Comments;
import org.redzed.io.text.Fields;
import org.redzed.io.text.TextFile;
import org.redzed.io.time.Dates;

/** Tells a comment in a table from a row whose label starts like one, as "# of rooms" does. */
final class MarkedRows {
  static final String NOTE =
      "a line that starts like a comment was read as a row, as it has a label and all the numbers; delete it if it is none";

  private final TextFile file;
  private final TableHead head;
  private final TableColumns columns;

  private MarkedRows(TextFile file, TableHead head, TableColumns columns) {
    this.file = file;
    this.head = head;
    this.columns = columns;
  }

  /**
   * Has the file yield such rows, if its first column holds labels.
   *
   * @param warnings takes the doubt about one above the first row of a table without a header
   */
  static void admit(TextFile file, TableHead head, TableColumns columns, List<String> warnings)
      throws IOException {
    if (!columns.holdsText(0) && !columns.chosen().isTag(0)) {
      file.takeMarkedRows(Long.MAX_VALUE, () -> false);
      return;
    }
    MarkedRows rows = new MarkedRows(file, head, columns);
    if (head.headerLine() == 0) {
      file.takeMarkedRows(1, rows::isRow);
      file.lookAhead(
          head.firstDataLine(),
          row -> {
            if (file.lines.number() < head.firstDataLine()) {
              warnings.add(
                  "line %d was skipped as a comment, but has the fields of a row; if it is one, put its label in quotes"
                      .formatted(file.lines.number()));
            }
            return false;
          });
    }
    long first = head.headerLine() == 0 ? head.firstDataLine() : head.headerLine() + 1;
    file.takeMarkedRows(Math.max(first, file.source.firstWantedLine()), rows::isRow);
  }

  private boolean isRow() {
    Fields fields = file.fields;
    if (fields.count() < Math.max(2, columns.fewestFields())) {
      return false;
    } else if (Comments.mayBeLabel(file.lines) && file.lines.number() >= head.firstDataLine()) {
      return true;
    }
    // A date after the mark is a row that someone has commented out.
    String label = Comments.withoutMark(fields.text(0));
    int[] numbers =
        Arrays.stream(columns.chosen().values()).filter(i -> !columns.holdsText(i)).toArray();
    return columns.holdsText(0)
        && fields.filledCount() <= columns.names().size()
        && !Dates.looksLikeOne(label)
        && Arrays.stream(columns.chosen().order()).noneMatch(column -> column == 0)
        && Arrays.stream(numbers).noneMatch(i -> fields.isSpoiled(i, file.peek(i)))
        && Arrays.stream(numbers).anyMatch(i -> !Double.isNaN(file.peek(i)));
  }
}
