package org.redzed.filtration.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;

/**
 * The translations under which points repeat. There may be fewer vectors than coordinates, as for a
 * slab. The vectors are replaced by the shortest that give the same translations, so a skewed cell
 * is no harder than its squarest equivalent.
 */
@Internal
public final class Lattice {
  private static final double SHORTEST = 1e-100;
  private static final double LONGEST = 1e100;
  // The cell's volume, as a share of that of a box with the same edges.
  private static final double FLATTEST = 1e-6;
  // A replacement must gain more than rounding can.
  private static final double SHORTER = 1 - 1e-12;
  // This many cells from the origin, a double no longer tells where in its cell a point is.
  private static final double FARTHEST = 0x1p50;

  private final double[][] vectors;
  private final double[][] duals;
  // The sums and differences of vectors that may bring an image nearer; none at right angles.
  private final double[][] steps;
  private final double surelyNearest;

  private Lattice(double[][] vectors) {
    this.vectors = vectors;
    duals = dualsOf(vectors);
    steps = isOrthogonal(vectors) ? new double[0][] : stepsOf(vectors);
    surelyNearest = Arrays.stream(vectors).mapToDouble(v -> dot(v, v)).min().orElseThrow() / 4;
  }

  /**
   * The lattice of a cell.
   *
   * @param cell a row for each of its edges
   * @param dimension the coordinates of a point
   * @throws InvalidInputException if the cell does not suit such points, or has no volume
   */
  public static Lattice of(double[][] cell, int dimension) {
    double[][] vectors = new double[cell.length][];
    for (int i = 0; i < cell.length; i++) {
      vectors[i] = cell[i].clone();
      if (vectors[i].length != dimension) {
        throw new InvalidInputException(
            "the cell has %d dimensions and the points have %d; give both the same number"
                .formatted(vectors[i].length, dimension));
      }
      double length = Math.sqrt(dot(vectors[i], vectors[i]));
      if (!(length > SHORTEST && length < LONGEST)) {
        throw new InvalidInputException(
            "edge %d of the cell has length %s; give a length between %s and %s"
                .formatted(i + 1, length, SHORTEST, LONGEST));
      }
    }
    if (cell.length == 0 || !(squareness(vectors) > FLATTEST)) {
      throw new InvalidInputException("the cell is flat; give edges in independent directions");
    }
    if (!isOrthogonal(vectors)) {
      if (cell.length > 3) {
        throw new InvalidInputException("a cell of more than 3 edges must have right angles");
      }
      shorten(vectors);
    }
    return new Lattice(vectors);
  }

  public int rank() {
    return vectors.length;
  }

  public int dimension() {
    return vectors[0].length;
  }

  public double component(int vector, int axis) {
    return vectors[vector][axis];
  }

  public double length(int vector) {
    return Math.sqrt(dot(vectors[vector], vectors[vector]));
  }

  /** How many times a vector is in a point. */
  public double fraction(int vector, double[] point) {
    return dot(duals[vector], point);
  }

  /** The distance between the two sides of the cell that a vector joins. */
  public double thickness(int vector) {
    return 1 / Math.sqrt(dot(duals[vector], duals[vector]));
  }

  /** No point's nearest image differs from it by more than this in the fraction of a vector. */
  public double reachOfNearest(int vector) {
    double reach = 0;
    for (int other = 0; other < rank(); other++) {
      reach += Math.abs(dot(duals[vector], duals[other])) * dot(vectors[other], vectors[other]) / 2;
    }
    return reach;
  }

  /** Moves a point into the cell, or to within rounding of it. */
  public void wrap(double[] point) {
    for (int i = 0; i < rank(); i++) {
      double cells = Math.floor(fraction(i, point));
      if (!(Math.abs(cells) < FARTHEST)) {
        throw new InvalidInputException(
            "a point lies %s cells from the origin; check the units of the cell".formatted(cells));
      }
      for (int axis = 0; cells != 0 && axis < point.length; axis++) {
        point[axis] = Math.fma(-cells, vectors[i][axis], point[axis]);
      }
    }
  }

  /** The length of a difference's shortest image, which takes its place. */
  public double shortest(double[] difference) {
    for (int i = 0; i < rank(); i++) {
      subtract(difference, Math.rint(fraction(i, difference)), vectors[i]);
    }
    double squared = dot(difference, difference);
    for (boolean moved = true; moved && squared > surelyNearest; ) {
      moved = false;
      for (double[] step : steps) {
        double along = dot(difference, step);
        if (2 * Math.abs(along) * SHORTER > dot(step, step)) {
          subtract(difference, Math.signum(along), step);
          squared = dot(difference, difference);
          moved = true;
        }
      }
    }
    return Math.sqrt(squared);
  }

  /**
   * The same translations in at least two coordinates, with one more of the given length at right
   * angles for each direction that does not repeat.
   */
  public Lattice completed(double length) {
    int dimension = Math.max(2, dimension());
    double[][] all = new double[dimension][];
    for (int i = 0; i < rank(); i++) {
      all[i] = Arrays.copyOf(vectors[i], dimension);
    }
    for (int i = rank(); i < dimension; i++) {
      double[][] known = orthogonalised(Arrays.copyOf(all, i));
      double[] best = new double[dimension];
      for (int axis = 0; axis < dimension; axis++) {
        double[] candidate = new double[dimension];
        candidate[axis] = 1;
        project(candidate, known, i);
        best = dot(candidate, candidate) > dot(best, best) ? candidate : best;
      }
      all[i] = new double[dimension];
      subtract(all[i], -length / Math.sqrt(dot(best, best)), best);
    }
    return new Lattice(all);
  }

  /** In up to three dimensions, a basis that none of these steps improves is Minkowski-reduced. */
  private static void shorten(double[][] vectors) {
    for (boolean improved = true; improved; ) {
      improved = false;
      for (int i = 0; i < vectors.length; i++) {
        List<double[]> others = new ArrayList<>(Arrays.asList(vectors));
        others.remove(i);
        for (double[] step : stepsOf(others.toArray(double[][]::new))) {
          double[] candidate = vectors[i].clone();
          subtract(candidate, Math.rint(dot(candidate, step) / dot(step, step)), step);
          if (dot(candidate, candidate) < SHORTER * dot(vectors[i], vectors[i])) {
            vectors[i] = candidate;
            improved = true;
          }
        }
      }
    }
  }

  /** The combinations with factors -1, 0 and 1, one of each opposite pair. */
  private static double[][] stepsOf(double[][] vectors) {
    List<double[]> steps = new ArrayList<>();
    for (double[] vector : vectors) {
      for (double[] earlier : List.copyOf(steps)) {
        for (int sign = -1; sign <= 1; sign += 2) {
          double[] step = vector.clone();
          subtract(step, sign, earlier);
          steps.add(step);
        }
      }
      steps.add(vector);
    }
    return steps.toArray(double[][]::new);
  }

  /** Each has product 1 with its own vector and 0 with the others. */
  private static double[][] dualsOf(double[][] vectors) {
    int last = vectors.length - 1;
    double[][] duals = new double[vectors.length][vectors[0].length];
    for (int i = 0; i <= last; i++) {
      double[] normal = vectors[i];
      if (vectors.length <= 3) {
        double[][] thisLast = vectors.clone();
        thisLast[i] = vectors[last];
        thisLast[last] = vectors[i];
        normal = orthogonalised(thisLast)[last];
      }
      subtract(duals[i], -1 / dot(normal, normal), normal);
    }
    return duals;
  }

  private static double squareness(double[][] vectors) {
    double[][] normals = orthogonalised(vectors);
    double share = 1;
    for (int i = 0; i < vectors.length; i++) {
      share *= Math.sqrt(dot(normals[i], normals[i]) / dot(vectors[i], vectors[i]));
    }
    return share;
  }

  private static double[][] orthogonalised(double[][] vectors) {
    double[][] normals = new double[vectors.length][];
    for (int i = 0; i < vectors.length; i++) {
      normals[i] = vectors[i].clone();
      project(normals[i], normals, i);
    }
    return normals;
  }

  /** Takes out of a vector its parts along the first of some orthogonal ones. */
  private static void project(double[] vector, double[][] normals, int count) {
    for (int j = 0; j < count; j++) {
      subtract(vector, dot(vector, normals[j]) / dot(normals[j], normals[j]), normals[j]);
    }
  }

  private static boolean isOrthogonal(double[][] vectors) {
    for (int i = 0; i < vectors.length; i++) {
      for (int j = 0; j < i; j++) {
        if (dot(vectors[i], vectors[j]) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  private static void subtract(double[] target, double times, double[] vector) {
    for (int axis = 0; axis < target.length; axis++) {
      target[axis] -= times * vector[axis];
    }
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int axis = 0; axis < first.length; axis++) {
      sum += first[axis] * second[axis];
    }
    return sum;
  }
}
