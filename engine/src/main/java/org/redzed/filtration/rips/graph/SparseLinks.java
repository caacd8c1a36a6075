package org.redzed.filtration.rips.graph;

import java.util.Arrays;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeOrder;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.filtration.rips.link.VertexSet;

/**
 * Links from neighbour lists, each renumbered to a small bit matrix whose rows are filled when they
 * are first read. Position 0 stands for every vertex outside the link.
 */
final class SparseLinks extends Links {
  // A list this many times longer than a set is searched for its members, not scanned.
  private static final int HUB_RATIO = 24;

  private final Arrivals lists;
  private final EdgeRanks ranks;
  private final Workspace workspace;
  private final int[] degrees;
  private final int[] positions;
  private int[] members;
  // Per position, 1 once its row is filled.
  private int[] filled;
  private int end = 1;
  private int rowLength;
  private int edgeCount;
  private int centre;
  private boolean conesFound;

  /** The edges below a rank have been added. */
  SparseLinks(
      Arrivals lists, EdgeRanks ranks, int vertexCount, int edgeCount, Workspace workspace) {
    this.ranks = ranks;
    this.edgeCount = edgeCount;
    this.lists = lists;
    this.workspace = workspace;
    degrees = workspace.ints(vertexCount);
    positions = workspace.ints(vertexCount);
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      degrees[vertex] = lists.degreeBelow(vertex, edgeCount);
    }
    Arrays.fill(positions, 0);
    members = workspace.ints(0);
    filled = workspace.ints(0);
    rows = workspace.longs(0);
  }

  @Override
  public int addCones(EdgeOrder order, int from, int to, int[] apexes) {
    if (!conesFound) {
      new BandCones(lists, order, from, apexes, workspace).find();
      conesFound = true;
    }
    int rank = from;
    for (; rank < to && apexes[rank] >= 0; rank++) {
      add(Edges.high(order.edge(rank)), Edges.low(order.edge(rank)));
    }
    return rank;
  }

  @Override
  public void open(int high, int low, VertexSet link) {
    for (int position = 1; position < end; position++) {
      positions[members[position]] = 0;
    }
    int few = degrees[high] < degrees[low] ? high : low;
    int many = high + low - few;
    members = workspace.grow(members, degrees[few] + 2L);
    if (degrees[many] > HUB_RATIO * (degrees[few] + 1L)) {
      searchCommon(few, many);
    } else {
      scanCommon(few, many);
    }
    rowLength = (end + 63) / 64;
    rows = workspace.grow(rows, (long) end * rowLength);
    filled = workspace.grow(filled, end);
    for (int position = 1; position < end; position++) {
      positions[members[position]] = position;
      filled[position] = 0;
    }
    link.makeRoom(rowLength);
    for (int i = 0; i < rowLength; i++) {
      link.words[i] = -1L;
      link.offsets[i] = i;
    }
    link.words[rowLength - 1] = -1L >>> -end;
    link.words[0] &= ~1L;
    link.length = end == 1 ? 0 : rowLength;
  }

  @Override
  public int centre(VertexSet link) {
    return centre;
  }

  @Override
  public int row(int position) {
    if (filled[position] == 0) {
      fill(position);
    }
    return position * rowLength;
  }

  @Override
  public int vertexAt(int position) {
    return members[position];
  }

  @Override
  public int positionOf(int vertex) {
    return positions[vertex];
  }

  @Override
  public void add(int high, int low) {
    degrees[high]++;
    degrees[low]++;
    edgeCount++;
  }

  void free() {
    workspace.free(degrees);
    workspace.free(positions);
    workspace.free(members);
    workspace.free(filled);
    workspace.free(rows);
  }

  // The centre is the common neighbour that comes earliest in both lists: the nearest to both ends.
  private void scanCommon(int few, int many) {
    int[] arrivals = lists.neighbours;
    int fewStart = lists.start(few);
    int manyStart = lists.start(many);
    for (int i = 0; i < degrees[few]; i++) {
      positions[arrivals[fewStart + i]] = i + 1;
    }
    int next = 1;
    long earliest = Long.MAX_VALUE;
    for (int i = 0; i < degrees[many]; i++) {
      int neighbour = arrivals[manyStart + i];
      int inFew = positions[neighbour] - 1;
      members[next] = neighbour;
      earliest = Math.min(earliest, (long) (Math.max(i, inFew) | inFew >>> 31 << 30) << 32 | next);
      next += ~inFew >>> 31;
    }
    for (int i = 0; i < degrees[few]; i++) {
      positions[arrivals[fewStart + i]] = 0;
    }
    end = next;
    centre = (int) earliest;
    workspace.budget().work(degrees[many]);
  }

  private void searchCommon(int few, int many) {
    end = 1;
    centre = 1;
    for (int i = 0; i < degrees[few]; i++) {
      int neighbour = lists.neighbours[lists.start(few) + i];
      if (ranks.rank(neighbour, many) < edgeCount) {
        members[end++] = neighbour;
      }
    }
  }

  private void fill(int position) {
    filled[position] = 1;
    int vertex = members[position];
    int row = position * rowLength;
    int start = lists.start(vertex);
    int[] arrivals = lists.neighbours;
    workspace.budget().work(end);
    Arrays.fill(rows, row, row + rowLength, 0);
    if (degrees[vertex] > HUB_RATIO * (long) end) {
      for (int other = 1; other < end; other++) {
        if (ranks.rank(members[other], vertex) < edgeCount) {
          rows[row + (other >> 6)] |= 1L << other;
        }
      }
    } else if (rowLength == 1) {
      long bits = 0;
      for (int i = start; i < start + degrees[vertex]; i++) {
        bits |= 1L << positions[arrivals[i]];
      }
      rows[row] = bits;
    } else {
      for (int i = start; i < start + degrees[vertex]; i++) {
        int other = positions[arrivals[i]];
        rows[row + (other >> 6)] |= 1L << other;
      }
    }
    rows[row + (position >> 6)] |= 1L << position;
  }
}
