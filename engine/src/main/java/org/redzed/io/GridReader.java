package org.redzed.io;

import java.io.IOException;
import java.util.List;
import org.redzed.dataset.FragmentWriter;
import org.redzed.dataset.Kind;

/** Reads text in which every field is a value: a matrix, a triangle, or a simplex on each line. */
final class GridReader {
  private GridReader() {}

  static void read(Source source, Kind kind) throws IOException {
    FragmentWriter writer = source.open(kind, "line");
    TextFile file = new TextFile(source);
    GridHead head = GridHead.find(file.dialect.sample(), kind, source.settings.syntax().header());
    if (!source.declare(List.of())) {
      return;
    }
    Fields fields = file.fields;
    NumberStyle style = file.dialect.style();
    double[] values = new double[0];
    while (file.nextRow(head.firstDataLine())) {
      file.enterBlock();
      int end = fields.filledCount();
      values = source.budget.grow(values, end);
      int count = 0;
      for (int field = head.rowLabels() ? 1 : 0; field < end; field++) {
        // Empty cells pad the rows of an upper triangle, and the vertices of a small simplex.
        if (fields.isEmpty(field) && (kind == Kind.COMPLEX || (kind.isTriangle() && count == 0))) {
          continue;
        }
        double value = fields.number(field, style);
        if (Double.isNaN(value) && !NumberStyle.isMissing(fields.text(field))) {
          writer.fail(file.lines.number(), file.notANumber(field, ", or pass --header yes if this row holds labels"));
          break;
        }
        values[count++] = value;
      }
      writer.row(file.lines.number(), values, count);
    }
  }
}
