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
import org.redzed.filtration.rips.edges.Forest;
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
  // One more than the last cell, which stands for the outside.
  private final int outside;
  // A bit for each side of each facet that joined two holes.
  private final long[] joining;
  // For each hole that lasts, the facet that closes it and the cell that fills it, by falling
  // birth.
  private final int[] pairs;
  private int pairCount;
  private final int lastCell;

  Holes(Mesh mesh, CellPowers powers, Workspace workspace) {
    this.mesh = mesh;
    this.powers = powers;
    this.workspace = workspace;
    cells = mesh.cells();
    outside = cells.size();
    joining = workspace.longs(outside / 16 + 1);
    Arrays.fill(joining, 0, outside / 16 + 1, 0);
    int[] holeOfCell = workspace.ints(outside + 1L);
    int holes = joinAtOnce(holeOfCell);
    int[] deepest = numberHoles(holeOfCell, holes);
    pairs = workspace.ints(2L * holes);
    lastCell = deepest[joinInOrder(holeOfCell, deepest, holes)];
    workspace.free(deepest);
    workspace.free(holeOfCell);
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
   * that facet without any sorting. Returns how many holes are left, with the outside.
   *
   * @param parents gets for each cell the one that fills its hole last
   */
  private int joinAtOnce(int[] parents) {
    for (int cell = 0; cell < outside; cell++) {
      parents[cell] = cells.isOutside(cell) ? outside : cell;
    }
    parents[outside] = outside;
    int holes = 1;
    for (int cell = 0; cell < outside; cell++) {
      for (int k = 0; k < cells.corners() && parents[cell] == cell; k++) {
        int facet = 4 * cell + k;
        if (powers.ofFacet[facet] == powers.ofCell[cell]) {
          parents[cell] = root(parents, cells.across(facet) >> 2);
          if (parents[cell] != cell) {
            markJoining(facet);
          }
        }
      }
      holes += parents[cell] == cell ? 1 : 0;
      workspace.budget().work(8);
    }
    for (int cell = 0; cell < outside; cell++) {
      parents[cell] = root(parents, cell);
    }
    return holes;
  }

  /**
   * Puts each hole's number in place of its root, and returns the roots by number. The joins that
   * follow leap about in memory, and arrays by hole are short enough to stay in the cache.
   */
  private int[] numberHoles(int[] roots, int holes) {
    int[] deepest = workspace.ints(holes);
    int[] numbers = workspace.ints(outside + 1L);
    int count = 0;
    for (int cell = 0; cell <= outside; cell++) {
      numbers[cell] = count;
      deepest[count] = cell;
      count += roots[cell] == cell ? 1 : 0;
    }
    for (int cell = 0; cell <= outside; cell++) {
      roots[cell] = numbers[roots[cell]];
    }
    workspace.free(numbers);
    return deepest;
  }

  /** Takes away the walls between holes by falling power. Returns the hole that is left. */
  private int joinInOrder(int[] holeOfCell, int[] deepest, int holes) {
    // For each facet between two holes: its number, and theirs.
    long expected = (long) outside + holes + 4;
    int[] walls = workspace.ints(3 * expected);
    double[] wallPowers = workspace.doubles(expected);
    int count = 0;
    for (int cell = 0; cell < outside; cell++) {
      if (cells.isOutside(cell)) {
        continue;
      }
      walls = workspace.grow(walls, 3L * count + 12);
      wallPowers = workspace.grow(wallPowers, count + 4L);
      int mine = holeOfCell[cell];
      for (int facet = 4 * cell; facet < 4 * cell + cells.corners(); facet++) {
        int theirs = holeOfCell[cells.across(facet) >> 2];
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
    int last = join(walls, order, count, deepest, holes);
    workspace.free(order);
    workspace.free(walls);
    for (int i = 0; i < pairCount; i += 2) {
      markJoining(pairs[i]);
      pairs[i + 1] = deepest[pairs[i + 1]];
    }
    return last;
  }

  private int join(int[] walls, int[] order, int count, int[] deepest, int holes) {
    double[] depths = workspace.doubles(holes);
    for (int hole = 0; hole < holes - 1; hole++) {
      depths[hole] = powers.ofCell[deepest[hole]];
    }
    depths[holes - 1] = Double.POSITIVE_INFINITY;
    Forest forest = new Forest(holes, workspace);
    Batch batch = new Batch(walls, 3, workspace);
    for (int end = count; end > 0; end -= Batch.SIZE) {
      int[] next = batch.fetch(order, Math.max(0, end - Batch.SIZE), end);
      for (int at = 3 * (Math.min(end, Batch.SIZE) - 1); at >= 0; at -= 3) {
        int first = forest.root(next[at + 1]);
        int second = forest.root(next[at + 2]);
        if (first != second) {
          int ending = depths[first] < depths[second] ? first : second;
          forest.graft(ending, first + second - ending);
          pairs[pairCount++] = next[at];
          pairs[pairCount++] = ending;
        }
      }
    }
    workspace.free(depths);
    return forest.root(0);
  }

  private void markJoining(int facet) {
    int other = cells.across(facet);
    joining[facet >> 6] |= 1L << facet;
    joining[other >> 6] |= 1L << other;
  }

  private static int root(int[] parents, int cell) {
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
