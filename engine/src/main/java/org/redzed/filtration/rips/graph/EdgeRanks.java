package org.redzed.filtration.rips.graph;

import org.redzed.core.Internal;

/** Looks up the ranks of the edges ranked so far. */
@Internal
public interface EdgeRanks {
  /** The rank of an edge, which must be among them. The ends are in ascending order. */
  int rank(int low, int high);
}
