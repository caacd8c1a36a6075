package org.redzed.filtration.alpha.delaunay;

import static org.redzed.filtration.alpha.delaunay.Triangulation.CELL_INTS;
import static org.redzed.filtration.alpha.delaunay.Triangulation.NEIGHBOURS;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.redzed.core.Workspace;

/**
 * Makes the new cells round a site each other's neighbours. They are given as four ints each: the
 * corners other than the site, and the cell's number.
 */
final class Stitcher {
  // A border with up to this many corners has its edges matched in a square table.
  private static final int SIDE = 64;
  private static final int BYTES_PER_HASHED_FACET = 128;

  private final Workspace workspace;
  // By site plus one, for the corner at infinity. In space: its number on the border, or -1.
  private final int[] bySite;
  private final int[] borderCorners;
  private final int[] byEdge;

  Stitcher(int siteCount, Workspace workspace) {
    this.workspace = workspace;
    bySite = workspace.ints(siteCount + 1L);
    Arrays.fill(bySite, 0, siteCount + 1, -1);
    borderCorners = workspace.ints(SIDE + 1);
    byEdge = workspace.ints(SIDE * SIDE);
  }

  void joinTriangles(int[] cells, int[] border, int count) {
    for (int at = 0; at < 4 * count; at += 4) {
      bySite[border[at] + 1] = border[at + 3];
    }
    for (int at = 0; at < 4 * count; at += 4) {
      int cell = border[at + 3];
      int next = bySite[border[at + 1] + 1];
      cells[CELL_INTS * cell + NEIGHBOURS + 1] = 4 * next + 2;
      cells[CELL_INTS * next + NEIGHBOURS + 2] = 4 * cell + 1;
    }
  }

  /** Each edge of the border is in two of its triangles, once in each direction. */
  void joinTetrahedra(int[] cells, int[] border, int count) {
    // A triangulated sphere has two more corners than half its triangles.
    if (count / 2 + 2 > SIDE) {
      joinByHashing(cells, border, count);
      return;
    }
    int[] table = byEdge;
    int numbered = 0;
    for (int at = 0; at < 4 * count; at += 4) {
      for (int k = at; k < at + 3; k++) {
        int slot = border[k] + 1;
        int known = bySite[slot];
        int isNew = known >> 31;
        int number = known + (isNew & (numbered + 1));
        bySite[slot] = number;
        borderCorners[numbered] = slot;
        numbered -= isNew;
        border[k] = number;
      }
      int facets = 4 * border[at + 3];
      table[SIDE * border[at + 1] + border[at + 2]] = facets + 1;
      table[SIDE * border[at + 2] + border[at]] = facets + 2;
      table[SIDE * border[at] + border[at + 1]] = facets + 3;
    }
    for (int at = 0; at < 4 * count; at += 4) {
      int neighbours = CELL_INTS * border[at + 3] + NEIGHBOURS;
      cells[neighbours + 1] = table[SIDE * border[at + 2] + border[at + 1]];
      cells[neighbours + 2] = table[SIDE * border[at] + border[at + 2]];
      cells[neighbours + 3] = table[SIDE * border[at + 1] + border[at]];
    }
    for (int i = 0; i < numbered; i++) {
      bySite[borderCorners[i]] = -1;
    }
  }

  void free() {
    workspace.free(bySite);
    workspace.free(borderCorners);
    workspace.free(byEdge);
  }

  private void joinByHashing(int[] cells, int[] border, int count) {
    workspace.budget().reserve((long) BYTES_PER_HASHED_FACET * count);
    Long2IntOpenHashMap facets = new Long2IntOpenHashMap(3 * count);
    for (int at = 0; at < 4 * count; at += 4) {
      for (int k = 0; k < 3; k++) {
        long edge = edge(border[at + (k + 1) % 3], border[at + (k + 2) % 3]);
        facets.put(edge, 4 * border[at + 3] + 1 + k);
      }
    }
    for (int at = 0; at < 4 * count; at += 4) {
      for (int k = 0; k < 3; k++) {
        long reversed = edge(border[at + (k + 2) % 3], border[at + (k + 1) % 3]);
        cells[CELL_INTS * border[at + 3] + NEIGHBOURS + 1 + k] = facets.get(reversed);
      }
    }
    workspace.budget().release((long) BYTES_PER_HASHED_FACET * count);
  }

  private static long edge(int from, int to) {
    return (from + 1L) << 32 | (to + 1L);
  }
}
