package org.redzed.reduce;

import java.util.List;

/**
 * An elementwise filtration of chain complexes. Cells are numbered from 0 in the order in which
 * they enter: values never fall, and a cell's faces come before it.
 */
public interface FilteredComplex {
  /** The number of cells. */
  int size();

  int dimension(int cell);

  double value(int cell);

  /** The earlier cells, one dimension lower, that make up the boundary. */
  int[] faces(int cell);

  /** The coefficient of each of {@link #faces} in the boundary. */
  int[] coefficients(int cell);

  /** How bars and messages name the cell: a simplex's ascending vertices, else its number. */
  default List<Integer> vertices(int cell) {
    return List.of(cell);
  }
}
