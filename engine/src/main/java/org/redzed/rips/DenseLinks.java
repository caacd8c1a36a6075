package org.redzed.rips;

import java.util.Arrays;
import org.redzed.core.Workspace;

/** Links read straight from the graph's bit matrix. A vertex's position is its number. */
final class DenseLinks extends Links {
  private final Workspace workspace;
  private final int rowLength;

  DenseLinks(int vertexCount, Workspace workspace) {
    this.workspace = workspace;
    rowLength = (vertexCount + 63) / 64;
    rows = workspace.longs((long) vertexCount * rowLength);
    Arrays.fill(rows, 0, vertexCount * rowLength, 0);
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      add(vertex, vertex);
    }
  }

  @Override
  void open(int high, int low, VertexSet link) {
    link.makeRoom(rowLength);
    long[] words = link.words;
    int[] offsets = link.offsets;
    int first = row(high);
    int second = row(low);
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
    return link.first();
  }

  @Override
  int row(int position) {
    return position * rowLength;
  }

  @Override
  int vertexAt(int position) {
    return position;
  }

  @Override
  int positionOf(int vertex) {
    return vertex;
  }

  @Override
  void add(int high, int low) {
    rows[row(high) + (low >> 6)] |= 1L << low;
    rows[row(low) + (high >> 6)] |= 1L << high;
  }

  @Override
  void free() {
    workspace.free(rows);
  }
}
