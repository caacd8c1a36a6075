package org.redzed.filtration.rips;

import org.redzed.filtration.rips.edges.EdgeOrder;

/** The graph as edges enter, seen one link at a time. */
abstract class Links extends LinkMatrix {
  /**
   * Adds edges from a rank on, for as long as each one's link shows an apex without being opened.
   * Writes the apexes by rank, and returns the rank at which it stopped.
   */
  abstract int addCones(EdgeOrder order, int from, int to, int[] apexes);

  /** A vertex's position; one that is in no set if the vertex is not in the open link. */
  abstract int positionOf(int vertex);

  abstract void add(int high, int low);
}
