package org.redzed.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.redzed.io.text.Fields;
import org.redzed.io.text.SampleRow;
import org.redzed.io.text.TextFile;

/** The cells that name a table's current row, and whether they call it a summary. */
final class RowNames {
  /** The most rows of statistics that are expected below a table. */
  static final int MOST_STATISTICS = 6;

  private static final int LABEL_COLUMNS = 3;

  private final Fields fields;
  private final List<SampleRow> sample;
  private final int[] labelColumns;
  // The column that names the rows, or else the first.
  private final int nameColumn;
  private final boolean hasNames;
  // Labels are searched for an ending such as "Total" only if one of the first has it.
  private final boolean hasSubtotals;
  private final boolean isBare;
  private String label = "";

  RowNames(TextFile file, TableColumns columns, boolean hasTotals) {
    fields = file.fields;
    sample = file.dialect.sample();
    int[] ids = columns.chosen().id();
    labelColumns =
        IntStream.range(0, hasTotals ? columns.names().size() : 0)
            .filter(column -> column == 0 || columns.holdsText(column))
            .filter(column -> Arrays.stream(ids).noneMatch(id -> id == column))
            .limit(LABEL_COLUMNS)
            .toArray();
    boolean startsWithValue = Arrays.stream(columns.chosen().values()).anyMatch(i -> i == 0);
    nameColumn =
        Arrays.stream(labelColumns)
            .filter(column -> startsWithValue && columns.holdsText(column))
            .filter(this::isMostlyFilled)
            .findFirst()
            .orElse(0);
    hasNames = !startsWithValue || nameColumn > 0;
    hasSubtotals =
        IntStream.concat(Arrays.stream(labelColumns), Arrays.stream(ids))
            .anyMatch(i -> sample.stream().anyMatch(row -> isOfGroup(row.cell(i))));
    isBare =
        !hasNames && !hasSubtotals && labelColumns.length <= 1 && columns.chosen().values()[0] == 0;
  }

  /** Whether the only cell that could name the row is its first value, and holds a number. */
  boolean isNumber() {
    return isBare && fields.startsLikeNumber(0);
  }

  /** Whether the table's rows have names. */
  boolean exist() {
    return hasNames;
  }

  /** Whether the row's name is empty, or its first cell where rows have no names. */
  boolean isEmpty() {
    return fields.isEmpty(nameColumn);
  }

  /** Whether the row lacks the name that others have. */
  boolean isMissing() {
    return hasNames && isEmpty();
  }

  /** The surest of the row's labels, whose text becomes {@link #label}. */
  SummaryLabel find() {
    SummaryLabel surest = SummaryLabel.NONE;
    for (int column : labelColumns) {
      SummaryLabel found = SummaryLabel.of(fields, column);
      if (hasSubtotals && found == SummaryLabel.NONE && isOfGroup(fields.text(column))) {
        found = SummaryLabel.END;
      }
      if (found.compareTo(surest) > 0) {
        surest = found;
        label = fields.text(column);
      }
    }
    return surest;
  }

  String label() {
    return label;
  }

  /** Whether the label is one of the data's own, as "mean" is in a column of statistics. */
  boolean isCategory() {
    long uses = sample.stream().filter(row -> row.cells().contains(label)).count();
    return uses > 2 && (SummaryLabel.isSum(label) ? 2 : 4) * uses >= sample.size();
  }

  /** Whether a text such as "East Total" speaks of a group among the first rows. */
  boolean isSubtotal(String text) {
    String group = hasSubtotals ? SummaryLabel.groupOf(text) : null;
    return group != null && sample.stream().anyMatch(row -> row.cells().contains(group));
  }

  private static boolean isOfGroup(String text) {
    return SummaryLabel.groupOf(text) != null;
  }

  private boolean isMostlyFilled(int column) {
    long empty = sample.stream().filter(row -> row.cell(column).isEmpty()).count();
    return empty <= MOST_STATISTICS && 2 * empty < sample.size();
  }
}
