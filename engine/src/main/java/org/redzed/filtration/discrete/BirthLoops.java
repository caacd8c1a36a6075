package org.redzed.filtration.discrete;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.redzed.core.Workspace;
import org.redzed.reduce.Chain;
import org.redzed.reduce.ClassSum;
import org.redzed.reduce.Images;
import org.redzed.reduce.Reduction;

/**
 * The cycles of discrete H1. A class's loop is its birth edge, closed by the fewest edges whose
 * images are zero, so the loop's image is the class. When the class is replaced by a sum of older
 * ones, its loop less theirs is a boundary.
 */
final class BirthLoops {
  private static final int UNREACHED = -1;
  private static final int BYTES_PER_LOOP = 64;

  private final GrowingGraph graph;
  private final ActiveEdges active;
  private final Reduction reduction;
  private final Images images;
  private final Workspace workspace;
  private final ClassSum replacement;
  // By the rank of the birth edge, which joins the first two of the vertices.
  private final Int2ObjectMap<IntList> loops = new Int2ObjectOpenHashMap<>();
  private final int[] towardsStart;

  BirthLoops(GrowingGraph graph, ActiveEdges active, Reduction reduction, Workspace workspace) {
    this.graph = graph;
    this.active = active;
    this.reduction = reduction;
    this.workspace = workspace;
    images = reduction.images(1);
    replacement = images.newSum();
    towardsStart = workspace.ints(graph.size());
    Arrays.fill(towardsStart, UNREACHED);
  }

  /**
   * For an edge that is not yet in the graph. The search cannot fail: the forest's images are 0.
   */
  void noteBirth(int rank, int from, int to) {
    IntArrayList reached = IntArrayList.of(from);
    towardsStart[from] = from;
    for (int next = 0; towardsStart[to] == UNREACHED; next++) {
      int vertex = reached.getInt(next);
      for (int i = 0; i < graph.degree(vertex); i++) {
        int other = graph.neighbours(vertex)[i];
        if (towardsStart[other] == UNREACHED
            && images.current(active.image(vertex, other)) == Images.ZERO) {
          towardsStart[other] = vertex;
          reached.add(other);
        }
      }
      workspace.budget().work(4L * graph.degree(vertex));
    }
    IntArrayList loop = IntArrayList.of(from);
    for (int vertex = to; vertex != from; vertex = towardsStart[vertex]) {
      loop.add(vertex);
    }
    workspace.budget().reserve(BYTES_PER_LOOP + (long) Integer.BYTES * loop.elements().length);
    loops.put(rank, loop);
    reached.forEach((int vertex) -> towardsStart[vertex] = UNREACHED);
  }

  /** The cycle of a class that is open, or that has just died. */
  Chain cycle(int birthRank, boolean open) {
    Chain cycle = new Chain(reduction.field(), workspace.budget());
    if (open) {
      addLoop(birthRank, 1, cycle);
      return cycle;
    }
    addWithImage(birthRank, 1, cycle);
    for (int older = replacement.youngest(); older >= 0; older = replacement.youngest()) {
      int factor = reduction.field().of(-replacement.coefficient(older));
      addWithImage(images.classes().birthAge(older), factor, cycle);
    }
    return cycle;
  }

  private void addWithImage(int birthRank, int factor, Chain cycle) {
    addLoop(birthRank, factor, cycle);
    IntList loop = loops.get(birthRank);
    images.addTo(replacement, active.image(loop.getInt(0), loop.getInt(1)), factor);
  }

  private void addLoop(int birthRank, int factor, Chain cycle) {
    IntList loop = loops.get(birthRank);
    for (int i = 0; i < loop.size(); i++) {
      int from = loop.getInt(i);
      int to = loop.getInt((i + 1) % loop.size());
      cycle.add(IntList.of(Math.min(from, to), Math.max(from, to)), from < to ? factor : -factor);
    }
  }
}
