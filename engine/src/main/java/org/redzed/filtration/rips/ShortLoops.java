package org.redzed.filtration.rips;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.PriorityQueue;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeOrder;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.reduce.Chain;
import org.redzed.reduce.ClassSum;
import org.redzed.reduce.Images;
import org.redzed.reduce.Reduction;

/**
 * Tight H1 cycles. A bar takes the shortest loop through its birth edge. If that loop outlives the
 * bar, because it also winds round older holes, their own shortest loops are taken off.
 */
final class ShortLoops {
  private static final int NONE = -1;

  private final EdgeOrder order;
  private final Reduction reduction;
  private final Enumerator enumerator;
  private final Workspace workspace;
  private final ClassSum leftOver;
  private final Int2ObjectMap<Chain> loopsByRank = new Int2ObjectOpenHashMap<>();
  private double[] values;

  // A vertex's half-edges, by rank: first[v], then next of that. Half-edge h is of rank h / 2.
  private final int[] first;
  private final int[] last;
  private int[] next;
  private int linkedEdges;

  private final double[] distances;
  private final int[] previous;

  ShortLoops(RipsComplex complex, Enumerator enumerator) {
    this.enumerator = enumerator;
    order = complex.order;
    reduction = complex.reduction;
    workspace = complex.workspace;
    leftOver = reduction.images(1).newSum();
    values = workspace.doubles(0);
    next = workspace.ints(0);
    first = workspace.ints(order.vertexCount());
    last = workspace.ints(order.vertexCount());
    previous = workspace.ints(order.vertexCount());
    distances = workspace.doubles(order.vertexCount());
    Arrays.fill(first, NONE);
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
  }

  void noteEdge(int rank, double value) {
    values = workspace.grow(values, rank + 1L);
    values[rank] = value;
  }

  /** The cycle of a class that is open, or that has just died. */
  Chain cycle(int birthRank, boolean open) {
    if (open) {
      return loopThrough(birthRank);
    }
    Chain cycle = new Chain(reduction.field(), workspace.budget());
    add(loopThrough(birthRank), 1, cycle);
    for (int older = leftOver.youngest(); older >= 0; older = leftOver.youngest()) {
      Chain loop = loopThrough(reduction.images(1).classes().birthAge(older));
      add(loop, reduction.field().of(-leftOver.coefficient(older)), cycle);
    }
    return cycle;
  }

  private void add(Chain loop, int factor, Chain cycle) {
    Images images = reduction.images(1);
    cycle.addMultiple(loop, factor);
    loop.forEach(
        (edge, coefficient) -> {
          int image = enumerator.image(edge.toIntArray(), 1);
          images.addTo(leftOver, image, reduction.field().of((long) coefficient * factor));
        });
  }

  private Chain loopThrough(int rank) {
    return loopsByRank.computeIfAbsent(rank, this::findLoop);
  }

  private Chain findLoop(int rank) {
    int low = Edges.low(order.edge(rank));
    int high = Edges.high(order.edge(rank));
    linkEdgesBefore(rank);
    findPath(low, high, rank);
    Chain loop = new Chain(reduction.field(), workspace.budget());
    loop.add(IntList.of(low, high), 1);
    for (int from = high; from != low; from = previous[from]) {
      int to = previous[from];
      loop.add(IntList.of(Math.min(from, to), Math.max(from, to)), from < to ? 1 : -1);
    }
    return loop;
  }

  private record Visit(double distance, int vertex) {}

  // Dijkstra's search over the edges before a rank. Negative values are shifted up to zero.
  private void findPath(int source, int target, int rank) {
    double shift = Math.min(0, values[0]);
    IntArrayList reached = IntArrayList.of(source);
    var queue = new PriorityQueue<Visit>((a, b) -> Double.compare(a.distance(), b.distance()));
    distances[source] = 0;
    for (Visit at = new Visit(0, source); at.vertex() != target; at = queue.remove()) {
      if (at.distance() > distances[at.vertex()]) {
        continue;
      }
      for (int half = first[at.vertex()]; half != NONE && half / 2 < rank; half = next[half]) {
        long edge = order.edge(half / 2);
        int other = Edges.high(edge) + Edges.low(edge) - at.vertex();
        double distance = Math.min(Double.MAX_VALUE, at.distance() + (values[half / 2] - shift));
        if (distance < distances[other]) {
          distances[other] = distance;
          previous[other] = at.vertex();
          reached.add(other);
          queue.add(new Visit(distance, other));
        }
        workspace.budget().work(4);
      }
    }
    reached.forEach((int vertex) -> distances[vertex] = Double.POSITIVE_INFINITY);
  }

  private void linkEdgesBefore(int rank) {
    next = workspace.grow(next, 2L * rank);
    for (; linkedEdges < rank; linkedEdges++) {
      link(Edges.low(order.edge(linkedEdges)), 2 * linkedEdges);
      link(Edges.high(order.edge(linkedEdges)), 2 * linkedEdges + 1);
    }
  }

  private void link(int vertex, int half) {
    if (first[vertex] == NONE) {
      first[vertex] = half;
    } else {
      next[last[vertex]] = half;
    }
    last[vertex] = half;
    next[half] = NONE;
  }
}
