package org.redzed.filtration.discrete;

import java.util.Arrays;
import org.redzed.core.Budget;

/** The edges so far. Each vertex lists its neighbours in the order of their edges. */
final class GrowingGraph {
  private static final int[] NO_NEIGHBOURS = {};
  private static final int BYTES_PER_VERTEX = 28;

  private final int[][] neighbours;
  private final int[] degrees;
  private final Budget budget;

  GrowingGraph(int size, Budget budget) {
    this.budget = budget;
    budget.reserve((long) BYTES_PER_VERTEX * size);
    neighbours = new int[size][];
    degrees = new int[size];
    Arrays.fill(neighbours, NO_NEIGHBOURS);
  }

  int size() {
    return degrees.length;
  }

  int degree(int vertex) {
    return degrees[vertex];
  }

  /** The array starts with the neighbours. */
  int[] neighbours(int vertex) {
    return neighbours[vertex];
  }

  void add(int first, int second) {
    append(first, second);
    append(second, first);
  }

  private void append(int vertex, int neighbour) {
    if (degrees[vertex] == neighbours[vertex].length) {
      neighbours[vertex] = budget.grow(neighbours[vertex], degrees[vertex] + 1L);
    }
    neighbours[vertex][degrees[vertex]++] = neighbour;
  }
}
