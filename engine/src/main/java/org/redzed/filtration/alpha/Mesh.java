package org.redzed.filtration.alpha;

import java.util.Arrays;
import java.util.List;
import org.redzed.diagram.Term;
import org.redzed.filtration.alpha.delaunay.Sites;
import org.redzed.filtration.alpha.delaunay.Triangulation;
import org.redzed.reduce.Field;

/**
 * A triangulation of the points' convex hull, or of a torus. On a torus several sites are images of
 * one <em>vertex</em>, and a simplex may have the same vertex twice.
 *
 * @param vertices for each site the one that stands for all its images; empty without a torus
 * @param shifts for each site its translation, packed so that differences can be compared
 * @param scale what the coordinates were divided by
 * @param noise how far preparing the sites may have moved them
 * @param horizon the power from which on the mesh describes what was added to the points
 */
record Mesh(
    Triangulation cells, int[] vertices, int[] shifts, double scale, double noise, double horizon) {
  /** From this label on, sites were added to make the points span a plane. */
  static final int ADDED = Integer.MAX_VALUE - 1;

  Sites sites() {
    return cells.sites();
  }

  boolean isTorus() {
    return vertices.length > 0;
  }

  int vertex(int site) {
    return isTorus() ? vertices[site] : site;
  }

  /** Orders the corners of a simplex, and so orients it, in the same way for all its images. */
  boolean precedes(int first, int second) {
    int[] labels = sites().labels();
    return labels[first] != labels[second]
        ? labels[first] < labels[second]
        : shifts[first] < shifts[second];
  }

  /** Puts corners in that order, and returns the sign of the permutation. */
  int sort(int[] corners) {
    int sign = 1;
    for (int i = 1; i < corners.length; i++) {
      for (int j = i; j > 0 && precedes(corners[j], corners[j - 1]); j--) {
        int swapped = corners[j];
        corners[j] = corners[j - 1];
        corners[j - 1] = swapped;
        sign = -sign;
      }
    }
    return sign;
  }

  /** The simplex as users see it. */
  List<Integer> labels(int[] corners) {
    return Arrays.stream(corners).map(site -> sites().labels()[site]).sorted().boxed().toList();
  }

  /** A multiple of the simplex that has its corners in the order given. */
  Term term(int[] corners, int coefficient, Field field) {
    int sign = sort(corners);
    return new Term(labels(corners), field.of((long) sign * coefficient));
  }
}
