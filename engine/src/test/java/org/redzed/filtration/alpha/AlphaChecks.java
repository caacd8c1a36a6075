package org.redzed.filtration.alpha;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;
import org.redzed.filtration.periodic.Lattice;
import org.redzed.space.PointCloud;
import org.redzed.testing.Textbook;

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

  static List<Bar> bars(int copies, int dimension, double birth, double death) {
    return Collections.nCopies(copies, new Bar(dimension, birth, death));
  }

  /** Checks the bars, their simplices and their cycles against the textbook's reduction. */
  static void assertMatchesCech(Cech cech, double threshold, int modulus) {
    Options plain = ALL.toBuilder().maxDimension(2).modulus(modulus).threshold(threshold).build();
    Options full = plain.toBuilder().simplices(true).cycles(true).build();
    List<Bar> bars = alpha(cech.points(), cech.radii(), cech.cell(), full);
    Textbook textbook = new Textbook(cech.simplices(3, threshold), modulus);
    assertClose("Čech", bars, textbook.bars(2), 0, 1e-7);
    assertThat(Textbook.plain(alpha(cech.points(), cech.radii(), cech.cell(), plain)))
        .isEqualTo(Textbook.plain(bars))
        .isSortedAccordingTo(Textbook.BAR_ORDER);
    for (Bar bar : bars) {
      assertSame(textbook.value(textbook.indexOf(bar.birthSimplex())), bar.birth());
      assertSame(
          textbook.value(bar.isOpen() ? null : textbook.indexOf(bar.deathSimplex())), bar.death());
      if (bar.dimension() > 0) {
        TreeMap<Integer, Long> cycle = new TreeMap<>();
        bar.cycle()
            .forEach(
                term -> cycle.put(textbook.indexOf(term.vertices()), (long) term.coefficient()));
        assertThat(textbook.boundary(cycle)).as("boundary of the cycle of %s", bar).isEmpty();
        assertSame(textbook.value(cycle.lastKey()), bar.birth());
        assertSame(textbook.becomesBoundaryAt(cycle), bar.death());
      }
    }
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
              .min(Comparator.comparingDouble(other -> distance(other, bar)))
              .orElseThrow(() -> new AssertionError(name + " has the spurious " + bar));
      left.remove(match);
    }
    left.removeIf(bar -> isClose(bar.birth(), bar.death(), share, fixed));
    assertThat(left).as("bars that %s lacks", name).isEmpty();
  }

  private static double distance(Bar first, Bar second) {
    double deaths = first.isOpen() ? 0 : Math.abs(first.death() - second.death());
    return Math.abs(first.birth() - second.birth()) + deaths;
  }

  private static void assertSame(double textbook, double ours) {
    assertThat(isClose(textbook, ours, 0, 1e-7)).as("%s is %s", ours, textbook).isTrue();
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
