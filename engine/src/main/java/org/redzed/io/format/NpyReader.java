package org.redzed.io.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Kind;
import org.redzed.settings.SettingsException;

/** Reads a NumPy array: a vector, a table of rows, or a stack of such tables. */
final class NpyReader {
  private final Source source;
  private final NpyHeader header;
  private final long tables;
  private final long rows;
  private final long width;

  private NpyReader(Source source, NpyHeader header, Kind kind) {
    this.source = source;
    this.header = header;
    long[] shape = header.shape();
    boolean oneRow = shape.length == 1 && kind.isMatrix();
    tables = shape.length == 3 ? shape[0] : 1;
    rows = oneRow ? 1 : shape[Math.max(0, shape.length - 2)];
    width = shape.length == 1 && !oneRow ? 1 : shape[shape.length - 1];
    if (kind.isTriangle() && rows > 1 && width > 1) {
      throw new Refusal(
          "a triangle is a vector, but the array has the shape %s; pass --kind distance for square matrices"
              .formatted(Arrays.toString(shape)));
    }
  }

  static void read(Source source) throws IOException {
    source.refuseOptions("a NumPy array", "--keep");
    Kind kind = source.settings.kind();
    FragmentWriter writer = source.open(kind, "row");
    new NpyReader(source, NpyHeader.read(source.input), kind).readTables(writer);
  }

  private void readTables(FragmentWriter writer) throws IOException {
    List<String> named = source.settings.layout().columns();
    int[] picked = named.stream().mapToInt(this::columnOf).toArray();
    if (!source.declare(named)) {
      return;
    }
    double[] row = source.budget.doubles(width);
    double[] chosen = picked.length == 0 ? row : new double[picked.length];
    double[] all = header.fortran() ? readAll() : null;
    for (long table = 0; table < tables; table++) {
      source.begin(header.shape().length == 3 ? table : Source.ONLY);
      for (long i = 0; i < rows; i++) {
        source.budget.work(width);
        if (all == null) {
          source.input.read(header.type(), header.order(), row, row.length);
        }
        for (int j = 0; all != null && j < row.length; j++) {
          row[j] = all[(int) (table + tables * (i + rows * j))];
        }
        for (int j = 0; j < picked.length; j++) {
          chosen[j] = row[picked[j]];
        }
        writer.row(i + 1, chosen, chosen.length);
      }
    }
    source.input.requireEnd();
  }

  private double[] readAll() throws IOException {
    double[] all = source.budget.doubles(tables * rows * width);
    source.input.read(header.type(), header.order(), all, all.length);
    return all;
  }

  private int columnOf(String name) {
    if (!name.matches("[1-9]\\d{0,8}") || Integer.parseInt(name) > width) {
      throw new SettingsException(
          "%s: --columns names '%s', but there is no such column. Its columns are numbered 1 to %d"
              .formatted(source.name, name, width));
    }
    return Integer.parseInt(name) - 1;
  }
}
