package org.redzed.filtration.alpha;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.redzed.core.Workspace;
import org.redzed.diagram.Term;
import org.redzed.filtration.alpha.AlphaBars.Pairing;
import org.redzed.filtration.alpha.delaunay.KeySort;
import org.redzed.filtration.alpha.delaunay.Triangulation;
import org.redzed.reduce.Field;

/**
 * H1 in the plane and H2 in space, from the dual merge tree. With time running backwards, each cell
 * appears as a hole and each facet that goes joins two holes; the one that appeared later ends. The
 * facets that join nothing are left for the dimension below.
 */
final class Holes {
  private final Mesh mesh;
  private final Triangulation cells;
  private final CellPowers powers;
  private final Workspace workspace;
  // A hole's root is the cell that fills it last. One more entry stands for the outside.
  private final int[] parents;
  private final int outside;
  // A bit for each side of each facet that joined two holes.
  private final long[] joining;
  // For each hole that lasts, the facet that closes it and its root, by falling birth.
  private final int[] pairs;
  private int pairCount;
  private final int lastCell;

  Holes(Mesh mesh, CellPowers powers, Workspace workspace) {
    this.mesh = mesh;
    this.powers = powers;
    this.workspace = workspace;
    cells = mesh.cells();
    outside = cells.size();
    parents = workspace.ints(outside + 1L);
    joining = workspace.longs(outside / 16 + 1);
    Arrays.fill(joining, 0, outside / 16 + 1, 0);
    pairs = workspace.ints(2L * joinAtOnce());
    joinInOrder();
    lastCell = root(0);
    workspace.free(parents);
  }

  /** The facets that joined nothing, each by one side. */
  IntArrayList otherFacets() {
    int inner = 0;
    for (int cell = 0; cell < outside; cell++) {
      inner += cells.isOutside(cell) ? 0 : 1;
    }
    int[] facets = workspace.ints((cells.corners() - 2L) * inner / 2 + 2L * (outside - inner) + 4);
    int count = 0;
    for (int cell = 0; cell < outside; cell++) {
      if (!cells.isOutside(cell)) {
        for (int facet = 4 * cell; facet < 4 * cell + cells.corners(); facet++) {
          facets[count] = facet;
          int first = CellPowers.isFirstSide(cells, facet) ? 1 : 0;
          count += first & (int) ~(joining[facet >> 6] >>> facet);
        }
      }
    }
    return IntArrayList.wrap(facets, count);
  }

  void reportHoles(AlphaBars bars, Field field) {
    Pairing holes =
        new Pairing(
            cells.corners() - 2,
            cells::cornersOfFacet,
            cells::cornersOfCell,
            (facet, cell) -> wall(cell, powers.ofFacet[facet], field));
    for (int i = pairCount - 2; i >= 0; i -= 2) {
      int facet = pairs[i];
      int cell = pairs[i + 1];
      bars.add(holes, facet, powers.ofFacet[facet], cell, powers.ofCell[cell]);
    }
  }

  /** The class of the whole torus, which its last cell completes. */
  void reportTorus(AlphaBars bars, Field field) {
    Pairing whole =
        new Pairing(
            cells.corners() - 1,
            cells::cornersOfCell,
            cells::cornersOfCell,
            (cell, none) -> allCells(field));
    bars.add(whole, lastCell, powers.ofCell[lastCell], AlphaBars.NONE, Double.POSITIVE_INFINITY);
  }

  /**
   * A cell that enters with one of its facets is never a hole of its own, so it is joined across
   * that facet without any sorting. Returns how many holes are left.
   */
  private int joinAtOnce() {
    for (int cell = 0; cell < outside; cell++) {
      parents[cell] = cells.isOutside(cell) ? outside : cell;
    }
    parents[outside] = outside;
    int holes = 0;
    for (int cell = 0; cell < outside; cell++) {
      for (int k = 0; k < cells.corners() && parents[cell] == cell; k++) {
        int facet = 4 * cell + k;
        if (powers.ofFacet[facet] == powers.ofCell[cell]) {
          parents[cell] = root(cells.across(facet) >> 2);
          if (parents[cell] != cell) {
            markJoining(facet);
          }
        }
      }
      holes += parents[cell] == cell ? 1 : 0;
      workspace.budget().work(8);
    }
    for (int cell = 0; cell < outside; cell++) {
      parents[cell] = root(cell);
    }
    return holes;
  }

  private void joinInOrder() {
    // For each facet between two holes: its number, and their roots.
    int[] walls = workspace.ints(3L * outside);
    double[] wallPowers = workspace.doubles(outside);
    int count = 0;
    for (int cell = 0; cell < outside; cell++) {
      if (cells.isOutside(cell)) {
        continue;
      }
      walls = workspace.grow(walls, 3L * count + 12);
      wallPowers = workspace.grow(wallPowers, count + 4L);
      int mine = parents[cell];
      for (int facet = 4 * cell; facet < 4 * cell + cells.corners(); facet++) {
        int theirs = parents[cells.across(facet) >> 2];
        walls[3 * count] = facet;
        walls[3 * count + 1] = mine;
        walls[3 * count + 2] = theirs;
        wallPowers[count] = powers.ofFacet[facet];
        count += (mine - theirs) >>> 31;
      }
      workspace.budget().work(8);
    }
    int[] order = KeySort.order(wallPowers, count, workspace);
    workspace.free(wallPowers);
    for (int i = count - 1; i >= 0; i--) {
      int at = 3 * order[i];
      join(walls[at], root(walls[at + 1]), root(walls[at + 2]));
      workspace.budget().work(8);
    }
    workspace.free(order);
    workspace.free(walls);
  }

  private void join(int facet, int first, int second) {
    if (first == second) {
      return;
    }
    boolean firstEnds =
        second == outside || (first != outside && powers.ofCell[first] < powers.ofCell[second]);
    int ending = firstEnds ? first : second;
    parents[ending] = firstEnds ? second : first;
    markJoining(facet);
    pairs[pairCount++] = facet;
    pairs[pairCount++] = ending;
  }

  private void markJoining(int facet) {
    int other = cells.across(facet);
    joining[facet >> 6] |= 1L << facet;
    joining[other >> 6] |= 1L << other;
  }

  private int root(int cell) {
    int current = cell;
    while (parents[current] != current) {
      parents[current] = parents[parents[current]];
      current = parents[current];
    }
    return current;
  }

  /** The boundary of the hole round a cell, as it is at the given power. */
  private List<Term> wall(int deepest, double power, Field field) {
    IntArrayList hole = IntArrayList.of(deepest);
    IntOpenHashSet inHole = IntOpenHashSet.of(deepest);
    for (int i = 0; i < hole.size(); i++) {
      int first = 4 * hole.getInt(i);
      for (int facet = first; facet < first + cells.corners(); facet++) {
        if (powers.ofFacet[facet] > power && inHole.add(cells.across(facet) >> 2)) {
          hole.add(cells.across(facet) >> 2);
        }
      }
      workspace.budget().work(32);
    }
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < hole.size(); i++) {
      int first = 4 * hole.getInt(i);
      for (int facet = first; facet < first + cells.corners(); facet++) {
        if (!inHole.contains(cells.across(facet) >> 2)) {
          terms.add(mesh.term(cells.cornersOfFacet(facet), facet % 2 == 0 ? 1 : -1, field));
        }
      }
    }
    return terms;
  }

  private List<Term> allCells(Field field) {
    List<Term> terms = new ArrayList<>();
    for (int cell = 0; cell < outside; cell++) {
      terms.add(mesh.term(cells.cornersOfCell(cell), 1, field));
    }
    return terms;
  }
}
