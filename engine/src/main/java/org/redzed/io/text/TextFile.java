package org.redzed.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.io.Lines;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Kind;

/** Delimited text whose dialect is known: a cursor over its rows. */
@Internal
public final class TextFile {
  public static final int ROWS_SURVEYED = 100;

  private static final int MAX_LOOK_AHEAD_BYTES = 16 << 20;

  public final Source source;
  public final FragmentWriter writer;
  public final Lines lines;
  public final Dialect dialect;
  public final Fields fields;
  private final NumberStyle style;
  private @Nullable BooleanSupplier isMarkedRow;
  private long firstMarkedLine;
  private boolean marked;
  private BlankLines blanks = BlankLines.NONE;
  private boolean skipped;
  private boolean watchesPoints;
  private int blocks;

  /**
   * The blank lines between a row and the one before.
   *
   * @param first the number of the first of them
   * @param hasCells whether one of them is a row of empty cells, such as {@code ;;}
   */
  @Internal
  public record BlankLines(long first, int count, boolean hasCells) {
    static final BlankLines NONE = new BlankLines(0, 0, false);
  }

  public TextFile(Source source, Kind kind) throws IOException {
    this.source = source;
    writer = source.open(kind, "line");
    lines = source.lines();
    dialect = Dialect.detect(lines, source.settings, source.budget);
    fields = new Fields(lines, dialect.delimiter(), source.budget);
    style = dialect.style();
    watchesPoints = dialect.mayGroupLater();
    if (dialect.sample().stream().noneMatch(SampleRow::hasNumber)) {
      throw withoutNumbers(dialect.sample());
    }
  }

  /** From a line on, one that starts like a comment is a row if a test of its fields says so. */
  public void takeMarkedRows(long firstLine, BooleanSupplier test) {
    firstMarkedLine = firstLine;
    isMarkedRow = test;
  }

  /**
   * Moves to the next row, past comments and blank lines.
   *
   * @param firstLine lines before it are passed over, but for those of {@link #takeMarkedRows}
   */
  public boolean nextRow(long firstLine) throws IOException {
    blanks = skipped ? blanks : BlankLines.NONE;
    skipped = false;
    while (lines.next()) {
      marked = Comments.isMarked(lines);
      if (marked ? !splitsAsRow() : lines.number() < firstLine) {
        continue;
      } else if (!marked) {
        fields.split();
      }
      if (fields.isUnclosed()) {
        throw lines.refusal(
            "a quote is opened and not closed; close it, or double it inside quotes");
      }
      // pandas writes a lone missing value as a pair of quotes.
      if (fields.filledCount() > 0 || (fields.count() == 1 && fields.isQuoted(0))) {
        return true;
      }
      blanks =
          new BlankLines(
              blanks.count() == 0 ? lines.number() : blanks.first(),
              blanks.count() + 1,
              blanks.hasCells() || fields.count() > 1);
    }
    return false;
  }

  /** The current row is no data, so the blank lines above it count for the next. */
  public void skipRow() {
    skipped = true;
  }

  public BlankLines blanksAbove() {
    return blanks;
  }

  /** Whether the current row starts like a comment. */
  public boolean isMarked() {
    return marked;
  }

  /** The current row's line in the whole file. */
  public long line() {
    return source.lineInFile(lines.number());
  }

  /** A field of the current row; NaN if it is no number. */
  public double peek(int field) {
    return fields.number(field, style);
  }

  /** As {@link #peek}, for the selected dataset, which is warned of a point that may group. */
  public double read(int field) {
    double value = fields.number(field, style);
    if (watchesPoints && Math.abs(value - Math.rint(value)) > 0) {
      watchesPoints = DecimalMark.doubtOf(fields.text(field)) != null;
      if (watchesPoints) {
        writer.warn(
            "a point before three digits, below rows of whole numbers, was read as a decimal mark; pass --decimal , if it marks thousands, or else --decimal .");
      }
    }
    return value;
  }

  /**
   * Shows rows from a line on to a visitor, with their count, while it wants more; then rewinds.
   *
   * @return whether it wanted more when the rows ended
   */
  public boolean lookAhead(long firstLine, IntPredicate visitor) throws IOException {
    lines.keep();
    long room = Math.min(MAX_LOOK_AHEAD_BYTES, source.budget.available() / 4);
    boolean wanted = true;
    for (int row = 0; wanted && nextRow(firstLine); row++) {
      wanted = visitor.test(row) && (row == 0 || lines.keptBytes() < room);
    }
    lines.rewind();
    return wanted;
  }

  /** Whether this row and all the file's later ones pass a test. The cursor stays. */
  public boolean restPasses(IntPredicate test) throws IOException {
    BlankLines above = blanks;
    lines.unread();
    boolean passes = lookAhead(0, test);
    nextRow(0);
    blanks = above;
    return passes && source.reachesEnd();
  }

  /** The fields of one of the first lines, with a comment's mark taken off; then rewinds. */
  public List<String> namesAt(long line) throws IOException {
    lines.keep();
    boolean reached = false;
    while (!reached && lines.next()) {
      reached = lines.number() >= line;
    }
    boolean found = reached && lines.number() == line;
    List<String> names = new ArrayList<>();
    if (found) {
      fields.split();
      IntStream.range(0, fields.filledCount()).mapToObj(fields::text).forEach(names::add);
    }
    if (found && Comments.isMarked(lines) && !names.isEmpty()) {
      names.set(0, Comments.withoutMark(names.get(0)));
      names.removeIf(name -> name.isEmpty() && dialect.delimiter() == Fields.BLANKS);
    }
    lines.rewind();
    return names;
  }

  /**
   * Without --id: starts a dataset at the first row, and after blank lines if they part them.
   * Returns whether it did.
   */
  public boolean enterBlock() {
    boolean splits = source.settings.layout().splitOnBlank();
    boolean starts = blocks == 0 || (splits && blanks.count() > 0);
    if (starts) {
      source.begin(splits ? blocks : Source.ONLY);
      blocks++;
    }
    return starts;
  }

  /** The fault of a field of the current row that is neither a number nor missing. */
  public String notANumber(int field, String otherRemedy) {
    String text = fields.text(field);
    boolean otherStyle = CellType.of(text) == CellType.NUMBER;
    return fields.notANumber(
        field,
        otherStyle
            ? "give the file one decimal mark, and name it with --decimal"
            : "correct it" + otherRemedy);
  }

  /** The fault of a first line that counts the rows wrongly. */
  public static String wrongCount(long given, long read) {
    return "it gives %d as the number of rows, but %d follow; look for lost rows, or delete this line"
        .formatted(given, read);
  }

  private boolean splitsAsRow() throws IOException {
    if (isMarkedRow == null || lines.number() < firstMarkedLine) {
      return false;
    }
    // A stray quote in a comment must not take in the rows below it.
    fields.splitWithinLine();
    return !fields.isUnclosed() && isMarkedRow.getAsBoolean();
  }

  private Refusal withoutNumbers(List<SampleRow> sample) throws IOException {
    if (sample.size() <= 1) {
      boolean labels = false;
      while (!labels && lines.next()) {
        labels = Comments.mayBeLabel(lines);
      }
      return Refusal.ofNoRows(
          "the dataset is empty: the file has no rows of numbers; give it some, or leave it out"
              + (labels
                  ? ". If its comments are rows, name their labels' column with --keep"
                  : ""));
    }
    SampleRow row = sample.get(1);
    return new Refusal(
        row.line(),
        "found no numbers, but text such as %s; check --format, --delimiter and --encoding"
            .formatted(Refusal.quote(row.cell(0))));
  }
}
