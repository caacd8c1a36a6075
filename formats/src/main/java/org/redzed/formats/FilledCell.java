package org.redzed.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.redzed.core.Budget;

/** The atoms placed in a unit cell so far. Symmetry gives one on a special position many times. */
final class FilledCell {
  /** In angstroms: above the rounding of a third to 0.333, and far below any bond. */
  private static final double SAME_PLACE = 0.1;

  // Each edge is cut into slices at least this long, so that equal atoms lie in neighbouring boxes.
  private static final double SLICE = 2;
  private static final int MAX_SLICES = 1000;
  private static final int BYTES_PER_ATOM = 200;

  private record Placed(String element, double[] fractions) {}

  private final double[] edges;
  private final Budget budget;
  private final int[] slices = new int[3];
  private final Map<Integer, List<Placed>> boxes = new HashMap<>();
  private long count;

  FilledCell(double[] edges, Budget budget) {
    this.edges = edges;
    this.budget = budget;
    for (int edge = 0; edge < slices.length; edge++) {
      double[] along = new double[3];
      along[edge] = 1;
      slices[edge] = (int) Math.max(1, Math.min(MAX_SLICES, length(positionOf(along)) / SLICE));
    }
  }

  /** Returns false if an atom of that element is there already. */
  boolean place(String element, double[] fractions) {
    for (int near = 0; near < 27; near++) {
      int box = boxOf(fractions, near % 3 - 1, near / 3 % 3 - 1, near / 9 - 1);
      for (Placed other : boxes.getOrDefault(box, List.of())) {
        budget.work(10);
        if (other.element().equals(element) && coincide(fractions, other.fractions())) {
          return false;
        }
      }
    }
    budget.reserve(BYTES_PER_ATOM);
    count++;
    boxes
        .computeIfAbsent(boxOf(fractions, 0, 0, 0), box -> new ArrayList<>())
        .add(new Placed(element, fractions));
    return true;
  }

  double[] positionOf(double[] fractions) {
    double[] position = new double[3];
    for (int axis = 0; axis < position.length; axis++) {
      for (int edge = 0; edge < fractions.length; edge++) {
        position[axis] += fractions[edge] * edges[3 * edge + axis];
      }
    }
    return position;
  }

  /** Gives the memory back to the budget. */
  void release() {
    budget.release(count * BYTES_PER_ATOM);
  }

  private boolean coincide(double[] one, double[] other) {
    double[] apart = new double[3];
    for (int edge = 0; edge < apart.length; edge++) {
      apart[edge] = Math.IEEEremainder(one[edge] - other[edge], 1);
    }
    return length(positionOf(apart)) < SAME_PLACE;
  }

  private int boxOf(double[] fractions, int... steps) {
    int box = 0;
    for (int edge = 0; edge < slices.length; edge++) {
      int slice = (int) (fractions[edge] * slices[edge]) + steps[edge];
      box = box * slices[edge] + Math.floorMod(slice, slices[edge]);
    }
    return box;
  }

  private static double length(double[] vector) {
    return Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2]);
  }
}
