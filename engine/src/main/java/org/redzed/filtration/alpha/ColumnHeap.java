package org.redzed.filtration.alpha;

import org.redzed.core.Workspace;
import org.redzed.reduce.Field;

/**
 * The column that is being reduced: a heap of rows, whose repeats are added up as they come out.
 */
final class ColumnHeap {
  private final Field field;
  private final Workspace workspace;
  private long[] rows;
  private int[] coefficients;
  private int size;
  private long poppedRow;

  ColumnHeap(Field field, Workspace workspace) {
    this.field = field;
    this.workspace = workspace;
    rows = workspace.longs(64);
    coefficients = workspace.ints(64);
  }

  /** No fewer than the rows that are left. */
  int size() {
    return size;
  }

  void add(long row, int coefficient) {
    rows = workspace.grow(rows, size + 1L);
    coefficients = workspace.grow(coefficients, size + 1L);
    int place = size++;
    while (place > 0 && rows[(place - 1) >> 1] < row) {
      move((place - 1) >> 1, place);
      place = (place - 1) >> 1;
    }
    rows[place] = row;
    coefficients[place] = coefficient;
  }

  /** Takes out the greatest row that does not cancel, and returns its coefficient; 0 if none. */
  int pop() {
    int modulus = field.minusOne() + 1;
    while (size > 0) {
      poppedRow = rows[0];
      int sum = 0;
      do {
        sum += coefficients[0] - modulus;
        sum += (sum >> 31) & modulus;
        removeTop();
      } while (size > 0 && rows[0] == poppedRow);
      if (sum != 0) {
        return sum;
      }
    }
    return 0;
  }

  long poppedRow() {
    return poppedRow;
  }

  private void removeTop() {
    long row = rows[--size];
    int place = 0;
    for (int child = 1; child < size; child = 2 * place + 1) {
      // The entry that is being placed still stands at the end, so the second child can be read.
      child += rows[child + 1] > rows[child] ? 1 : 0;
      if (rows[child] <= row) {
        break;
      }
      move(child, place);
      place = child;
    }
    move(size, place);
  }

  private void move(int from, int to) {
    rows[to] = rows[from];
    coefficients[to] = coefficients[from];
  }
}
