package org.redzed.filtration.alpha.delaunay;

import static org.redzed.filtration.alpha.delaunay.Triangulation.CELL_INTS;
import static org.redzed.filtration.alpha.delaunay.Triangulation.INFINITE;
import static org.redzed.filtration.alpha.delaunay.Triangulation.NEIGHBOURS;
import static org.redzed.filtration.alpha.delaunay.Triangulation.neighbourSlot;

import it.unimi.dsi.fastutil.HashCommon;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;

/**
 * Builds a weighted Delaunay triangulation, after Bowyer and Watson: a new site destroys a
 * <em>cavity</em> of cells, and is joined to the cavity's border. A site that others' weights hide
 * is in no cell.
 */
@Internal
public final class Delaunay {
  // Set in a cell's first neighbour while the cell is in a cavity, or unused.
  private static final int DESTROYED = Integer.MIN_VALUE;
  // Each round inserts about 2^3 times as many sites as the one before.
  private static final int BITS_PER_ROUND = 3;
  private static final int FIRST_ROUND_BITS = 6;

  private final Sites sites;
  private final int corners;
  private final Workspace workspace;
  private final Conflicts conflicts;
  private final Stitcher stitcher;
  private int[] cells;
  private int size;
  private int[] unused;
  private int unusedCount;
  // Four ints for each facet of the cavity's border: its corners, and the facet outside it.
  private int[] border;
  private int borderSize;
  private int latest;

  private Delaunay(Sites sites, Conflicts conflicts, Workspace workspace) {
    this.sites = sites;
    this.conflicts = conflicts;
    this.workspace = workspace;
    corners = sites.dimension() + 1;
    stitcher = new Stitcher(sites.count(), workspace);
    cells = workspace.ints(CELL_INTS * ((corners == 3 ? 2L : 7L) * sites.count() + 8));
    unused = workspace.ints(64);
    border = workspace.ints(256);
  }

  /**
   * Triangulates sites that are in {@link HilbertOrder}.
   *
   * @return null if they all lie on a line, or in space on a plane
   */
  public static @Nullable Triangulation of(Sites sites, Workspace workspace) {
    Conflicts conflicts = new Conflicts(sites, workspace.budget());
    int[] first = conflicts.firstCell();
    return first == null ? null : new Delaunay(sites, conflicts, workspace).build(first);
  }

  // Random rounds keep the cavities small, and the curve within a round keeps the walks short.
  private Triangulation build(int[] first) {
    begin(first);
    int rounds = Math.max(0, KeySort.bitsOf(sites.count()) - FIRST_ROUND_BITS) / BITS_PER_ROUND;
    for (int round = rounds; round >= 0; round--) {
      for (int site = 1; site < sites.count(); site++) {
        int rarity = Integer.numberOfTrailingZeros(HashCommon.murmurHash3(site)) / BITS_PER_ROUND;
        if (Math.min(rounds, rarity) == round && !contains(first, site)) {
          insert(site);
        }
      }
    }
    for (int start = 0; start < CELL_INTS * size; start += CELL_INTS) {
      if (cells[start + NEIGHBOURS] < 0 || infiniteCorner(start) >= 0) {
        cells[start] = INFINITE;
      }
    }
    stitcher.free();
    workspace.free(unused);
    workspace.free(border);
    return new Triangulation(sites, cells, size);
  }

  /** The space outside the first cell is a cavity, which the corner at infinity fills. */
  private void begin(int[] first) {
    cells[3] = 0;
    System.arraycopy(first, 0, cells, 0, corners);
    size = 1;
    for (int k = 0; k < corners; k++) {
      addToBorder(0, k, k);
      int swapped = border[4 * k];
      border[4 * k] = border[4 * k + 1];
      border[4 * k + 1] = swapped;
    }
    fill(INFINITE);
  }

  private void insert(int site) {
    int cell = locate(site);
    latest = cell;
    if (conflicts.destroys(site, cells, CELL_INTS * cell)) {
      dig(cell, site);
      fill(site);
    }
  }

  /** Walks to a cell that holds the site, or to one outside a facet of the hull that sees it. */
  private int locate(int site) {
    int start = CELL_INTS * latest;
    int outer = infiniteCorner(start);
    if (outer >= 0) {
      start = CELL_INTS * (cells[start + NEIGHBOURS + outer] >> 2);
    }
    int entered = -1;
    int steps = 1;
    for (int k = 0; k < corners; k++) {
      if (k != entered && conflicts.side(cells, start, k, site) < 0) {
        int facet = cells[start + NEIGHBOURS + k];
        start = CELL_INTS * (facet >> 2);
        entered = facet & 3;
        if (cells[start + entered] == INFINITE) {
          break;
        }
        steps++;
        k = -1;
      }
    }
    workspace.budget().work(8L * steps);
    return start / CELL_INTS;
  }

  /** Destroys the cavity, whose cells queue up among the unused ones, and notes its border. */
  private void dig(int first, int site) {
    int[] all = cells;
    int next = unusedCount;
    unused = workspace.grow(unused, unusedCount + 1L);
    unused[unusedCount++] = first;
    all[CELL_INTS * first + NEIGHBOURS] |= DESTROYED;
    borderSize = 0;
    for (; next < unusedCount; next++) {
      unused = workspace.grow(unused, unusedCount + 4L);
      border = workspace.grow(border, 4L * borderSize + 16);
      int start = CELL_INTS * unused[next];
      for (int k = 0; k < corners; k++) {
        int facet = all[start + NEIGHBOURS + k] & ~DESTROYED;
        int other = CELL_INTS * (facet >> 2);
        if (all[other + NEIGHBOURS] < 0) {
          continue;
        }
        if (conflicts.destroys(site, all, other)) {
          all[other + NEIGHBOURS] |= DESTROYED;
          unused[unusedCount++] = facet >> 2;
        } else {
          addToBorder(start, k, facet);
        }
      }
    }
    workspace.budget().work(16L * borderSize);
  }

  /** The corners go in the order that keeps the orientation when a site is put before them. */
  private void addToBorder(int start, int k, int outerFacet) {
    int at = 4 * borderSize++;
    if (corners == 3) {
      border[at] = cells[start + (k + 1) % 3];
      border[at + 1] = cells[start + (k + 2) % 3];
      border[at + 2] = 0;
    } else {
      border[at] = cells[start + (k ^ 1)];
      border[at + 1] = cells[start + (k ^ 2)];
      border[at + 2] = cells[start + (k ^ 3)];
    }
    border[at + 3] = outerFacet;
  }

  /**
   * Joins the site to each facet of the border. The new cell takes the outer facet's place there.
   */
  private void fill(int site) {
    cells =
        workspace.grow(cells, CELL_INTS * ((long) size + Math.max(0, borderSize - unusedCount)));
    int[] all = cells;
    int[] facets = border;
    int cell = 0;
    for (int at = 0; at < 4 * borderSize; at += 4) {
      cell = unusedCount > 0 ? unused[--unusedCount] : size++;
      int start = CELL_INTS * cell;
      all[start] = site;
      all[start + 1] = facets[at];
      all[start + 2] = facets[at + 1];
      all[start + 3] = facets[at + 2];
      all[start + NEIGHBOURS] = facets[at + 3];
      all[neighbourSlot(facets[at + 3])] = 4 * cell;
      facets[at + 3] = cell;
    }
    if (corners == 3) {
      stitcher.joinTriangles(all, facets, borderSize);
    } else {
      stitcher.joinTetrahedra(all, facets, borderSize);
    }
    latest = cell;
  }

  private int infiniteCorner(int start) {
    for (int k = 0; k < corners; k++) {
      if (cells[start + k] == INFINITE) {
        return k;
      }
    }
    return -1;
  }

  private static boolean contains(int[] corners, int site) {
    for (int corner : corners) {
      if (corner == site) {
        return true;
      }
    }
    return false;
  }
}
