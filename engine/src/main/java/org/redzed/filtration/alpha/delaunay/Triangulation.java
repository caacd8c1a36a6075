package org.redzed.filtration.alpha.delaunay;

import org.redzed.core.Internal;

/**
 * Triangles in the plane or tetrahedra in space, called <em>cells</em>, each of positive
 * orientation. A cell takes eight ints: its corners, and from the fifth on its neighbours. A
 * <em>facet</em> is a side of a cell, numbered {@code 4 * cell + k} for the one opposite corner k.
 * A neighbour is stored as the facet by which it touches.
 *
 * @param size cells in the array, including those that are {@link #isOutside}
 */
@Internal
public record Triangulation(Sites sites, int[] cells, int size) {
  public static final int CELL_INTS = 8;
  static final int NEIGHBOURS = 4;

  /** The corner at infinity, which closes the convex hull. */
  static final int INFINITE = -1;

  /** Where {@link #cells} holds the facet that touches this one. */
  public static int neighbourSlot(int facet) {
    return facet + (facet & -4) + NEIGHBOURS;
  }

  public int corners() {
    return sites.dimension() + 1;
  }

  public int corner(int cell, int k) {
    return cells[CELL_INTS * cell + k];
  }

  public int across(int facet) {
    return cells[neighbourSlot(facet)];
  }

  /** Whether the cell lies beyond the convex hull, or is unused. */
  public boolean isOutside(int cell) {
    return cells[CELL_INTS * cell] == INFINITE;
  }

  public int[] cornersOfCell(int cell) {
    int[] corners = new int[corners()];
    System.arraycopy(cells, CELL_INTS * cell, corners, 0, corners.length);
    return corners;
  }

  /** In the order that they have in the cell. */
  public int[] cornersOfFacet(int facet) {
    int[] corners = new int[corners() - 1];
    for (int k = 0; k < corners.length; k++) {
      corners[k] = corner(facet >> 2, k < (facet & 3) ? k : k + 1);
    }
    return corners;
  }
}
