package org.redzed.io.text;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.redzed.core.Internal;
import org.redzed.io.Source;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Kind;
import org.redzed.value.ValueType;

/** Reads text in which every field is a value: a matrix, a triangle, or a simplex on each line. */
@Internal
public final class GridReader {
  private final Kind kind;
  private final FragmentWriter writer;
  private final TextFile file;
  private final GridHead head;
  private double[] values = new double[0];

  private GridReader(Source source, Kind kind) throws IOException {
    this.kind = kind;
    writer = source.open(kind, "line");
    file = new TextFile(source);
    head = GridHead.find(file.dialect.sample(), kind, source.settings.syntax().header());
  }

  public static void read(Source source, Kind kind) throws IOException {
    GridReader reader = new GridReader(source, kind);
    if (source.declare(List.of())) {
      reader.readRows();
    }
  }

  private void readRows() throws IOException {
    Map<String, Integer> places = columnPlaces();
    for (int row = 0; file.nextRow(head.firstDataLine()); row++) {
      file.enterBlock();
      if (!places.isEmpty()) {
        String label = file.fields.text(head.labelColumns().nextSetBit(0));
        writer.order(ValueType.LONG, places.getOrDefault(label, row));
      }
      readRow();
    }
  }

  /**
   * Each column's place by its label, if the rows of a square matrix have the same labels. They are
   * then put in the order of the columns.
   */
  private Map<String, Integer> columnPlaces() throws IOException {
    int labelColumn = head.labelColumns().nextSetBit(0);
    if (!kind.isSquare() || head.headerLine() == 0 || labelColumn < 0) {
      return Map.of();
    }
    List<SampleRow> rows =
        file.dialect.sample().stream().filter(row -> row.line() >= head.firstDataLine()).toList();
    List<String> names = file.namesAt(head.headerLine());
    boolean hasCorner = names.size() >= rows.get(0).width();
    Map<String, Integer> places = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      boolean labelsValues = !hasCorner || !head.labelColumns().get(i);
      if (labelsValues && places.putIfAbsent(names.get(i), places.size()) != null) {
        return Map.of();
      }
    }
    return rows.stream().allMatch(row -> places.containsKey(row.cell(labelColumn)))
        ? places
        : Map.of();
  }

  private void readRow() {
    Fields fields = file.fields;
    NumberStyle style = file.dialect.style();
    long line = file.lines.number();
    int end = fields.filledCount();
    values = file.source.budget.grow(values, end);
    int count = 0;
    for (int field = 0; field < end; field++) {
      // Empty cells pad the rows of an upper triangle, and the vertices of a small simplex.
      boolean padding =
          fields.isEmpty(field) && (kind == Kind.COMPLEX || (kind.isTriangle() && count == 0));
      if (padding || head.labelColumns().get(field)) {
        continue;
      }
      double value = fields.number(field, style);
      if (fields.isSpoiled(field, value)) {
        String remedy =
            line == head.firstDataLine() ? ", or pass --header yes if this row holds labels" : "";
        writer.fail(line, file.notANumber(field, remedy));
        return;
      }
      values[count++] = value;
    }
    writer.row(line, values, count);
  }
}
