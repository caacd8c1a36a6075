package org.redzed.diagram;

import java.util.Arrays;
import org.redzed.core.Budget;

/**
 * The sliced Wasserstein distance of Carrière, Cuturi and Oudot. Each diagram is joined by the
 * other's shadows on the diagonal, so both have equally many points; on a line, those match in
 * order.
 */
final class SlicedWasserstein {
  private SlicedWasserstein() {}

  static double between(Intervals first, Intervals second, int directions, Budget budget) {
    double[] left = new double[first.size() + second.size()];
    double[] right = new double[left.length];
    double mean = 0;
    for (int direction = 0; direction < directions; direction++) {
      double angle = Math.PI * direction / directions - Math.PI / 2;
      project(first, second, angle, left);
      project(second, first, angle, right);
      double moves = 0;
      for (int i = 0; i < left.length; i++) {
        moves += Math.abs(left[i] - right[i]);
      }
      mean += moves / directions;
      budget.work(1 + 20L * left.length);
    }
    return mean;
  }

  private static void project(Intervals own, Intervals other, double angle, double[] line) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    for (int bar = 0; bar < own.size(); bar++) {
      line[bar] = own.birth(bar) * cos + own.death(bar) * sin;
    }
    for (int bar = 0; bar < other.size(); bar++) {
      line[own.size() + bar] = (other.birth(bar) + other.distanceToDiagonal(bar)) * (cos + sin);
    }
    Arrays.sort(line);
  }
}
