package org.redzed.filtration.rips.graph;

import org.redzed.core.Internal;
import org.redzed.filtration.rips.edges.EdgeOrder;
import org.redzed.filtration.rips.link.LinkMatrix;

/** The graph as edges enter, seen one link at a time. */
@Internal
public abstract class Links extends LinkMatrix {
  /**
   * Adds edges from a rank on, for as long as each one's link shows an apex without being opened.
   * Writes the apexes by rank, and returns the rank at which it stopped.
   */
  public abstract int addCones(EdgeOrder order, int from, int to, int[] apexes);

  /** A vertex's position; one that is in no set if the vertex is not in the open link. */
  public abstract int positionOf(int vertex);

  public abstract void add(int high, int low);
}
