package org.redzed.io.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.redzed.io.text.Comments;
import org.redzed.io.text.Fields;
import org.redzed.io.text.TextFile;
import org.redzed.io.time.Dates;

/** Tells a comment in a table from a row whose label starts like one, as "# of rooms" does. */
final class MarkedRows {
  private static final String NOTE =
      "a line that starts like a comment was read as a row, as it has a label and all the numbers; delete it if it is none";

  // These are how labels start, whatever the other labels are like.
  private static final Pattern PHRASE = Pattern.compile("#\\s*of\\b|% \\p{L}{2}");
  private static final Pattern GLUED_WORD = Pattern.compile("#+\\p{L}");

  private final TextFile file;
  private final TableHead head;
  private final TableColumns columns;
  private final Set<String> labelShapes;

  private MarkedRows(TextFile file, TableHead head, TableColumns columns) {
    this.file = file;
    this.head = head;
    this.columns = columns;
    labelShapes =
        file.dialect.sampleFrom(head.firstDataLine()).stream()
            .map(row -> row.cell(0))
            .filter(label -> !label.isEmpty() && Comments.withoutMark(label).equals(label))
            .map(MarkedRows::shapeOf)
            .collect(Collectors.toSet());
  }

  /**
   * Has the file yield such rows, if its first column holds labels.
   *
   * @param warnings takes the doubt about one above the first row of a table without a header
   */
  static MarkedRows admit(
      TextFile file, TableHead head, TableColumns columns, List<String> warnings)
      throws IOException {
    MarkedRows rows = new MarkedRows(file, head, columns);
    if (!columns.holdsText(0) && !columns.chosen().isTag(0)) {
      file.takeMarkedRows(Long.MAX_VALUE, () -> false);
      return rows;
    }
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
    return rows;
  }

  /** Tells of the current row, which is marked. It is in doubt if the mark seems to be added. */
  void report(Supplier<String> place) {
    if (!labelShapes.isEmpty() && seemsCommentedOut(file.fields.text(0))) {
      file.writer.warn(
          "%s was read as a row, but may have been commented out; delete it, or else put its label in quotes"
              .formatted(place.get()));
    } else if (!Comments.mayBeLabel(file.lines)) {
      file.writer.note(NOTE);
    }
  }

  private boolean seemsCommentedOut(String label) {
    return !PHRASE.matcher(label).lookingAt()
        && (GLUED_WORD.matcher(label).lookingAt()
            || labelShapes.contains(shapeOf(Comments.withoutMark(label))));
  }

  /** The same for labels that differ only in their words and numbers, as site_1 and well_20 do. */
  private static String shapeOf(String label) {
    StringBuilder shape = new StringBuilder();
    for (int i = 0; i < label.length(); i++) {
      char each = label.charAt(i);
      char sort = Character.isLetter(each) ? 'a' : Character.isDigit(each) ? '0' : each;
      if (shape.isEmpty() || shape.charAt(shape.length() - 1) != sort) {
        shape.append(sort);
      }
    }
    return shape.toString();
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
