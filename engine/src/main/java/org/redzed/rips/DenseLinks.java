package org.redzed.rips;

import java.util.Arrays;
import org.redzed.core.Workspace;
import org.redzed.edges.EdgeOrder;
import org.redzed.edges.Edges;

/**
 * Links read straight from the graph's bit matrix. Vertices of high degree get the first positions,
 * so that the first vertex of a set tends to be central, and the last outlying.
 */
final class DenseLinks extends Links {
  private static final int EDGES_SAMPLED_PER_VERTEX = 64;

  private final Workspace workspace;
  private final int rowLength;
  private final int[] vertices;
  private final int[] positions;
  // Per position, the apex of its last edge, which often serves for the next one too.
  private final int[] hints;
  private int openHigh;
  private int openLow;

  DenseLinks(EdgeOrder order, Workspace workspace) {
    this.workspace = workspace;
    int vertexCount = order.vertexCount();
    rowLength = (vertexCount + 63) / 64;
    rows = workspace.longs((long) vertexCount * rowLength);
    Arrays.fill(rows, 0, vertexCount * rowLength, 0);
    vertices = byFallingDegree(order);
    positions = workspace.ints(vertexCount);
    hints = workspace.ints(vertexCount);
    for (int position = 0; position < vertexCount; position++) {
      positions[vertices[position]] = position;
      hints[position] = position;
      add(vertices[position], vertices[position]);
    }
  }

  @Override
  int evidentApex(int high, int low) {
    int first = row(positions[high]);
    int second = row(positions[low]);
    int guess = hint(positions[high], positions[low]);
    for (int i = 0; guess < 0; i++) {
      if (i == rowLength) {
        return -1;
      }
      long common = rows[first + i] & rows[second + i];
      guess = common == 0 ? -1 : i << 6 | Long.numberOfTrailingZeros(common);
    }
    int third = row(guess);
    for (int i = 0; i < rowLength; i++) {
      if ((rows[first + i] & rows[second + i] & ~rows[third + i]) != 0) {
        return -1;
      }
    }
    return vertices[guess];
  }

  @Override
  void open(int high, int low, VertexSet link) {
    link.makeRoom(rowLength);
    long[] words = link.words;
    int[] offsets = link.offsets;
    openHigh = positions[high];
    openLow = positions[low];
    int first = row(openHigh);
    int second = row(openLow);
    int kept = 0;
    for (int i = 0; i < rowLength; i++) {
      long word = rows[first + i] & rows[second + i];
      words[kept] = word;
      offsets[kept] = i;
      kept += VertexSet.isNonZero(word);
    }
    link.length = kept;
  }

  @Override
  int centre(VertexSet link) {
    int hint = hint(openHigh, openLow);
    return hint >= 0 ? hint : link.first();
  }

  @Override
  void noteApex(int position) {
    hints[openHigh] = position;
    hints[openLow] = position;
  }

  @Override
  int row(int position) {
    return position * rowLength;
  }

  @Override
  int vertexAt(int position) {
    return vertices[position];
  }

  @Override
  int positionOf(int vertex) {
    return positions[vertex];
  }

  @Override
  void add(int high, int low) {
    int first = positions[high];
    int second = positions[low];
    rows[row(first) + (second >> 6)] |= 1L << second;
    rows[row(second) + (first >> 6)] |= 1L << first;
  }

  @Override
  void free() {
    workspace.free(rows);
  }

  // A hint is adjacent to its own end, or is that end, so it is in the link if the other end has
  // it.
  private int hint(int first, int second) {
    if (isAdjacent(second, hints[first])) {
      return hints[first];
    }
    return isAdjacent(first, hints[second]) ? hints[second] : -1;
  }

  private boolean isAdjacent(int first, int second) {
    return (rows[row(first) + (second >> 6)] >>> second & 1) != 0;
  }

  private int[] byFallingDegree(EdgeOrder order) {
    int vertexCount = order.vertexCount();
    long[] keys = workspace.longs(vertexCount);
    Arrays.setAll(keys, vertex -> vertex);
    int step = 1 + order.count() / vertexCount / EDGES_SAMPLED_PER_VERTEX;
    for (int rank = 0; rank < order.count(); rank += step) {
      keys[Edges.high(order.edge(rank))] -= 1L << 32;
      keys[Edges.low(order.edge(rank))] -= 1L << 32;
    }
    Arrays.sort(keys, 0, vertexCount);
    int[] sorted = workspace.ints(vertexCount);
    for (int position = 0; position < vertexCount; position++) {
      sorted[position] = (int) keys[position];
    }
    workspace.free(keys);
    return sorted;
  }
}
