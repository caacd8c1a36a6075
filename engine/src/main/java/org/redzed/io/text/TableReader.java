package org.redzed.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.rows.DatasetIds;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Kind;

/** Reads a text table whose rows are points, samples, edges, or rows of matrices with labels. */
@Internal
public final class TableReader {
  private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand |sub)?(?:totals?|sum):?");

  private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Z}&&[^ ]]");

  private final Source source;
  private final Kind kind;
  private final FragmentWriter writer;
  private final TextFile file;
  private final Fields fields;
  private final TableHead head;
  private final TableColumns columns;
  private final List<OrderColumn> order = new ArrayList<>();
  private final double[] cell;
  private final List<String> warnings;
  private final double[] values;
  private final LabelCells labels;

  private TableReader(Source source, Kind kind) throws IOException {
    this.source = source;
    this.kind = kind;
    writer = source.open(kind, "line");
    file = new TextFile(source);
    fields = file.fields;
    head = TableHead.find(file.dialect, source.settings);
    columns = TableColumns.find(file, head, kind);
    file.expectLabelsFirst(
        columns.textFirst() ? Math.max(2, columns.fewestFields()) : Integer.MAX_VALUE);
    for (int index : columns.chosen().order()) {
      order.add(new OrderColumn(index, file, head.firstDataLine()));
    }
    if (!order.isEmpty()) {
      source.check(() -> source.settings.cutting().timing().check(order.get(0).widestType()));
    }
    cell = new double[columns.chosen().cell().length];
    values = new double[columns.chosen().values().length];
    labels = new LabelCells(fields, columns.chosen().labels());
    warnings = new ArrayList<>(head.warnings());
    warnings.addAll(columns.warnings(file, head, kind));
  }

  public static void read(Source source, Kind kind) throws IOException {
    new TableReader(source, kind).readRows();
  }

  private void readRows() throws IOException {
    writer.valueNames(columns.valueNames());
    if (!source.declare(columns.valueNames())) {
      return;
    }
    while (file.nextRow(Math.max(head.firstDataLine(), source.firstWantedLine()))) {
      long line = source.lineInFile(file.lines.number());
      if (readLabels(line) && hasShape(line) && readOrder(line)) {
        readCell(line);
        readValues(line);
      }
    }
  }

  /** Selects the row's dataset. */
  private boolean readLabels(long line) {
    int firstNew = labels.read();
    int idCount = columns.chosen().id().length;
    boolean selected = idCount == 0 ? file.enterBlock() : firstNew < idCount;
    if (selected && idCount > 0) {
      selectById(Arrays.asList(labels.texts).subList(0, idCount));
    }
    if (selected || firstNew < labels.texts.length) {
      source.labels(labels.texts);
    }
    if (selected) {
      warnings.forEach(writer::warn);
    }
    int garbled = labels.garbled();
    if (garbled >= 0) {
      writer.fail(
          line,
          "%s is not UTF-8; name the file's encoding, as in --encoding windows-1252"
              .formatted(Refusal.quote(fields.text(garbled))));
    }
    return garbled < 0;
  }

  private void selectById(List<@Nullable String> values) {
    String id = DatasetIds.join(values);
    if (!source.select(id)) {
      return;
    }
    if (values.contains(null)) {
      writer.warn("its rows have an empty id; fill it in, if they belong to other datasets");
    } else if (UNSEEN.matcher(id).find()) {
      writer.warn(
          "its id holds a no-break space or an invisible character, so it differs from ids that look the same");
    }
  }

  private boolean hasShape(long line) {
    int width = columns.names().size();
    // The rows of a triangle, and those of matrices of several sizes, differ in length.
    if (fields.filledCount() > width
        || (fields.count() < columns.fewestFields() && !kind.isMatrix())) {
      int expected =
          fields.filledCount() > width
              ? Math.max(1, columns.fewestFields())
              : columns.fewestFields();
      writer.fail(
          line,
          "the row has %d field%s, where the table has %d; give every row the same number, or check --kind and --delimiter"
              .formatted(fields.filledCount(), fields.filledCount() == 1 ? "" : "s", expected));
      return false;
    }
    for (int column : columns.vacant()) {
      if (!Double.isNaN(fields.number(column, file.dialect.style()))) {
        writer.fail(
            line,
            "column %d has a number here, but is empty in the rows above; name the columns to use with --columns"
                .formatted(column + 1));
        return false;
      }
    }
    if (columns.textFirst() && mayBeTotal() && TOTAL.matcher(fields.text(0)).matches()) {
      writer.warn("line %d looks like a row of totals, and was read as data".formatted(line));
    }
    return true;
  }

  private boolean mayBeTotal() {
    return fields.startsWith(0, 'T') || fields.startsWith(0, 'S') || fields.startsWith(0, 'G');
  }

  private boolean readOrder(long line) {
    for (int column = 0; column < order.size(); column++) {
      if (order.get(column).read(fields, writer, line) == null) {
        return false;
      }
    }
    if (!order.isEmpty()) {
      source.noteOrder(writer.orderType());
    }
    return true;
  }

  private void readCell(long line) {
    for (int i = 0; i < cell.length; i++) {
      cell[i] = fields.number(columns.chosen().cell()[i], file.dialect.style());
    }
    if (cell.length > 0) {
      writer.shape(line, cell);
    }
  }

  private void readValues(long line) {
    int[] indices = columns.chosen().values();
    int count = 0;
    int filled = 0;
    for (int i = 0; i < indices.length; i++) {
      boolean empty = fields.isEmpty(indices[i]);
      if (empty && kind == Kind.COMPLEX && i < indices.length - 1) {
        continue;
      }
      double value = fields.number(indices[i], file.dialect.style());
      if (fields.isSpoiled(indices[i], value)) {
        boolean maybeHeader = head.headerLine() == 0 && line == head.firstDataLine();
        writer.badRow(
            line,
            "in column %s, %s"
                .formatted(
                    Refusal.quote(columns.names().get(indices[i])),
                    file.notANumber(
                        indices[i],
                        maybeHeader
                            ? ", or pass --header yes"
                            : ", or pick the columns with --columns")));
        return;
      }
      values[count++] = value;
      filled = empty ? filled : count;
    }
    writer.row(line, values, kind.isMatrix() ? filled : count);
  }
}
