package org.redzed.settings;

import org.redzed.core.Internal;

/** What the rows of a dataset stand for. */
@Internal
public enum Kind {
  POINTS,
  SERIES,
  DISTANCE,
  LOWER_DISTANCE,
  UPPER_DISTANCE,
  CORRELATION,
  /** Rows of two vertices and a length. */
  SPARSE,
  /** Rows of a simplex's vertices and its value. */
  COMPLEX,
  /** Pixels or voxels. */
  IMAGE;

  public boolean hasCoordinates() {
    return this == POINTS || this == SERIES;
  }

  /** Whether it gives lengths between vertices. */
  public boolean hasLengths() {
    return hasCoordinates() || isMatrix() || this == SPARSE;
  }

  public boolean isSquare() {
    return this == DISTANCE || this == CORRELATION;
  }

  public boolean isTriangle() {
    return this == LOWER_DISTANCE || this == UPPER_DISTANCE;
  }

  public boolean isMatrix() {
    return isSquare() || isTriangle();
  }
}
