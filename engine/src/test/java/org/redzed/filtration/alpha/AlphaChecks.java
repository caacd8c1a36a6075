package org.redzed.filtration.alpha;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;
import org.redzed.filtration.periodic.Lattice;
import org.redzed.space.PointCloud;

/** Computes alpha diagrams, and compares them within rounding. */
final class AlphaChecks {
  static final Options ALL = Options.builder().maxDimension(3).modulus(3).build();

  // Shared, so that each computation gets arrays that others have filled.
  private static final Workspace WORKSPACE = new Workspace();

  private AlphaChecks() {}

  static List<Bar> alpha(double[][] points) {
    return alpha(points, null, null, ALL);
  }

  static synchronized List<Bar> alpha(
      double[][] points, double @Nullable [] radii, double @Nullable [][] cell, Options options) {
    Lattice lattice = cell == null ? null : Lattice.of(cell, points[0].length);
    WORKSPACE.begin(new Budget(options.memoryLimit(), options.timeLimit(), () -> false));
    return AlphaPersistence.compute(PointCloud.of(points), radii, lattice, options, WORKSPACE);
  }

  /** A bar whose ends GUDHI gives as squared radii. */
  static Bar ofSquaredRadii(String dimension, String birth, String death) {
    return new Bar(Integer.parseInt(dimension), diameter(birth), diameter(death));
  }

  /**
   * Each bar must be an expected one, within a share of its values plus a fixed amount. Expected
   * bars may be missing only if they are that short.
   */
  static void assertClose(
      String name, List<Bar> actual, List<Bar> expected, double share, double fixed) {
    List<Bar> left = new ArrayList<>(expected);
    for (Bar bar : actual) {
      Bar match =
          left.stream()
              .filter(other -> other.dimension() == bar.dimension())
              .filter(other -> isClose(other.birth(), bar.birth(), share, fixed))
              .filter(other -> isClose(other.death(), bar.death(), share, fixed))
              .findFirst()
              .orElseThrow(() -> new AssertionError(name + " has the spurious " + bar));
      left.remove(match);
    }
    left.removeIf(bar -> isClose(bar.birth(), bar.death(), share, fixed));
    assertThat(left).as("bars that %s lacks", name).isEmpty();
  }

  private static boolean isClose(double first, double second, double share, double fixed) {
    double size = Math.min(Math.abs(first), Math.abs(second));
    return first == second || Math.abs(first - second) <= share * size + fixed;
  }

  private static double diameter(String squaredRadius) {
    double value = Double.parseDouble(squaredRadius.replace("inf", "Infinity"));
    return Math.copySign(2 * Math.sqrt(Math.abs(value)), value) + 0.0;
  }
}
