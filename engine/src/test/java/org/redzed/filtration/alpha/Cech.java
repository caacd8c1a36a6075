package org.redzed.filtration.alpha;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redzed.testing.NearestImage;
import org.redzed.testing.Textbook.Simplex;

/** The Čech filtration from its definition: every set of points, at the time its balls meet. */
record Cech(double[][] points, double[] radii, double @Nullable [][] cell) {
  /** A cell's edges must be 1 or longer, and the threshold so low that no simplex is 1/2 wide. */
  List<Simplex> simplices(int dimension, double threshold) {
    Map<List<Integer>, Double> values = new HashMap<>(Map.of(List.of(), -Double.MAX_VALUE));
    List<Simplex> all = new ArrayList<>(List.of(new Simplex(List.of(), 0)));
    for (int next = 0; next < all.size() && all.get(next).dimension() < dimension; next++) {
      List<Integer> base = all.get(next).vertices();
      for (int v = base.isEmpty() ? 0 : base.get(base.size() - 1) + 1; v < points.length; v++) {
        List<Integer> vertices = new ArrayList<>(base);
        vertices.add(v);
        double value = -Double.MAX_VALUE;
        for (int dropped = 0; dropped < vertices.size(); dropped++) {
          List<Integer> face = new ArrayList<>(vertices);
          face.remove(dropped);
          value = Math.max(value, values.getOrDefault(face, Double.MAX_VALUE));
        }
        value = value > threshold ? value : Math.max(value, meetingInside(vertices));
        if (value <= threshold) {
          values.put(vertices, value);
          all.add(new Simplex(vertices, value));
        }
      }
    }
    return all.subList(1, all.size());
  }

  /** Solves for the point of equal power in the simplex's span, and sees whether it is inside. */
  private double meetingInside(List<Integer> vertices) {
    int size = vertices.size() - 1;
    int origin = vertices.get(size);
    double[][] arms = new double[size][];
    for (int i = 0; i < size; i++) {
      arms[i] = NearestImage.difference(points[vertices.get(i)], points[origin], cell);
    }
    double[] lifts = new double[size];
    double[][] system = new double[size][size + 1];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        system[i][j] = 2 * dot(arms[i], arms[j]);
        if (cell != null && dot(arms[i], arms[i]) + dot(arms[j], arms[j]) - system[i][j] > 0.25) {
          return Double.MAX_VALUE;
        }
      }
      lifts[i] =
          system[i][i] / 2 - Math.pow(radii[vertices.get(i)], 2) + Math.pow(radii[origin], 2);
      system[i][size] = lifts[i];
    }
    double[] shares = solve(system);
    double rest = 1;
    for (double share : shares) {
      rest = share > 0 ? rest - share : -1;
    }
    double power = dot(shares, lifts) / 2 - Math.pow(radii[origin], 2);
    return rest > 0
        ? Math.copySign(2 * Math.sqrt(Math.abs(power)), power) + 0.0
        : -Double.MAX_VALUE;
  }

  /** All zeros if the system is singular. */
  private static double[] solve(double[][] system) {
    int size = system.length;
    for (int i = 0; i < size; i++) {
      if (system[i][i] < 1e-12) {
        return new double[size];
      }
      for (int row = 0; row < size; row++) {
        double factor = row == i ? 0 : system[row][i] / system[i][i];
        for (int column = 0; column <= size; column++) {
          system[row][column] -= factor * system[i][column];
        }
      }
    }
    return IntStream.range(0, size).mapToDouble(i -> system[i][size] / system[i][i]).toArray();
  }

  private static double dot(double[] first, double[] second) {
    return IntStream.range(0, first.length).mapToDouble(k -> first[k] * second[k]).sum();
  }
}
