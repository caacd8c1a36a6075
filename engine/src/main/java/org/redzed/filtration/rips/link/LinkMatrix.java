package org.redzed.filtration.rips.link;

import org.redzed.core.Internal;

/**
 * One link at a time. The link of an edge is the graph on the common neighbours of its ends. Its
 * vertices have positions, which hold until the next link is opened.
 */
@Internal
public abstract class LinkMatrix {
  /** Rows of bits by position. A vertex's row holds its neighbours and itself. */
  public long[] rows = {};

  /** Finds the link of an edge that is about to be added. */
  public abstract void open(int high, int low, VertexSet link);

  /** A position in the open link that is likely to be adjacent to most of it. */
  public abstract int centre(VertexSet link);

  /** Says which position turned out to be the open link's apex. */
  public void noteApex(int position) {}

  /** Where a position's row starts in {@link #rows}. */
  public abstract int row(int position);

  public abstract int vertexAt(int position);
}
