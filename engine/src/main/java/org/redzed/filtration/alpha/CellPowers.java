package org.redzed.filtration.alpha;

import org.redzed.core.Workspace;
import org.redzed.filtration.alpha.delaunay.Triangulation;

/** The powers of a triangulation's cells and facets. No cell is below its facets. */
final class CellPowers {
  /** By cell; infinite outside the hull. */
  final double[] ofCell;

  /** By facet, on both of its sides. */
  final double[] ofFacet;

  private final Triangulation cells;
  private final Powers powers;

  CellPowers(Triangulation cells, Powers powers, Workspace workspace) {
    this.cells = cells;
    this.powers = powers;
    ofCell = workspace.doubles(cells.size());
    ofFacet = workspace.doubles(4L * cells.size());
    for (int cell = 0; cell < cells.size(); cell++) {
      if (cells.isOutside(cell)) {
        ofCell[cell] = Double.POSITIVE_INFINITY;
      } else {
        ofCell[cell] = cells.corners() == 3 ? triangle(cell) : tetrahedron(cell);
      }
      workspace.budget().work(32);
    }
  }

  /** Whether this is the side by which a facet of a cell within the hull is known. */
  static boolean isFirstSide(Triangulation cells, int facet) {
    int other = cells.across(facet);
    return other > facet || cells.isOutside(other >> 2);
  }

  private double triangle(int cell) {
    int a = cells.corner(cell, 0);
    int b = cells.corner(cell, 1);
    int c = cells.corner(cell, 2);
    double ab = powers.squaredLength(a, b);
    double ac = powers.squaredLength(a, c);
    double bc = powers.squaredLength(b, c);
    int first = 4 * cell;
    ofFacet[first] = powers.ofEdge(b, c, bc);
    ofFacet[first + 1] = powers.ofEdge(a, c, ac);
    ofFacet[first + 2] = powers.ofEdge(a, b, ab);
    double edges = Math.max(ofFacet[first], Math.max(ofFacet[first + 1], ofFacet[first + 2]));
    return Math.max(edges, powers.insideTriangle(a, b, c, ab, ac, bc));
  }

  private double tetrahedron(int cell) {
    double facets = Double.NEGATIVE_INFINITY;
    for (int facet = 4 * cell; facet < 4 * cell + 4; facet++) {
      if (isFirstSide(cells, facet)) {
        int k = facet & 3;
        ofFacet[facet] =
            face(cells.corner(cell, k ^ 1), cells.corner(cell, k ^ 2), cells.corner(cell, k ^ 3));
        ofFacet[cells.across(facet)] = ofFacet[facet];
      }
      facets = Math.max(facets, ofFacet[facet]);
    }
    double inside =
        powers.insideTetrahedron(
            cells.corner(cell, 0),
            cells.corner(cell, 1),
            cells.corner(cell, 2),
            cells.corner(cell, 3));
    return Math.max(facets, inside);
  }

  private double face(int a, int b, int c) {
    double ab = powers.squaredLength(a, b);
    double ac = powers.squaredLength(a, c);
    double bc = powers.squaredLength(b, c);
    double edges =
        Math.max(
            powers.ofEdge(a, b, ab), Math.max(powers.ofEdge(a, c, ac), powers.ofEdge(b, c, bc)));
    return Math.max(edges, powers.insideTriangle(a, b, c, ab, ac, bc));
  }
}
