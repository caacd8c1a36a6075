package org.redzed.filtration.rips.edges;

import it.unimi.dsi.fastutil.doubles.DoubleComparators;
import it.unimi.dsi.fastutil.doubles.DoubleHeaps;
import java.util.Arrays;
import org.redzed.core.InvalidInputException;
import org.redzed.core.Workspace;
import org.redzed.space.EdgeList;

/**
 * When vertices are born, and how that delays edges.
 *
 * @param births per vertex
 * @param lengthens whether an edge also grows by half of each end's birth, as in GUDHI's DTM-Rips
 *     filtration, where a vertex is born at twice its distance to measure
 */
record VertexWeights(double[] births, boolean lengthens) {
  double edgeValue(double length, int first, int second) {
    double grown = lengthens ? length + (births[first] + births[second]) / 2 : length;
    return Math.max(grown, Math.max(births[first], births[second]));
  }

  static VertexWeights distanceToMeasure(PairSource source, int neighbours) {
    Workspace workspace = source.workspace;
    int size = source.size();
    double[] births = workspace.doubles(size);
    double[] row = workspace.doubles(size);
    for (int vertex = 0; vertex < size; vertex++) {
      source.row(vertex, 0, size, row);
      row[vertex] = row[size - 1];
      births[vertex] = birth(vertex, row, size - 1, neighbours, source);
    }
    workspace.free(row);
    return new VertexWeights(births, true);
  }

  static VertexWeights distanceToMeasure(
      EdgeList edges, EdgeSource source, int neighbours, Workspace workspace) {
    int[] next = workspace.ints(edges.size() + 1L);
    Arrays.fill(next, 0);
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      next[edges.from(edge) + 1]++;
      next[edges.to(edge) + 1]++;
    }
    double[] lengths = workspace.doubles(2L * edges.edgeCount());
    for (int vertex = 0; vertex < edges.size(); vertex++) {
      next[vertex + 1] += next[vertex];
    }
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      lengths[next[edges.from(edge)]++] = edges.length(edge);
      lengths[next[edges.to(edge)]++] = edges.length(edge);
    }
    double[] births = workspace.doubles(edges.size());
    for (int vertex = 0; vertex < edges.size(); vertex++) {
      double[] row = Arrays.copyOfRange(lengths, vertex == 0 ? 0 : next[vertex - 1], next[vertex]);
      births[vertex] = birth(vertex, row, row.length, neighbours, source);
      workspace.budget().work(row.length + 1L);
    }
    workspace.free(lengths);
    workspace.free(next);
    return new VertexWeights(births, true);
  }

  // Twice the root mean square distance to the nearest points, of which the vertex is the first.
  private static double birth(
      int vertex, double[] keys, int count, int neighbours, EdgeSource source) {
    int others = neighbours - 1;
    if (count >= others && others > 0) {
      DoubleHeaps.makeHeap(keys, others, DoubleComparators.OPPOSITE_COMPARATOR);
      for (int i = others; i < count; i++) {
        if (keys[i] < keys[0]) {
          keys[0] = keys[i];
          DoubleHeaps.downHeap(keys, others, 0, DoubleComparators.OPPOSITE_COMPARATOR);
        }
      }
    }
    if (count < others || (others > 0 && keys[0] == Double.POSITIVE_INFINITY)) {
      throw new InvalidInputException(
          "Options.dtmNeighbours %d needs %d other points at a finite distance from point %d; lower Options.dtmNeighbours"
              .formatted(neighbours, others, vertex));
    }
    Arrays.sort(keys, 0, others);
    double norm = 0;
    for (int i = 0; i < others; i++) {
      norm = StrictMath.hypot(norm, source.value(keys[i]));
    }
    return 2 * norm / Math.sqrt(neighbours);
  }
}
