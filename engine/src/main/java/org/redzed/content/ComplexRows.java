package org.redzed.content;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.reduce.FilteredComplex;
import org.redzed.reduce.SimplicialComplex;
import org.redzed.rows.SortedRows;
import org.redzed.value.Fingerprint;

/** The rows of a filtered complex: simplices with values, or the columns of a boundary matrix. */
@Internal
public final class ComplexRows implements Content {
  private static final long serialVersionUID = 1;
  private static final int COMPLEX_BYTES_PER_CELL = 100;

  // A cell's vertices, or its faces, are indices[starts[cell] .. starts[cell + 1]).
  private final int[] indices;
  private final int[] starts;
  // A simplex's value, or the dimension of a boundary matrix's cell.
  private final double[] values;
  private final boolean boundaries;
  private final int vertexCount;

  public ComplexRows(SortedRows rows, boolean boundaries) {
    this.boundaries = boundaries;
    starts = new int[rows.count() + 1];
    values = new double[rows.count()];
    IntArrayList all = new IntArrayList();
    int vertices = 0;
    for (int cell = 0; cell < values.length; cell++) {
      int count = rows.moveTo(cell).length() - 1;
      if (count < (boundaries ? 0 : 1)) {
        throw rows.refusal("a simplex needs its vertices and then its value, as in 0 1 2.5");
      }
      values[cell] = boundaries ? rows.index(0, "dimension") : rows.get(count);
      for (int i = 0; i < count; i++) {
        all.add(boundaries ? face(rows, cell, i) : rows.index(i, "vertex"));
      }
      starts[cell + 1] = all.size();
      vertices += (boundaries ? values[cell] == 0 : count == 1) ? 1 : 0;
    }
    indices = all.toIntArray();
    vertexCount = vertices;
  }

  public FilteredComplex complex(Budget budget) {
    if (boundaries) {
      return new BoundaryMatrix();
    }
    budget.reserve(12L * indices.length + (long) COMPLEX_BYTES_PER_CELL * values.length);
    int[][] simplices = new int[values.length][];
    Arrays.setAll(simplices, this::indicesOf);
    return SimplicialComplex.of(simplices, values);
  }

  @Override
  public int rowCount() {
    return values.length;
  }

  @Override
  public int pointCount(int from, int to) {
    return vertexCount;
  }

  @Override
  public ComplexRows rows(int from, int to) {
    throw new IllegalStateException("the settings allow no windows of a complex");
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.add(boundaries ? "boundaries" : "simplices").add(starts).add(indices).add(values);
  }

  @Override
  public long bytes() {
    return 4L * indices.length + 12L * values.length;
  }

  private int[] indicesOf(int cell) {
    return Arrays.copyOfRange(indices, starts[cell], starts[cell + 1]);
  }

  private int face(SortedRows rows, int cell, int i) {
    int face = rows.index(i + 1, "cell");
    if (face >= cell) {
      throw rows.refusal(
          "cell %d has the face %d, which does not come before it; list faces first, numbered from 0"
              .formatted(cell, face));
    }
    if (values[face] != values[cell] - 1) {
      throw rows.refusal(
          "cell %d of dimension %d has the face %d of dimension %d; a face is one dimension lower"
              .formatted(cell, (int) values[cell], face, (int) values[face]));
    }
    return face;
  }

  /** Over the field of two elements, with each cell's number as its value. */
  private final class BoundaryMatrix implements FilteredComplex {
    @Override
    public int size() {
      return values.length;
    }

    @Override
    public int dimension(int cell) {
      return (int) values[cell];
    }

    @Override
    public double value(int cell) {
      return cell;
    }

    @Override
    public int[] faces(int cell) {
      return indicesOf(cell);
    }

    @Override
    public int[] coefficients(int cell) {
      int[] ones = new int[starts[cell + 1] - starts[cell]];
      Arrays.fill(ones, 1);
      return ones;
    }
  }
}
