package org.redzed.filtration.rips.graph;

import java.util.Arrays;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeOrder;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.filtration.rips.kernels.Kernels;
import org.redzed.filtration.rips.link.VertexSet;

/**
 * Links read straight from the graph's bit matrix. Vertices of high degree get the first positions,
 * so that the first vertex of a set tends to be central, and the last outlying.
 */
final class DenseLinks extends Links {
  private static final int EDGES_SAMPLED_PER_VERTEX = 64;
  private static final int STEP_BITS = Long.SIZE * Kernels.ROW_STEP;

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
    rowLength = (vertexCount + STEP_BITS - 1) / STEP_BITS * Kernels.ROW_STEP;
    rows = workspace.longs((long) vertexCount * rowLength);
    Arrays.fill(rows, 0, vertexCount * rowLength, 0);
    vertices = byFallingDegree(order);
    positions = workspace.ints(vertexCount);
    hints = workspace.ints(vertexCount);
    for (int position = 0; position < vertexCount; position++) {
      positions[vertices[position]] = position;
      hints[position] = position;
      join(position, position);
    }
  }

  @Override
  public int addCones(EdgeOrder order, int from, int to, int[] apexes) {
    for (int rank = from; rank < to; rank++) {
      long edge = order.edge(rank);
      int high = positions[Edges.high(edge)];
      int low = positions[Edges.low(edge)];
      int guess = hint(high, low);
      if (guess < 0) {
        guess = firstCommon(row(high), row(low));
      }
      if (guess < 0 || !covers(row(guess), row(high), row(low))) {
        return rank;
      }
      apexes[rank] = vertices[guess];
      join(high, low);
    }
    return to;
  }

  @Override
  public void open(int high, int low, VertexSet link) {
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
  public int centre(VertexSet link) {
    int hint = hint(openHigh, openLow);
    return hint >= 0 ? hint : link.first();
  }

  @Override
  public void noteApex(int position) {
    hints[openHigh] = position;
    hints[openLow] = position;
  }

  @Override
  public int row(int position) {
    return position * rowLength;
  }

  @Override
  public int vertexAt(int position) {
    return vertices[position];
  }

  @Override
  public int positionOf(int vertex) {
    return positions[vertex];
  }

  @Override
  public void add(int high, int low) {
    join(positions[high], positions[low]);
  }

  // A vector read would wait for the single words just written, which in a small graph are near.
  private boolean covers(int cover, int first, int second) {
    return rowLength > 2 * Kernels.ROW_STEP
        ? Kernels.BEST.covers(rows, cover, first, second, rowLength)
        : Kernels.SCALAR.covers(rows, cover, first, second, rowLength);
  }

  private void join(int first, int second) {
    rows[row(first) + (second >> 6)] |= 1L << second;
    rows[row(second) + (first >> 6)] |= 1L << first;
  }

  private int firstCommon(int firstRow, int secondRow) {
    for (int i = 0; i < rowLength; i++) {
      long common = rows[firstRow + i] & rows[secondRow + i];
      if (common != 0) {
        return i << 6 | Long.numberOfTrailingZeros(common);
      }
    }
    return -1;
  }

  // A hint is its own end or adjacent to it, so it is in the link if the other end has it too.
  // Which
  // end's hint serves cannot be predicted, so this has no branch.
  private int hint(int first, int second) {
    int firstHint = hints[first] | adjacency(second, hints[first]) - 1;
    int secondHint = hints[second] | adjacency(first, hints[second]) - 1;
    return firstHint & (secondHint | ~firstHint >> 31);
  }

  /** 1 or 0. */
  private int adjacency(int first, int second) {
    return (int) (rows[row(first) + (second >> 6)] >>> second) & 1;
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
