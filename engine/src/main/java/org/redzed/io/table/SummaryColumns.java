package org.redzed.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.redzed.io.Refusal;
import org.redzed.io.text.TextFile;

/**
 * The columns that sum up others, as a pivot table's Grand Total does.
 *
 * @param proven those whose names say so, and whose first cells agree
 * @param notes tell that those were left out
 * @param doubts about those that only have such a name
 */
record SummaryColumns(List<Integer> proven, List<String> notes, List<String> doubts) {
  static final SummaryColumns NONE = new SummaryColumns(List.of(), List.of(), List.of());

  // A table with more such names holds statistics as its data.
  private static final int MOST_CHECKED = 64;

  /** Takes the columns that would be the values, and the names of all. */
  static SummaryColumns find(TextFile file, TableHead head, int[] values, List<String> names)
      throws IOException {
    int[] named = Arrays.stream(values).filter(i -> isSummary(names.get(i))).toArray();
    if (named.length == 0 || named.length > MOST_CHECKED) {
      return NONE;
    }
    int[] plain =
        Arrays.stream(values)
            .filter(i -> !isSummary(names.get(i)))
            .filter(i -> SummaryLabel.of(names.get(i)) != SummaryLabel.POSSIBLE)
            .toArray();
    SummaryColumns found =
        new SummaryColumns(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (int column : named) {
      String name = names.get(column);
      if (sumsUp(file, head, column, nearestFirst(plain, column))) {
        found.proven.add(column);
        found.notes.add(
            "column %s was left out, as it sums up other columns".formatted(Refusal.quote(name)));
      } else if (plain.length > 1
          && (file.source.settings.layout().seriesInRows()
              || name.toLowerCase(Locale.ROOT).startsWith("grand"))) {
        found.doubts.add(
            "column %s was read as data, but its name says that it sums up others; name the values with --columns"
                .formatted(Refusal.quote(name)));
      }
    }
    return found;
  }

  private static boolean isSummary(String name) {
    return SummaryLabel.of(name) == SummaryLabel.CLEAR || SummaryLabel.groupOf(name) != null;
  }

  /** Those to its left, backwards, and then those to its right. */
  private static int[] nearestFirst(int[] plain, int column) {
    return IntStream.concat(
            IntStream.range(0, plain.length)
                .map(i -> plain[plain.length - 1 - i])
                .filter(i -> i < column),
            Arrays.stream(plain).filter(i -> i > column))
        .toArray();
  }

  /** Whether it holds the sum or the mean of the first two or more parts, in nearly all rows. */
  private static boolean sumsUp(TextFile file, TableHead head, int column, int[] parts)
      throws IOException {
    int[] agreeing = new int[parts.length];
    int[] rows = {0};
    file.lookAhead(
        head.firstDataLine(),
        row -> {
          double total = file.peek(column);
          // A row of zeros would agree with anything.
          if (Double.isFinite(total) && total != 0) {
            rows[0]++;
            countAgreement(file, total, parts, agreeing);
          }
          return row < TextFile.ROWS_SURVEYED;
        });
    return Arrays.stream(agreeing).skip(1).anyMatch(count -> 4 * count > 3 * rows[0]);
  }

  private static void countAgreement(TextFile file, double total, int[] parts, int[] agreeing) {
    double slack = Totals.slackOf(total);
    double rounding = 0;
    double sum = 0;
    int count = 0;
    for (int i = 0; i < parts.length; i++) {
      double part = file.peek(parts[i]);
      if (Double.isFinite(part)) {
        sum += part;
        count++;
        rounding += part == Math.rint(part) ? 0 : Totals.slackOf(part);
      }
      boolean agrees =
          Math.abs(total - sum) <= slack + rounding
              || Math.abs(total * count - sum) <= slack * count + rounding;
      agreeing[i] += count > 0 && agrees ? 1 : 0;
    }
  }
}
