package org.redzed.filtration.rips;

/** Looks up the ranks of the edges ranked so far. */
interface EdgeRanks {
  /** The rank of an edge, which must be among them. The ends are in ascending order. */
  int rank(int low, int high);
}
