package org.redzed.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.redzed.io.Lines;
import org.redzed.io.Refusal;
import org.redzed.io.Source;

/** Delimited text whose dialect is known: a cursor over its rows. */
final class TextFile {
  static final int ROWS_SURVEYED = 100;

  private static final int MAX_LOOK_AHEAD_BYTES = 16 << 20;

  final Source source;
  final Lines lines;
  final Dialect dialect;
  final Fields fields;
  private boolean labelsMayLookLikeComments;
  private int labelledWidth;
  private boolean afterBlank;
  private int blocks;

  TextFile(Source source) throws IOException {
    this.source = source;
    lines = source.lines();
    dialect = Dialect.detect(lines, source.settings, source.budget);
    fields = new Fields(lines, dialect.delimiter(), source.budget);
    if (dialect.sample().stream().noneMatch(SampleRow::hasNumber)) {
      throw withoutNumbers(dialect.sample());
    }
  }

  /** From now on a line that starts like {@code #12} and has this many fields is a row. */
  void expectLabelsFirst(int width) {
    labelsMayLookLikeComments = true;
    labelledWidth = width;
  }

  /** Moves to the next row at or after a line, past comments and blank lines. */
  boolean nextRow(long firstLine) throws IOException {
    afterBlank = false;
    while (lines.next()) {
      boolean marked = Comments.isMarked(lines);
      if (lines.number() < firstLine
          || (marked && !(labelsMayLookLikeComments && Comments.mayBeLabel(lines)))) {
        continue;
      }
      fields.split();
      if (fields.isUnclosed()) {
        throw lines.refusal(
            "a quote is opened and not closed; close it, or double it inside quotes");
      }
      // pandas writes a lone missing value as a pair of quotes.
      if (fields.filledCount() == 0 && !(fields.count() == 1 && fields.isQuoted(0))) {
        afterBlank = true;
      } else if (!marked || fields.count() >= labelledWidth) {
        return true;
      }
    }
    return false;
  }

  /**
   * Shows rows from a line on to a visitor, with their count, while it wants more; then rewinds.
   */
  void lookAhead(long firstLine, IntPredicate visitor) throws IOException {
    lines.keep();
    long room = Math.min(MAX_LOOK_AHEAD_BYTES, source.budget.available() / 4);
    int row = 0;
    while ((row < 2 || lines.keptBytes() < room) && nextRow(firstLine) && visitor.test(row)) {
      row++;
    }
    lines.rewind();
  }

  /** The fields of one of the first lines, with a comment's mark taken off; then rewinds. */
  List<String> namesAt(long line) throws IOException {
    lines.keep();
    boolean found = false;
    while (!found && lines.next()) {
      found = lines.number() == line;
    }
    List<String> names = new ArrayList<>();
    if (found) {
      fields.split();
      IntStream.range(0, fields.filledCount()).mapToObj(fields::text).forEach(names::add);
    }
    if (found && Comments.isMarked(lines) && !names.isEmpty()) {
      names.set(0, names.get(0).replaceFirst("^[#%/]+\\s*", ""));
      names.removeIf(name -> name.isEmpty() && dialect.delimiter() == Fields.BLANKS);
    }
    lines.rewind();
    return names;
  }

  /**
   * Without --id: starts a dataset at the first row, and after blank lines if they part them.
   * Returns whether it did.
   */
  boolean enterBlock() {
    boolean splits = source.settings.layout().splitOnBlank();
    boolean starts = blocks == 0 || (splits && afterBlank);
    if (starts) {
      source.begin(splits ? blocks : Source.ONLY);
      blocks++;
    }
    return starts;
  }

  /** The fault of a field of the current row that is neither a number nor missing. */
  String notANumber(int field, String otherRemedy) {
    String text = fields.text(field);
    boolean otherStyle = CellType.of(text) == CellType.NUMBER;
    return fields.notANumber(
        field,
        otherStyle
            ? "give the file one decimal mark, and name it with --decimal"
            : "correct it" + otherRemedy);
  }

  private static Refusal withoutNumbers(List<SampleRow> sample) {
    if (sample.size() <= 1) {
      return Refusal.ofNoRows(
          "the dataset is empty: the file has no rows of numbers; give it some, or leave it out");
    }
    SampleRow row = sample.get(1);
    return new Refusal(
        row.line(),
        "found no numbers, but text such as %s; check --format, --delimiter and --encoding"
            .formatted(Refusal.quote(row.cell(0))));
  }
}
