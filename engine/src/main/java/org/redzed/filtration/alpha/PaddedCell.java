package org.redzed.filtration.alpha;

import org.redzed.filtration.alpha.delaunay.Sites;

/**
 * All images of the points within a margin round one period. Places are fractions of the lattice's
 * vectors.
 *
 * @param sites in Hilbert order
 * @param vertices as in {@link Mesh}
 * @param shifts as in {@link Mesh}
 * @param starts for each vector, where the period begins
 * @param margins for each vector, how far the images go on either side of the period
 * @param scale as in {@link Mesh}
 * @param noise as in {@link Mesh}
 */
record PaddedCell(
    Sites sites,
    int[] vertices,
    int[] shifts,
    double[] starts,
    double[] margins,
    double scale,
    double noise) {
  /** More than rounding can move a centre, as a fraction. */
  static final double SLACK = 1e-6;
}
