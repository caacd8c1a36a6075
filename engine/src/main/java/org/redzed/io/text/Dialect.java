package org.redzed.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.io.Lines;
import org.redzed.io.Refusal;
import org.redzed.settings.Settings;
import org.redzed.settings.Syntax;

/**
 * How a text file separates and spells its values.
 *
 * @param delimiter see {@link Fields}
 * @param style how numbers are spelled
 * @param sample the first rows that are neither blank nor comments
 * @param doubts warnings about the style
 * @param mayGroupLater whether a point in a later row may mark thousands
 */
@Internal
public record Dialect(
    byte delimiter,
    NumberStyle style,
    List<SampleRow> sample,
    List<String> doubts,
    boolean mayGroupLater) {
  private static final int SAMPLE_ROWS = 60;
  private static final int FEWEST_SAMPLE_ROWS = 8;
  private static final int SAMPLE_CELLS = 2000;
  private static final int SAMPLE_BYTES = 1 << 22;
  private static final String DELIMITERS = "\t;,| ";
  private static final Pattern DECLARATION = Pattern.compile("\"?sep=([,;|\t: ])\"?");
  // Several numbers in one cell: the mark of a wrong delimiter.
  private static final Pattern RUN_TOGETHER =
      Pattern.compile("(?=.*\\d)(?=.*[ \t,;|])[-+.\\deE \t,;|]++");

  /** Looks at the first lines, and leaves them to be read again. */
  static Dialect detect(Lines lines, Settings settings, Budget budget) throws IOException {
    Syntax syntax = settings.syntax();
    Character declared = takeDeclaration(lines);
    Character given = syntax.delimiter() != null ? syntax.delimiter() : declared;
    String candidates = given != null ? given.toString() : DELIMITERS;
    if (given == null && Objects.equals(syntax.decimal(), ',')) {
      candidates = "\t;| ,";
    }
    boolean labelled = !settings.layout().labels().isEmpty();
    Map<Byte, List<SampleRow>> samples = new LinkedHashMap<>();
    for (byte candidate : present(lines, candidates)) {
      List<SampleRow> rows = sample(lines, candidate, labelled, budget);
      samples.put(candidate, rows);
      // Every row but a header is clean, so no later candidate can do better.
      if (rows.size() > 2 && cleanRows(candidate, rows) >= rows.size() - 1) {
        break;
      }
    }
    byte delimiter = choose(samples);
    List<SampleRow> sample = Objects.requireNonNull(samples.get(delimiter));
    if (given == null && syntax.decimal() == null && delimiter == ',') {
      refuseSplitDecimals(sample);
    }
    if (syntax.decimal() != null) {
      NumberStyle style = syntax.decimal() == ',' ? NumberStyle.COMMA : NumberStyle.POINT;
      return new Dialect(delimiter, style, sample, List.of(), false);
    }
    DecimalMark mark = new DecimalMark(sample, delimiter);
    return new Dialect(
        delimiter, mark.style(), sample, Stream.ofNullable(mark.doubt()).toList(), mark.isOpen());
  }

  public List<SampleRow> sampleFrom(long line) {
    return sample.stream().filter(row -> row.line() >= line).toList();
  }

  /** Consumes a first line such as {@code sep=;}, which spreadsheets write. */
  private static @Nullable Character takeDeclaration(Lines lines) throws IOException {
    lines.keep();
    Matcher declaration =
        DECLARATION.matcher(lines.next() && lines.end() - lines.start() < 10 ? lines.text() : "");
    lines.rewind();
    return declaration.matches() && lines.next() ? declaration.group(1).charAt(0) : null;
  }

  /** The candidates that occur at all, and blanks, which also stand for a single column. */
  private static List<Byte> present(Lines lines, String candidates) throws IOException {
    boolean[] seen = new boolean[256];
    seen[Fields.BLANKS] = true;
    lines.keep();
    for (int rows = 0; rows < SAMPLE_ROWS && lines.keptBytes() < SAMPLE_BYTES && lines.next(); ) {
      for (int at = lines.start(); at < lines.end(); at++) {
        seen[lines.bytes()[at] & 0xff] = true;
      }
      rows += lines.end() > lines.start() && !Comments.isMarked(lines) ? 1 : 0;
    }
    lines.rewind();
    return candidates
        .chars()
        .filter(c -> seen[c] || candidates.length() == 1)
        .mapToObj(c -> (byte) c)
        .toList();
  }

  private static List<SampleRow> sample(
      Lines lines, byte delimiter, boolean labelled, Budget budget) throws IOException {
    Fields fields = new Fields(lines, delimiter, budget);
    List<SampleRow> rows = new ArrayList<>();
    int cells = 0;
    lines.keep();
    while (rows.size() < (cells < SAMPLE_CELLS ? SAMPLE_ROWS : FEWEST_SAMPLE_ROWS)
        && (rows.size() < 3 || lines.keptBytes() < SAMPLE_BYTES)
        && lines.next()) {
      if (!Comments.isMarked(lines) || (labelled && Comments.mayBeLabel(lines))) {
        fields.split();
        if (fields.filledCount() > 0) {
          rows.add(SampleRow.of(fields, lines.number()));
          cells += fields.count();
        }
      }
    }
    lines.rewind();
    fields.release();
    return rows;
  }

  /** The first candidate that splits at least half as many rows cleanly as the best one does. */
  private static byte choose(Map<Byte, List<SampleRow>> samples) {
    Map<Byte, Long> scores = new LinkedHashMap<>();
    samples.forEach((delimiter, rows) -> scores.put(delimiter, cleanRows(delimiter, rows)));
    if (Collections.max(scores.values()) == 0) {
      samples.forEach(
          (delimiter, rows) ->
              scores.put(delimiter, rows.stream().filter(row -> row.width() > 1).count()));
    }
    long best = Collections.max(scores.values());
    return scores.entrySet().stream()
        .filter(score -> 2 * score.getValue() >= best)
        .findFirst()
        .orElseThrow()
        .getKey();
  }

  private static long cleanRows(byte delimiter, List<SampleRow> rows) {
    return rows.stream()
        .filter(row -> row.hasNumber() && (delimiter == Fields.BLANKS || row.fieldCount() > 1))
        .filter(row -> IntStream.range(0, row.cells().size()).noneMatch(i -> isRunTogether(row, i)))
        .count();
  }

  private static boolean isRunTogether(SampleRow row, int column) {
    return row.type(column) != CellType.NUMBER && RUN_TOGETHER.matcher(row.cell(column)).matches();
  }

  /** One column with decimal commas looks like two columns of whole numbers. */
  private static void refuseSplitDecimals(List<SampleRow> sample) {
    List<SampleRow> rows = sample.stream().dropWhile(SampleRow::isWords).toList();
    int words = sample.size() - rows.size();
    boolean splittable =
        !rows.isEmpty()
            && rows.stream()
                .allMatch(
                    row ->
                        row.fieldCount() <= 2
                            && row.cell(0).matches("-?\\d+")
                            && row.cell(1).matches("\\d*"));
    if (!splittable || (words > 0 && sample.get(words - 1).fieldCount() > 1)) {
      return;
    }
    SampleRow above = words == 0 ? null : sample.get(words - 1);
    boolean oneName = above != null && above.line() + 1 == rows.get(0).line();
    if (oneName || rows.stream().anyMatch(row -> row.cell(1).matches("0\\d+"))) {
      throw new Refusal(
          rows.get(0).line(),
          "this may be one column with decimal commas, or two columns; pass --decimal , or --delimiter ,");
    }
  }
}
