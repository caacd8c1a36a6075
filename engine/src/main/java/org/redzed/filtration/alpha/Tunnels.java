package org.redzed.filtration.alpha;

import it.unimi.dsi.fastutil.ints.Int2IntArrayMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Term;
import org.redzed.filtration.alpha.AlphaBars.Pairing;
import org.redzed.reduce.Field;

/**
 * H1 in space: reduces the boundaries of the triangles that closed no hole, on the edges outside
 * the spanning tree. Each of them ends a loop, but for three on a torus, which start its open H2.
 *
 * <p>Columns are taken in the order of memory, not of power. When one finds its pivot held by a
 * younger column it takes over, and the younger one is reduced further; the pairs come out the
 * same.
 */
final class Tunnels {
  private static final int FREE = -1;
  // In place of a column's start: it is its triangle's boundary, and is not stored.
  private static final int BOUNDARY = -1;

  private final Mesh mesh;
  private final MeshEdges edges;
  private final SpanningTree tree;
  private final IntArrayList facets;
  private final double[] powers;
  private final Field field;
  private final Workspace workspace;
  // Cycles need the tree's edges too; those of a torus's H2 need a row for each triangle as well.
  private final boolean keepsTree;
  private final boolean keepsTriangles;
  private final ColumnHeap heap;
  // By edge: the triangle whose column has it as pivot, and where that column starts.
  private final int[] pivots;
  // A column is its length, then its rows in falling order. An edge's row is its rank above its
  // number; a triangle's is its number with all bits turned over.
  private long[] rows;
  private int[] coefficients;
  private int stored;
  // For each triangle whose boundary reduced to nothing, where its column starts.
  private final Int2IntMap closed = new Int2IntArrayMap();

  Tunnels(
      Mesh mesh,
      MeshEdges edges,
      SpanningTree tree,
      IntArrayList facets,
      CellPowers cellPowers,
      Options options,
      Workspace workspace) {
    this.mesh = mesh;
    this.edges = edges;
    this.tree = tree;
    this.facets = facets;
    this.workspace = workspace;
    field = new Field(options.modulus());
    keepsTree = options.cycles();
    keepsTriangles = keepsTree && mesh.isTorus() && options.maxDimension() > 1;
    heap = new ColumnHeap(field, workspace);
    powers = workspace.doubles(facets.size());
    for (int triangle = 0; triangle < facets.size(); triangle++) {
      powers[triangle] = cellPowers.ofFacet[facets.getInt(triangle)];
    }
    pivots = workspace.ints(2L * edges.count());
    Arrays.fill(pivots, 0, 2 * edges.count(), FREE);
    rows = workspace.longs(facets.size());
    coefficients = workspace.ints(facets.size());
    int[] waiting = workspace.ints(facets.size());
    int count = 0;
    for (int triangle = 0; triangle < facets.size(); triangle++) {
      if (!claimsPivot(triangle, true)) {
        waiting[count++] = triangle;
      }
    }
    for (int i = 0; i < count; i++) {
      if (!claimsPivot(waiting[i], false)) {
        reduce(waiting[i]);
      }
    }
    workspace.free(waiting);
  }

  void reportLoops(AlphaBars bars) {
    Pairing loops = new Pairing(1, edges::corners, this::corners, this::loop);
    long[] lasting = ranksOfLastingLoops();
    for (int word = 0; word <= edges.count() >> 6; word++) {
      for (long rest = lasting[word]; rest != 0; rest &= rest - 1) {
        int edge = tree.order[word << 6 | Long.numberOfTrailingZeros(rest)];
        int triangle = pivots[2 * edge];
        if (triangle == FREE) {
          bars.add(loops, edge, tree.powers[edge], AlphaBars.NONE, Double.POSITIVE_INFINITY);
        } else {
          bars.add(loops, edge, tree.powers[edge], triangle, powers[triangle]);
        }
      }
    }
    workspace.free(lasting);
  }

  void reportSurfaces(AlphaBars bars) {
    Pairing surfaces =
        new Pairing(2, this::corners, this::corners, (birth, none) -> surface(closed.get(birth)));
    for (int triangle : closed.keySet().toIntArray()) {
      bars.add(surfaces, triangle, powers[triangle], AlphaBars.NONE, Double.POSITIVE_INFINITY);
    }
  }

  /**
   * A set of bits. Half of all loops end at once, which is quickest seen in the order of memory.
   */
  private long[] ranksOfLastingLoops() {
    long[] lasting = workspace.longs((edges.count() >> 6) + 1);
    Arrays.fill(lasting, 0);
    for (int edge = 0; edge < edges.count(); edge++) {
      int rank = tree.ranks[edge];
      int triangle = pivots[2 * edge];
      if (rank >= 0) {
        boolean lasts = triangle == FREE || powers[triangle] > tree.powers[edge];
        lasting[rank >> 6] |= (lasts ? 1L : 0L) << rank;
      }
    }
    return lasting;
  }

  /** Pairs a triangle with its youngest edge, if that is free. */
  private boolean claimsPivot(int triangle, boolean onlyAtOnce) {
    int first = edges.sides[3 * triangle];
    int second = edges.sides[3 * triangle + 1];
    int third = edges.sides[3 * triangle + 2];
    if (first == second || first == third || second == third) {
      return false;
    }
    int edge = (int) Math.max(row(first), Math.max(row(second), row(third)));
    if (pivots[2 * edge] != FREE || (onlyAtOnce && tree.powers[edge] != powers[triangle])) {
      return false;
    }
    pivots[2 * edge] = triangle;
    pivots[2 * edge + 1] = BOUNDARY;
    return true;
  }

  private void reduce(int first) {
    int triangle = first;
    addBoundary(triangle, 1, FREE);
    while (true) {
      int coefficient = heap.pop();
      long row = heap.poppedRow();
      if (coefficient == 0 || row < 0) {
        closed.put(triangle, store(row, coefficient));
        return;
      }
      int edge = (int) row;
      int holder = pivots[2 * edge];
      int start = pivots[2 * edge + 1];
      if (holder != FREE && isOlder(holder, triangle)) {
        addRest(edge, holder, start, field.cancelling(coefficient, leading(edge, holder, start)));
        continue;
      }
      pivots[2 * edge] = triangle;
      pivots[2 * edge + 1] = store(row, coefficient);
      if (holder == FREE) {
        return;
      }
      heap.add(row, leading(edge, holder, start));
      addRest(edge, holder, start, 1);
      triangle = holder;
    }
  }

  /** The coefficient of a column's pivot. */
  private int leading(int edge, int triangle, int start) {
    if (start != BOUNDARY) {
      return coefficients[start + 1];
    }
    return edges.sides[3 * triangle + 1] == edge ? field.minusOne() : 1;
  }

  /** Adds a multiple of a column, without its pivot. */
  private void addRest(int edge, int triangle, int start, int factor) {
    if (start == BOUNDARY) {
      addBoundary(triangle, factor, edge);
      return;
    }
    int length = (int) rows[start];
    for (int i = start + 2; i <= start + length; i++) {
      heap.add(rows[i], factor == 1 ? coefficients[i] : field.of((long) factor * coefficients[i]));
    }
    workspace.budget().work(8L * length);
  }

  private void addBoundary(int triangle, int factor, int omitted) {
    for (int k = 0; k < 3; k++) {
      int edge = edges.sides[3 * triangle + k];
      if (edge != omitted && (keepsTree || tree.ranks[edge] >= 0)) {
        heap.add(row(edge), k == 1 ? field.minusOne() - factor + 1 : factor);
      }
    }
    if (keepsTriangles) {
      heap.add(~triangle, factor);
    }
    workspace.budget().work(16);
  }

  /** Empties the heap into a new column below the row just popped, and returns its start. */
  private int store(long pivot, int leading) {
    int start = stored;
    rows = workspace.grow(rows, start + 2L + heap.size());
    coefficients = workspace.grow(coefficients, start + 2L + heap.size());
    stored++;
    long row = pivot;
    for (int coefficient = leading; coefficient != 0; row = heap.poppedRow()) {
      rows[stored] = row;
      coefficients[stored++] = coefficient;
      coefficient = heap.pop();
    }
    rows[start] = stored - 1L - start;
    return start;
  }

  private long row(int edge) {
    int rank = tree.ranks[edge];
    return (long) (rank ^ (rank >> 31)) << 32 | edge;
  }

  private boolean isOlder(int first, int second) {
    return powers[first] < powers[second] || (powers[first] == powers[second] && first < second);
  }

  private int[] corners(int triangle) {
    int[] corners = mesh.cells().cornersOfFacet(facets.getInt(triangle));
    mesh.sort(corners);
    return corners;
  }

  private List<Term> loop(int pivot, int triangle) {
    if (triangle == AlphaBars.NONE) {
      return tree.loopOf(pivot, field);
    }
    int start = pivots[2 * pivot + 1];
    heap.add(row(pivot), leading(pivot, triangle, start));
    addRest(pivot, triangle, start, 1);
    List<Term> terms = new ArrayList<>();
    for (int coefficient = heap.pop(); coefficient != 0; coefficient = heap.pop()) {
      if (heap.poppedRow() >= 0) {
        terms.add(mesh.term(edges.corners((int) heap.poppedRow()), coefficient, field));
      }
    }
    return terms;
  }

  private List<Term> surface(int start) {
    List<Term> terms = new ArrayList<>();
    for (int i = start + 1; i <= start + rows[start]; i++) {
      terms.add(mesh.term(corners((int) ~rows[i]), coefficients[i], field));
    }
    return terms;
  }
}
