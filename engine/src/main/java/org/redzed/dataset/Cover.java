package org.redzed.dataset;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.redzed.core.Budget;

/**
 * A growing set of centres, and for every other point the distance to the nearest one. It needs
 * memory in proportion to the points. Distances are handled as keys that order as they do.
 */
final class Cover {
  private static final int BYTES_PER_POINT = 20;
  // In a metric space no point within r of a centre gets nearer to a new one more than 2r from it.
  // A key is at most the square of such a distance, and the excess covers rounding.
  private static final double OUT_OF_REACH = 4.0001;

  /** Orders pairs of different points as their distance does. */
  interface Keys {
    double between(int first, int second);
  }

  private final Keys keys;
  private final boolean metric;
  private final Budget budget;
  private final double[] nearest;
  private final List<Cell> cells = new ArrayList<>();

  Cover(int size, Keys keys, boolean metric, int firstCentre, Budget budget) {
    this.keys = keys;
    this.metric = metric;
    this.budget = budget;
    budget.reserve((long) BYTES_PER_POINT * size);
    nearest = new double[size];
    Cell cell = new Cell(firstCentre, size);
    for (int point = 0; point < size; point++) {
      if (point != firstCentre) {
        nearest[point] = keys.between(point, firstCentre);
        cell.add(point);
        budget.work(1);
      }
    }
    cells.add(cell);
  }

  void addCentre(int centre) {
    Cell created = new Cell(centre, 0);
    for (Cell cell : cells) {
      if (cell.farthest >= 0
          && !(metric
              && keys.between(centre, cell.centre) > OUT_OF_REACH * nearest[cell.farthest])) {
        budget.work(cell.members.size());
        cell.yieldTo(created);
      }
    }
    budget.work(cells.size());
    cells.add(created);
  }

  /** The point farthest from the centres, the lowest of equals. Some point must be left. */
  int farthest() {
    int farthest = -1;
    for (Cell cell : cells) {
      if (cell.farthest >= 0 && isFarther(cell.farthest, farthest)) {
        farthest = cell.farthest;
      }
    }
    return farthest;
  }

  /** The key from the farthest point to its centre. */
  double radiusKey() {
    return nearest[farthest()];
  }

  /** The centres, ascending. The cover is not to be used afterwards. */
  int[] finish() {
    budget.release((long) BYTES_PER_POINT * nearest.length);
    return cells.stream().mapToInt(cell -> cell.centre).sorted().toArray();
  }

  private boolean isFarther(int point, int rival) {
    return rival < 0
        || nearest[point] > nearest[rival]
        || (nearest[point] == nearest[rival] && point < rival);
  }

  /** The points that are nearest to one centre, without the centre itself. */
  private final class Cell {
    final int centre;
    final IntArrayList members;
    int farthest = -1;

    Cell(int centre, int capacity) {
      this.centre = centre;
      this.members = new IntArrayList(capacity);
    }

    void add(int point) {
      members.add(point);
      if (isFarther(point, farthest)) {
        farthest = point;
      }
    }

    void yieldTo(Cell other) {
      int[] points = members.elements();
      int count = members.size();
      members.clear();
      farthest = -1;
      for (int i = 0; i < count; i++) {
        int point = points[i];
        if (point == other.centre) {
          continue;
        }
        double key = keys.between(point, other.centre);
        if (key < nearest[point]) {
          nearest[point] = key;
          other.add(point);
        } else {
          add(point);
        }
      }
      if (members.size() < points.length / 2) {
        members.trim();
      }
    }
  }
}
