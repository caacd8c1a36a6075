package org.redzed.filtration.rips.implicit;

import java.util.Arrays;
import java.util.List;
import org.redzed.core.Budget;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeBuffer;
import org.redzed.filtration.rips.geometry.BallCells;
import org.redzed.filtration.rips.geometry.BallTree;
import org.redzed.reduce.Images;

/**
 * Finds the edges of one band at which a loop may die, from cells in place of vertices. All the
 * triangles of three cells have the sum of the cells' labels as their image. Cells grow with the
 * scale, so it suits large loops. The loops of the band must have been born.
 */
final class CellSearch {
  /** A cell's radius is at most this part of the length at which the band starts. */
  static final double RADIUS = 0.3;

  private static final int END = -1;

  private final BallTree balls;
  private final BallCells cells;
  private final CellLabels labels;
  private final FirstTriangles firsts;
  private final Budget budget;
  private final double end;

  // The pairs whose labels are not zero, in a linked list for each cell. An entry holds the other
  // cell, the label towards it, and the next entry.
  private final int[] heads;
  private int[] entries = {};
  private int entriesEnd;

  // For the pair at hand, the labels from its cells to every cell.
  private final int[] fromFirst;
  private final int[] fromSecond;

  CellSearch(
      BallTree balls,
      ImplicitComplex complex,
      double startKey,
      double endKey,
      Workspace workspace) {
    this.balls = balls;
    budget = workspace.budget();
    double start = Math.max(0, BallTree.lengthBelow(startKey));
    end = BallTree.lengthAbove(endKey);
    cells = new BallCells(balls, RADIUS * start, budget);
    labels = new CellLabels(cells, complex, start, endKey, workspace);
    firsts = new FirstTriangles(balls, endKey, budget);
    heads = budget.ints(cells.count());
    Arrays.fill(heads, END);
    fromFirst = budget.ints(cells.count());
    fromSecond = budget.ints(cells.count());
  }

  /** It can be called once. */
  void addEdgesTo(EdgeBuffer target) {
    for (int cell = 0; cell + 1 < cells.count(); cell++) {
      labelPairsFrom(cell);
    }
    for (int cell = 0; cell < cells.count(); cell++) {
      visitPairsFrom(cell);
    }
    firsts.moveEdgesTo(target);
    labels.free();
    cells.free();
    for (int[] array : List.of(heads, entries, fromFirst, fromSecond)) {
      budget.free(array);
    }
  }

  private void labelPairsFrom(int cell) {
    for (int i = 0, count = cells.listNear(cell, cell + 1, end); i < count; i++) {
      int other = cells.near()[i];
      int label = labels.workOut(cells.node(cell), cells.node(other));
      if (label != Images.ZERO && label != CellLabels.NO_EDGE) {
        note(cell, other, label);
        note(other, cell, labels.reversed(label));
      }
    }
  }

  private void note(int cell, int other, int label) {
    entries = budget.grow(entries, entriesEnd + 3L);
    entries[entriesEnd] = other;
    entries[entriesEnd + 1] = label;
    entries[entriesEnd + 2] = heads[cell];
    heads[cell] = entriesEnd;
    entriesEnd += 3;
  }

  // A list has the later cells first.
  private void visitPairsFrom(int first) {
    if (heads[first] == END || entries[heads[first]] < first) {
      return;
    }
    int nearCount = cells.listNear(first, 0, end);
    spread(first, fromFirst, -1);
    for (int at = heads[first]; at != END && entries[at] > first; at = entries[at + 2]) {
      spread(entries[at], fromSecond, -1);
      visitThirds(first, entries[at], nearCount);
      spread(entries[at], fromSecond, 0);
    }
    spread(first, fromFirst, 0);
  }

  // A triple belongs to the first of its pairs whose label is not zero.
  private void visitThirds(int first, int second, int nearCount) {
    int[] near = cells.near();
    for (int i = 0; i < nearCount; i++) {
      int third = near[i];
      int direct = fromFirst[third];
      int onward = fromSecond[third];
      if ((direct == Images.ZERO || third >= second)
          && (onward == Images.ZERO || third >= first)
          && balls.mayBeWithin(cells.node(second), cells.node(third), end)) {
        visit(
            cells.node(first),
            cells.node(second),
            cells.node(third),
            fromFirst[second],
            onward,
            labels.reversed(direct));
      }
    }
    budget.work(nearCount);
  }

  private void spread(int cell, int[] labelOfCell, int mask) {
    for (int at = heads[cell]; at != END; at = entries[at + 2]) {
      labelOfCell[entries[at]] = entries[at + 1] & mask;
    }
  }

  // The labels go round the triple.
  private void visit(int a, int b, int c, int ab, int bc, int ca) {
    if (ab == CellLabels.MIXED) {
      splitLarger(a, b, c, bc, ca);
    } else if (bc == CellLabels.MIXED) {
      splitLarger(b, c, a, ca, ab);
    } else if (ca == CellLabels.MIXED) {
      splitLarger(c, a, b, ab, bc);
    } else if (ab != CellLabels.NO_EDGE && bc != CellLabels.NO_EDGE && ca != CellLabels.NO_EDGE) {
      int image = labels.sum(labels.sum(ab, bc), ca);
      if (image != Images.ZERO) {
        firsts.offer(a, b, c, image);
      }
    }
  }

  private void splitLarger(int a, int b, int c, int bc, int ca) {
    if (balls.radius(a) > balls.radius(b)) {
      splitFirst(a, b, c, bc, ca);
    } else {
      splitFirst(b, a, c, labels.reversed(ca), labels.reversed(bc));
    }
  }

  private void splitFirst(int a, int b, int c, int bc, int ca) {
    for (int half = 2 * a; half <= 2 * a + 1; half++) {
      budget.work(16);
      if (balls.mayBeWithin(half, b, end) && balls.mayBeWithin(half, c, end)) {
        visit(half, b, c, labels.of(half, b), bc, ca == CellLabels.MIXED ? labels.of(c, half) : ca);
      }
    }
  }
}
