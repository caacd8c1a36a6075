package org.redzed.filtration.alpha.delaunay;

import org.redzed.core.Internal;
import org.redzed.core.Workspace;

/**
 * Weighted points in the plane or in space. Coordinates and radii are scaled to about 1 or less, so
 * that the predicates' products cannot overflow.
 *
 * @param values for each site its x, y, z and weight, which is a squared radius; z is 0 while a
 *     plane is triangulated
 * @param labels for each site the number of its point in the input
 * @param count of the sites; the arrays may be longer
 * @param dimension 2 or 3
 */
@Internal
public record Sites(double[] values, int[] labels, int count, int dimension) {
  public static final int STRIDE = 4;
  public static final int WEIGHT = 3;

  /** Sites whose values and labels are still to be set. */
  public static Sites allocate(long count, int dimension, Workspace workspace) {
    double[] values = workspace.doubles(STRIDE * count);
    return new Sites(values, workspace.ints(count), (int) count, dimension);
  }

  public double coordinate(int site, int axis) {
    return values[STRIDE * site + axis];
  }

  public double weight(int site) {
    return values[STRIDE * site + WEIGHT];
  }

  /** The greatest weight. */
  public double heaviest() {
    double heaviest = 0;
    for (int site = 0; site < count; site++) {
      heaviest = Math.max(heaviest, weight(site));
    }
    return heaviest;
  }

  /** A copy whose site i is this one's {@code order[i]}. */
  public Sites reordered(int[] order, Workspace workspace) {
    Sites copy = allocate(count, dimension, workspace);
    for (int site = 0; site < count; site++) {
      System.arraycopy(values, STRIDE * order[site], copy.values, STRIDE * site, STRIDE);
      copy.labels[site] = labels[order[site]];
    }
    return copy;
  }

  public void free(Workspace workspace) {
    workspace.free(values);
    workspace.free(labels);
  }
}
