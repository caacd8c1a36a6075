package org.redzed.filtration.discrete;

import java.util.Arrays;
import org.redzed.core.Budget;
import org.redzed.core.Workspace;

/** Detours in a dense graph, by operations on the rows of its adjacency matrix, 64 bits at once. */
final class PackedDetours implements Detours {
  // How many of an end's nearest neighbours are tried as common ones, to rule out more paths.
  private static final int TRIED_NEIGHBOURS = 12;

  private final GrowingGraph graph;
  private final Budget budget;
  private final int words;
  private final long[] matrix;
  private final Candidates xs;
  private final Candidates ys;

  PackedDetours(GrowingGraph graph, Workspace workspace) {
    this.graph = graph;
    budget = workspace.budget();
    words = wordsFor(graph.size());
    matrix = workspace.longs((long) words * graph.size());
    Arrays.fill(matrix, 0, words * graph.size(), 0);
    xs = new Candidates(workspace);
    ys = new Candidates(workspace);
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      for (int i = 0; i < graph.degree(vertex); i++) {
        added(vertex, graph.neighbours(vertex)[i]);
      }
    }
  }

  static int wordsFor(int vertices) {
    return (vertices >> 6) + 1;
  }

  @Override
  public void added(int u, int v) {
    matrix[u * words + (v >> 6)] |= 1L << v;
    matrix[v * words + (u >> 6)] |= 1L << u;
  }

  @Override
  public int commonNeighbour(int u, int v) {
    int[] around = graph.neighbours(v);
    for (int i = 0; i < graph.degree(v); i++) {
      if (areAdjacent(u, around[i])) {
        return around[i];
      }
    }
    return NONE;
  }

  @Override
  public void visitPaths(int u, int v, int common, Visitor visitor) {
    budget.work(words);
    if (!ys.find(v, u, common) || !xs.find(u, v, common == NONE ? NONE : commonNeighbour(v, u))) {
      return;
    }
    for (int i = 0; i < ys.count; i++) {
      for (long rest = ys.bits[i]; rest != 0; rest &= rest - 1) {
        int y = ys.places[i] << 6 | Long.numberOfTrailingZeros(rest);
        int x = xs.neighbourOf(y);
        if (x != NONE && !visitor.visit(x, y)) {
          return;
        }
      }
      budget.work(xs.count);
    }
  }

  private boolean areAdjacent(int first, int second) {
    return (matrix[first * words + (second >> 6)] & (1L << second)) != 0;
  }

  /** A set of vertices, as words that are not zero and their places in a row. */
  private final class Candidates {
    final long[] bits;
    final int[] places;
    int count;

    Candidates(Workspace workspace) {
      bits = workspace.longs(words);
      places = workspace.ints(words);
    }

    /** Takes the neighbours of one end that nothing rules out. Returns whether there are any. */
    boolean find(int end, int otherEnd, int common) {
      int other = otherEnd * words;
      int covering = common == NONE ? other : common * words;
      if (graph.degree(end) < words) {
        takeFromList(end, other, covering);
      } else {
        takeFromRow(end * words, other, covering);
      }
      int[] around = graph.neighbours(end);
      int tried = common == NONE ? 0 : Math.min(graph.degree(end), TRIED_NEIGHBOURS);
      for (int i = 0; i < tried && count > 0; i++) {
        if (around[i] != common && areAdjacent(otherEnd, around[i])) {
          removeNeighboursOf(around[i]);
        }
      }
      return count > 0;
    }

    int neighbourOf(int vertex) {
      for (int i = 0; i < count; i++) {
        long word = bits[i] & matrix[vertex * words + places[i]];
        if (word != 0) {
          return places[i] << 6 | Long.numberOfTrailingZeros(word);
        }
      }
      return NONE;
    }

    // Two rows, which are given by their starts, rule vertices out.
    private void takeFromList(int end, int other, int covering) {
      int[] around = graph.neighbours(end);
      int found = 0;
      for (int i = graph.degree(end) - 1; i >= 0; i--) {
        int place = around[i] >> 6;
        long free = ~(matrix[other + place] | matrix[covering + place]);
        bits[found] = 1L << around[i];
        places[found] = place;
        found += (int) (free >>> around[i]) & 1;
      }
      count = found;
    }

    private void takeFromRow(int own, int other, int covering) {
      int found = 0;
      for (int place = 0; place < words; place++) {
        long word = matrix[own + place] & ~(matrix[other + place] | matrix[covering + place]);
        bits[found] = word;
        places[found] = place;
        found += (int) ((word | -word) >>> 63);
      }
      count = found;
    }

    private void removeNeighboursOf(int vertex) {
      int kept = 0;
      for (int i = 0; i < count; i++) {
        long word = bits[i] & ~matrix[vertex * words + places[i]];
        bits[kept] = word;
        places[kept] = places[i];
        kept += (int) ((word | -word) >>> 63);
      }
      count = kept;
    }
  }
}
