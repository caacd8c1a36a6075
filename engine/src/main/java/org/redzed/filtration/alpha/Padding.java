package org.redzed.filtration.alpha;

import static org.redzed.filtration.alpha.delaunay.Sites.STRIDE;

import org.redzed.core.Workspace;
import org.redzed.filtration.alpha.delaunay.HilbertOrder;
import org.redzed.filtration.alpha.delaunay.Sites;
import org.redzed.filtration.periodic.Lattice;

/**
 * Makes the images of points. Points and lattice are first rounded to a grid on which their sums
 * are exact. So the images of a simplex are congruent to the last bit, and are treated alike.
 */
final class Padding {
  private static final int BITS_PER_SHIFT = 8;
  // Rounding to the grid moves an image by a few steps, and a bar's length has two ends.
  private static final int STEPS_OF_NOISE = 16;
  // The period starts at a place that no crystal's symmetry favours.
  private static final double[] ODD_STARTS = {0.0137035999, 0.0271828183, 0.0161803399};

  private final Lattice lattice;
  private final int dimension;
  private final Workspace workspace;
  private final double scale;
  private final double[] gridSteps = new double[3];
  private final double[][] vectors = new double[3][3];
  private final Sites originals;
  private final double[] fractions;
  // The shifts that one point's images take, along each vector.
  private final int[] first = new int[3];
  private final int[] last = new int[3];

  Padding(Balls balls, Lattice lattice, Workspace workspace) {
    this.lattice = lattice;
    this.workspace = workspace;
    dimension = lattice.dimension();
    double[] bounds = new double[3];
    for (int i = 0; i < dimension; i++) {
      for (int axis = 0; axis < dimension; axis++) {
        bounds[axis] += (1.1 + lattice.reachOfNearest(i)) * Math.abs(lattice.component(i, axis));
      }
    }
    double largest = Math.max(bounds[0], Math.max(bounds[1], bounds[2]));
    scale = Balls.scaleFor(Math.max(largest, balls.largestRadius()));
    for (int axis = 0; axis < dimension; axis++) {
      gridSteps[axis] = 2 * Math.ulp(bounds[axis] / scale);
      for (int i = 0; i < dimension; i++) {
        vectors[i][axis] = onGrid(lattice.component(i, axis), axis);
      }
    }
    originals = Sites.allocate(balls.count(), dimension, workspace);
    fractions = workspace.doubles((long) dimension * balls.count());
    double[] centre = new double[dimension];
    for (int point = 0; point < balls.count(); point++) {
      balls.put(point, scale, originals, point);
      balls.copyCentre(point, centre);
      lattice.wrap(centre);
      for (int axis = 0; axis < dimension; axis++) {
        originals.values()[STRIDE * point + axis] = onGrid(centre[axis], axis);
        fractions[dimension * point + axis] = lattice.fraction(axis, centre);
      }
      workspace.budget().work(16);
    }
  }

  double scale() {
    return scale;
  }

  void free() {
    originals.free(workspace);
    workspace.free(fractions);
  }

  /**
   * The images within a distance of the period. Those farther than a point's nearest images can be
   * are left out, whatever the distance.
   *
   * @param attempt moves the start of the period
   */
  PaddedCell widen(double reach, int attempt) {
    double[] starts = new double[dimension];
    double[] margins = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      double wanted = Math.min(reach / lattice.thickness(i), lattice.reachOfNearest(i));
      margins[i] = wanted + 2 * PaddedCell.SLACK;
      starts[i] = wanted * ODD_STARTS[i] / Math.sqrt(1 + attempt);
    }
    long count = 0;
    for (int point = 0; point < originals.count(); point++) {
      count += findShifts(point, starts, margins);
    }
    Sites images = Sites.allocate(count, dimension, workspace);
    int[] imageShifts = workspace.ints(count);
    int next = 0;
    for (int point = 0; point < originals.count(); point++) {
      findShifts(point, starts, margins);
      next = addImages(point, images, imageShifts, next);
    }
    int[] order = HilbertOrder.of(images, workspace);
    Sites sites = images.reordered(order, workspace);
    images.free(workspace);
    int[] shifts = workspace.ints(count);
    for (int site = 0; site < count; site++) {
      shifts[site] = imageShifts[order[site]];
    }
    workspace.free(imageShifts);
    workspace.free(order);
    double noise = STEPS_OF_NOISE * Math.max(gridSteps[0], Math.max(gridSteps[1], gridSteps[2]));
    return new PaddedCell(sites, verticesOf(sites, shifts), shifts, starts, margins, scale, noise);
  }

  /** The site that is not shifted stands for all images of its point. */
  private int[] verticesOf(Sites sites, int[] shifts) {
    int[] byPoint = workspace.ints(originals.count());
    for (int site = 0; site < sites.count(); site++) {
      if (shifts[site] == 0) {
        byPoint[sites.labels()[site]] = site;
      }
    }
    int[] vertices = workspace.ints(sites.count());
    for (int site = 0; site < sites.count(); site++) {
      vertices[site] = byPoint[sites.labels()[site]];
    }
    workspace.free(byPoint);
    return vertices;
  }

  /** Sets {@link #first} and {@link #last}, and returns the number of images. */
  private int findShifts(int point, double[] starts, double[] margins) {
    int images = 1;
    for (int i = 0; i < dimension; i++) {
      double place = fractions[dimension * point + i] - starts[i];
      first[i] = Math.min(0, (int) Math.ceil(-margins[i] - place));
      last[i] = Math.max(0, (int) Math.floor(1 + margins[i] - place));
      images *= last[i] - first[i] + 1;
    }
    return images;
  }

  private int addImages(int point, Sites images, int[] shifts, int start) {
    int site = start;
    for (int a = first[0]; a <= last[0]; a++) {
      for (int b = first[1]; b <= last[1]; b++) {
        for (int c = first[2]; c <= last[2]; c++) {
          for (int axis = 0; axis < 3; axis++) {
            double shift = a * vectors[0][axis] + b * vectors[1][axis] + c * vectors[2][axis];
            images.values()[STRIDE * site + axis] = originals.coordinate(point, axis) + shift;
          }
          images.values()[STRIDE * site + Sites.WEIGHT] = originals.weight(point);
          images.labels()[site] = point;
          shifts[site++] = (((a << BITS_PER_SHIFT) + b) << BITS_PER_SHIFT) + c;
        }
      }
    }
    workspace.budget().work(8L * (site - start));
    return site;
  }

  private double onGrid(double coordinate, int axis) {
    return Math.rint(coordinate / scale / gridSteps[axis]) * gridSteps[axis];
  }
}
