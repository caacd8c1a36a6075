package org.redzed.space;

/**
 * Vertices numbered from 0, with lengths between them. The lengths need not be a metric. A space
 * keeps the arrays that it is given, without a copy: do not change them afterwards.
 */
public sealed interface Space permits PointCloud, DistanceMatrix, EdgeList {
  /** The number of vertices. */
  int size();
}
