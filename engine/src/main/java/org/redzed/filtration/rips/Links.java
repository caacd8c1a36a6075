package org.redzed.filtration.rips;

import org.redzed.filtration.rips.edges.EdgeOrder;

/**
 * The graph as edges enter, seen one link at a time. The link of an edge is the graph on the common
 * neighbours of its ends. Its vertices have positions, which hold until the next link is opened.
 */
abstract class Links {
  /** Rows of bits by position. A vertex's row holds its neighbours and itself. */
  long[] rows = {};

  /**
   * Adds edges from a rank on, for as long as each one's link shows an apex without being opened.
   * Writes the apexes by rank, and returns the rank at which it stopped.
   */
  abstract int addCones(EdgeOrder order, int from, int to, int[] apexes);

  /** Finds the link of an edge that is about to be added. */
  abstract void open(int high, int low, VertexSet link);

  /** A position in the open link that is likely to be adjacent to most of it. */
  abstract int centre(VertexSet link);

  /** Says which position turned out to be the open link's apex. */
  void noteApex(int position) {}

  /** Where a position's row starts in {@link #rows}. */
  abstract int row(int position);

  abstract int vertexAt(int position);

  /** A vertex's position; one that is in no set if the vertex is not in the open link. */
  abstract int positionOf(int vertex);

  abstract void add(int high, int low);
}
