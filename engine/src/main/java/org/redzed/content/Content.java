package org.redzed.content;

import java.io.Serializable;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.settings.Geometry;
import org.redzed.space.Space;
import org.redzed.value.Fingerprint;

/** The checked numbers of a dataset, or of a range of its rows. Immutable. */
@Internal
public interface Content extends Serializable {
  int rowCount();

  /** The vertices that a range of rows gives. */
  int pointCount(int from, int to);

  /** Only the rows of a range. */
  Content rows(int from, int to);

  /** Coordinates per point, after embedding, or an image's axes; else 0. */
  default int dimension() {
    return 0;
  }

  /** The rows that lack a value, ascending. Only some settings let such rows in. */
  default int[] gapRows() {
    return new int[0];
  }

  /** Whether a range's vertices are numbered from its first row, unlike an edge list's. */
  default boolean hasVertexPerRow() {
    return true;
  }

  void addTo(Fingerprint fingerprint);

  long bytes();

  /** Content whose filtration is the Rips filtration of a space. */
  interface Spatial extends Content {
    Space space(Geometry geometry, Budget budget);
  }
}
