package org.redzed.dataset;

import java.io.Serializable;
import org.redzed.core.Budget;
import org.redzed.space.Space;

/** The checked numbers of a dataset, or of a range of its rows. Immutable. */
sealed interface Content extends Serializable permits Content.Spatial, Cells {
  int rowCount();

  /** The vertices that a range of rows gives. */
  int pointCount(int from, int to);

  /** Only the rows of a range. */
  Content rows(int from, int to);

  void addTo(Fingerprint fingerprint);

  long bytes();

  /** Content whose filtration is the Rips filtration of a space. */
  sealed interface Spatial extends Content permits Coordinates, Triangle, Edges {
    Space space(Geometry geometry, Budget budget);

    /** Whether a range's vertices are numbered from its first row, unlike an edge list's. */
    default boolean hasVertexPerRow() {
      return true;
    }
  }
}
