package org.redzed.io.format;

import java.io.IOException;
import java.util.List;
import org.redzed.core.Internal;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Kind;

/**
 * The stored entries of a sparse matrix. As distances they are edges, and an absent one is no edge,
 * as in Ripser. For any other kind that the settings give, an absent one is 0.
 */
@Internal
public final class SparseMatrix {
  private static final String WHAT = "a sparse matrix";

  private final Source source;
  private final long height;
  private final long width;
  private int[] rows = {};
  private int[] columns = {};
  private double[] values = {};
  private int count;

  public SparseMatrix(Source source, long height, long width) {
    if (Math.min(height, width) < 1 || Math.max(height, width) > Integer.MAX_VALUE) {
      throw new Refusal(
          "the matrix is %d by %d; give it between 1 and 2 billion rows and columns"
              .formatted(height, width));
    }
    this.source = source;
    this.height = height;
    this.width = width;
  }

  /** Rows and columns count from 0. */
  public void add(long row, long column, double value) {
    if (row < 0 || row >= height || column < 0 || column >= width) {
      throw new Refusal(
          "entry %d lies outside the %d by %d matrix; the file is damaged, so save it again"
              .formatted(count + 1, height, width));
    }
    source.budget.work(1);
    rows = source.budget.grow(rows, count + 1L);
    columns = source.budget.grow(columns, count + 1L);
    values = source.budget.grow(values, count + 1L);
    rows[count] = (int) row;
    columns[count] = (int) column;
    values[count++] = value;
  }

  /** Makes the source's dataset of the entries. A probe need not have added any. */
  public void write() throws IOException {
    Kind kind = source.settings.kind();
    boolean unstated = kind == Kind.POINTS && source.settings.layout().kind() == null;
    if (unstated || kind == Kind.SPARSE || kind == Kind.DISTANCE) {
      writeEdges();
    } else {
      writeDense();
    }
  }

  private void writeDense() throws IOException {
    double[] dense = source.budget.doubles(source.isProbing() ? 0 : height * width);
    for (int i = 0; i < count && !source.isProbing(); i++) {
      dense[(int) (rows[i] * width + columns[i])] += values[i];
    }
    ArrayReader.read(
        source, WHAT, new IndexedArray(new long[] {height, width}, false, i -> dense[i]));
  }

  private void writeEdges() {
    if (height != width) {
      throw new Refusal(
          "the sparse matrix is %d by %d, so it is no graph; pass --kind points if its rows are points"
              .formatted(height, width));
    }
    source.refuseOptions(WHAT, "--keep", "--columns");
    FragmentWriter writer = source.open(Kind.SPARSE, "entry");
    if (!source.declare(List.of())) {
      return;
    }
    source.begin(Source.ONLY);
    int lowest = Integer.MAX_VALUE;
    int highest = 0;
    for (int i = 0; i < count; i++) {
      source.budget.work(1);
      writer.row(i + 1L, new double[] {rows[i], columns[i], values[i]}, 3);
      lowest = Math.min(lowest, Math.min(rows[i], columns[i]));
      highest = Math.max(highest, Math.max(rows[i], columns[i]));
    }
    // A loop of length 0 is no edge, but makes the vertices up to it count.
    if (lowest > 0) {
      writer.row(count + 1L, new double[] {0, 0, 0}, 3);
    }
    if (highest < height - 1) {
      writer.row(count + 1L, new double[] {height - 1.0, height - 1.0, 0}, 3);
    }
  }
}
