package org.redzed.reduce;

import java.util.stream.IntStream;

/**
 * A complex whose cells enter at their numbers. Each row is a dimension, then face-coefficient
 * pairs.
 */
record Numbered(int[]... cells) implements FilteredComplex {
  static Numbered of(FilteredComplex complex) {
    int[][] cells = new int[complex.size()][];
    for (int cell = 0; cell < cells.length; cell++) {
      int[] faces = complex.faces(cell);
      cells[cell] = new int[1 + 2 * faces.length];
      cells[cell][0] = complex.dimension(cell);
      for (int i = 0; i < faces.length; i++) {
        cells[cell][1 + 2 * i] = faces[i];
        cells[cell][2 + 2 * i] = complex.coefficients(cell)[i];
      }
    }
    return new Numbered(cells);
  }

  @Override
  public int size() {
    return cells.length;
  }

  @Override
  public int dimension(int cell) {
    return cells[cell][0];
  }

  @Override
  public double value(int cell) {
    return cell;
  }

  @Override
  public int[] faces(int cell) {
    return IntStream.range(0, cells[cell].length / 2).map(i -> cells[cell][1 + 2 * i]).toArray();
  }

  @Override
  public int[] coefficients(int cell) {
    return IntStream.range(0, cells[cell].length / 2).map(i -> cells[cell][2 + 2 * i]).toArray();
  }
}
