package org.redzed.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.io.text.Fields;
import org.redzed.io.text.TextFile;
import org.redzed.rows.DatasetIds;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Kind;
import org.redzed.value.Lookalikes;
import org.redzed.value.ValueType;

/** Reads a text table whose rows are points, samples, edges, or rows of matrices with labels. */
@Internal
public final class TableReader {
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
  private final List<String> notes;
  private final MarkedRows markedRows;
  private final LabelCells labels;
  private final Lookalikes ids = new Lookalikes();
  private final Footer footer;
  private final EmptySamples emptySamples;
  private final boolean seriesInRows;
  // A series in a row may be longer than the first, if no names say where the table ends.
  private final boolean openEnded;
  private double[] values;
  private @Nullable ValueType orderType;

  private TableReader(Source source, Kind kind) throws IOException {
    this.source = source;
    this.kind = kind;
    file = new TextFile(source, kind);
    writer = file.writer;
    fields = file.fields;
    head = TableHead.find(file.dialect, source.settings, kind);
    columns = TableColumns.find(file, head, kind);
    warnings = new ArrayList<>(head.warnings());
    warnings.addAll(file.dialect.doubts());
    warnings.addAll(columns.warnings(file, head, kind));
    notes = new ArrayList<>(head.notes());
    notes.addAll(columns.summaries().notes());
    markedRows = MarkedRows.admit(file, head, columns, warnings);
    for (int index : columns.chosen().order()) {
      order.add(new OrderColumn(index, order.isEmpty(), file, head.firstDataLine()));
    }
    order.forEach(column -> warnings.addAll(column.doubts()));
    if (!order.isEmpty()) {
      source.check(() -> source.settings.cutting().timing().check(order.get(0).widestType()));
    }
    cell = new double[columns.chosen().cell().length];
    values = source.budget.doubles(columns.chosen().values().length);
    labels = new LabelCells(fields, columns.chosen().labels());
    footer = new Footer(file, columns, kind);
    emptySamples = new EmptySamples(file, head, columns, kind);
    warnings.addAll(emptySamples.doubts(file, head));
    seriesInRows = source.settings.layout().seriesInRows();
    openEnded = seriesInRows && !columns.isNamed() && source.settings.layout().columns().isEmpty();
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
      if (footer.skips()) {
        continue;
      }
      long line = file.line();
      if (readLabels(line) && hasShape(line) && readOrder(line)) {
        readCell(line);
        readValues(line);
      }
    }
    if (footer.rowCount() > 0) {
      footer.finish();
      if (head.counts() != null) {
        source.requireWhole();
        head.counts().check(footer.rowCount(), writer);
      }
    }
  }

  /** Selects the row's dataset. */
  private boolean readLabels(long line) {
    int firstNew = labels.read();
    int idCount = columns.chosen().id().length;
    boolean selected = seriesInRows || (idCount == 0 ? file.enterBlock() : firstNew < idCount);
    if (selected && idCount > 0) {
      selectById(Arrays.asList(labels.texts).subList(0, idCount), line);
    } else if (seriesInRows) {
      source.begin(footer.rowCount() - 1);
    } else if (!selected && file.blanksAbove().count() > 0) {
      emptySamples.take(file.blanksAbove(), source.lineInFile(file.blanksAbove().first()));
    }
    if (selected || firstNew < labels.texts.length) {
      source.labels(labels.texts);
    }
    if (selected) {
      warnings.forEach(writer::warn);
      notes.forEach(writer::note);
      footer.startGroup();
    }
    if (file.isMarked()) {
      markedRows.report(footer::place);
    }
    return labels.garbled() < 0 || requireUtf8(line, labels.garbled());
  }

  private void selectById(List<@Nullable String> values, long line) {
    String id = DatasetIds.join(values);
    if (seriesInRows) {
      source.beginNamed(id, line);
    } else if (!source.select(id)) {
      return;
    }
    String twin = ids.add(id);
    if (twin != null) {
      writer.warn(twin);
    } else if (values.contains(null)) {
      writer.warn("its rows have an empty id; fill it in, if they belong to other datasets");
    } else if (UNSEEN.matcher(id).find()) {
      writer.warn(
          "its id holds a no-break space or an invisible character, so it differs from ids that look the same");
    } else if ((SummaryLabel.isSum(id) || footer.names.isSubtotal(id)) && kind.hasCoordinates()) {
      writer.warn("line %d looks like a row of totals, and was read as data".formatted(line));
    }
  }

  private boolean hasShape(long line) {
    int width = columns.names().size();
    // The rows of a triangle, and those of matrices of several sizes, differ in length.
    if ((fields.filledCount() > width && !openEnded)
        || (fields.count() < columns.fewestFields() && !kind.isMatrix() && !seriesInRows)) {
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
      if (!Double.isNaN(file.peek(column))) {
        writer.fail(
            line,
            "column %d has a number here, but is empty in the rows above; name the columns to use with --columns"
                .formatted(column + 1));
        return false;
      }
    }
    return true;
  }

  private boolean readOrder(long line) {
    for (int column = 0; column < order.size(); column++) {
      if (order.get(column).read(fields, writer, line) == null) {
        return false;
      }
    }
    if (!order.isEmpty() && writer.orderType() != orderType) {
      orderType = writer.orderType();
      source.noteOrder(orderType);
    }
    return true;
  }

  private void readCell(long line) {
    for (int i = 0; i < cell.length; i++) {
      cell[i] = file.peek(columns.chosen().cell()[i]);
    }
    if (cell.length > 0) {
      writer.shape(line, cell);
    }
  }

  private void readValues(long line) {
    int[] indices = columns.chosen().values();
    int width = columns.names().size();
    int end = indices.length + (openEnded ? Math.max(0, fields.filledCount() - width) : 0);
    values = source.budget.grow(values, end);
    int count = 0;
    int filled = 0;
    for (int i = columns.namesVertices() ? 2 : 0; i < end; i++) {
      int field = i < indices.length ? indices[i] : width + i - indices.length;
      boolean empty = fields.isEmpty(field);
      if (empty && kind == Kind.COMPLEX && i < end - 1) {
        continue;
      }
      double value = file.read(field);
      if (fields.isSpoiled(field, value)) {
        writer.badRow(line, notANumber(field, line));
        return;
      }
      values[count++] = value;
      filled = empty ? filled : count;
    }
    footer.add(values);
    if (columns.namesVertices()) {
      writeNamedEdge(line, indices[0], indices[1]);
    } else if (seriesInRows) {
      SeriesRow.write(writer, line, values, count);
    } else {
      writer.row(line, values, kind.isMatrix() ? filled : count);
    }
  }

  private void writeNamedEdge(long line, int from, int to) {
    if (requireUtf8(line, from) && requireUtf8(line, to)) {
      writer.namedEdge(line, fields.text(from), fields.text(to), values[0]);
    }
  }

  private boolean requireUtf8(long line, int field) {
    boolean sound = fields.text(field).indexOf('\uFFFD') < 0 || fields.isUtf8(field);
    if (!sound) {
      writer.fail(
          line,
          "%s is not UTF-8; name the file's encoding, as in --encoding windows-1252"
              .formatted(Refusal.quote(fields.text(field))));
    }
    return sound;
  }

  private String notANumber(int field, long line) {
    boolean maybeHeader = head.headerLine() == 0 && line == head.firstDataLine();
    List<String> names = columns.names();
    return "in column %s, %s"
        .formatted(
            Refusal.quote(field < names.size() ? names.get(field) : Integer.toString(field + 1)),
            file.notANumber(
                field,
                maybeHeader ? ", or pass --header yes" : ", or pick the columns with --columns"));
  }
}
