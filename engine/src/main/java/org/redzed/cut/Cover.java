package org.redzed.cut;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.redzed.core.Budget;

/**
 * A growing set of centres, and for every other point the distance to the nearest one. It needs
 * memory in proportion to the points. Distances are handled as keys that order as they do.
 */
final class Cover {
  // A member takes 12 bytes, and lists have room to spare while they grow and shrink.
  private static final int BYTES_PER_POINT = 30;
  // In a metric space no point within r of a centre gets nearer to a new one more than 2r from it.
  // A key is at most the square of such a distance, and the excess covers rounding.
  private static final double OUT_OF_REACH = 4.0001;
  private static final int BLOCK = 1024;

  /** Orders pairs of points as their distance does. */
  interface Keys {
    double between(int first, int second);
  }

  private final int size;
  private final Keys keys;
  private final boolean metric;
  private final Budget budget;
  private final List<Cell> cells = new ArrayList<>();
  private final int[] candidates;
  private final double[] candidateKeys;

  Cover(int size, Keys keys, boolean metric, int firstCentre, Budget budget) {
    this.size = size;
    this.keys = keys;
    this.metric = metric;
    this.budget = budget;
    budget.reserve((long) BYTES_PER_POINT * size);
    candidates = new int[Math.min(BLOCK, size)];
    candidateKeys = new double[candidates.length];
    Cell cell = new Cell(firstCentre, size);
    for (int point = 0; point < size; point++) {
      if (point != firstCentre) {
        cell.add(point, keys.between(point, firstCentre));
        budget.work(1);
      }
    }
    cells.add(cell);
  }

  void addCentre(int centre) {
    Cell created = new Cell(centre, 0);
    for (Cell cell : cells) {
      double safeKey =
          metric ? keys.between(centre, cell.centre) / OUT_OF_REACH : Double.NEGATIVE_INFINITY;
      if (cell.farthest >= 0 && cell.farthestKey >= safeKey) {
        cell.yieldTo(created, safeKey);
      }
    }
    budget.work(cells.size());
    cells.add(created);
  }

  /** The point farthest from the centres, the lowest of equals. Some point must be left. */
  int farthest() {
    return widest().farthest;
  }

  /** The key from the farthest point to its centre. */
  double radiusKey() {
    return widest().farthestKey;
  }

  /** The centres, ascending. The cover is not to be used afterwards. */
  int[] finish() {
    budget.release((long) BYTES_PER_POINT * size);
    return cells.stream().mapToInt(cell -> cell.centre).sorted().toArray();
  }

  private Cell widest() {
    Cell widest = cells.get(0);
    for (Cell cell : cells) {
      if (cell.farthest >= 0 && widest.isOutdoneBy(cell.farthest, cell.farthestKey)) {
        widest = cell;
      }
    }
    return widest;
  }

  /** The points that are nearest to one centre, without the centre itself, in no order. */
  private final class Cell {
    final int centre;
    final IntArrayList members;
    final DoubleArrayList memberKeys;
    int farthest = -1;
    double farthestKey;

    Cell(int centre, int capacity) {
      this.centre = centre;
      this.members = new IntArrayList(capacity);
      this.memberKeys = new DoubleArrayList(capacity);
    }

    boolean isOutdoneBy(int point, double key) {
      return farthest < 0 || key > farthestKey || (key == farthestKey && point < farthest);
    }

    void add(int point, double key) {
      members.add(point);
      memberKeys.add(key);
      consider(point, key);
    }

    /** Hands over the members that are nearer to another centre; none below the safe key is. */
    void yieldTo(Cell other, double safeKey) {
      for (int end = members.size(); end > 0; end -= BLOCK) {
        budget.work(BLOCK);
        yieldBlock(Math.max(0, end - BLOCK), end, other, safeKey);
      }
      if (farthest < 0) {
        for (int i = 0; i < members.size(); i++) {
          consider(members.getInt(i), memberKeys.getDouble(i));
        }
      }
      if (members.size() < members.elements().length / 2) {
        members.trim();
        memberKeys.trim();
      }
    }

    // Coordinates lie far apart in memory. A loop that only fetches them overlaps the waits.
    private void yieldBlock(int start, int end, Cell other, double safeKey) {
      int[] points = members.elements();
      double[] known = memberKeys.elements();
      int count = 0;
      for (int i = end - 1; i >= start; i--) {
        candidates[count] = i;
        count += known[i] >= safeKey ? 1 : 0;
      }
      for (int c = 0; c < count; c++) {
        candidateKeys[c] = keys.between(points[candidates[c]], other.centre);
      }
      for (int c = 0; c < count; c++) {
        int i = candidates[c];
        if (points[i] == other.centre) {
          remove(i);
        } else if (candidateKeys[c] < known[i]) {
          other.add(points[i], candidateKeys[c]);
          remove(i);
        }
      }
    }

    /** The last member takes its place, so removals must go from the end to the start. */
    private void remove(int index) {
      farthest = members.getInt(index) == farthest ? -1 : farthest;
      members.set(index, members.topInt());
      memberKeys.set(index, memberKeys.topDouble());
      members.popInt();
      memberKeys.popDouble();
    }

    private void consider(int point, double key) {
      if (isOutdoneBy(point, key)) {
        farthest = point;
        farthestKey = key;
      }
    }
  }
}
