package org.redzed.io.format;

import java.io.IOException;
import java.util.List;
import org.redzed.io.ByteInput;
import org.redzed.io.Lines;
import org.redzed.io.Source;
import org.redzed.io.text.Fields;
import org.redzed.io.text.NumberStyle;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Kind;
import org.redzed.settings.SettingsException;

/** Reads PHAT's boundary matrices, as text or binary. A column is a dimension, then its faces. */
final class PhatReader {
  private PhatReader() {}

  static void read(Source source) throws IOException {
    source.refuseOptions("a PHAT matrix", "--keep", "--columns");
    if (source.settings.options().modulus() != 2) {
      throw new SettingsException(
          source.name
              + ": a PHAT matrix has no signs, so it needs --modulus 2; give simplices with --kind complex");
    }
    byte[] head = source.input.peek(Formats.HEAD_BYTES);
    boolean text = Formats.isText(head, source.settings.syntax().encoding());
    FragmentWriter writer =
        source.open(source.kindAmong("a PHAT matrix", Kind.COMPLEX), text ? "line" : "column");
    writer.holdsBoundaries();
    if (!source.declare(List.of())) {
      return;
    }
    source.begin(Source.ONLY);
    if (text) {
      readText(source, writer);
    } else {
      readBinary(source, writer);
    }
  }

  private static void readText(Source source, FragmentWriter writer) throws IOException {
    Lines lines = source.lines();
    Fields fields = new Fields(lines, Fields.BLANKS, source.budget);
    double[] column = new double[0];
    while (fields.nextFilled()) {
      column = source.budget.grow(column, fields.count());
      for (int i = 0; i < fields.count(); i++) {
        column[i] = fields.number(i, NumberStyle.PLAIN);
        if (Double.isNaN(column[i])) {
          throw lines.refusal(
              fields.notANumber(i, "give a cell's dimension, then the numbers of its faces"));
        }
      }
      writer.row(lines.number(), column, fields.count());
    }
  }

  /** The count of columns comes first; then each one's dimension, count of faces, and faces. */
  private static void readBinary(Source source, FragmentWriter writer) throws IOException {
    ByteInput input = source.input;
    long cells = input.readLittleEndianLong();
    input.requireRoom(cells + " columns", cells, 2 * Long.BYTES);
    double[] column = new double[1];
    for (long cell = 0; cell < cells; cell++) {
      column[0] = (double) input.readLittleEndianLong();
      long faces = input.readLittleEndianLong();
      input.requireRoom(faces + " faces of one cell", faces, Long.BYTES);
      column = source.budget.grow(column, faces + 1);
      source.budget.work(faces + 1);
      for (int i = 1; i <= faces; i++) {
        column[i] = (double) input.readLittleEndianLong();
      }
      writer.row(cell, column, (int) faces + 1);
    }
    input.requireEnd();
  }
}
