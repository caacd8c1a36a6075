package org.redzed.space;

/** How far apart two points of a cloud are. */
public enum Metric {
  EUCLIDEAN,
  MANHATTAN,
  CHEBYSHEV,
  /** One minus the cosine of the angle between the points. */
  COSINE,
  /** The square root of 2(1 - r), for Pearson's r between the points' coordinates. */
  CORRELATION_SQRT,
  /** 1 - r. */
  CORRELATION_ONE_MINUS,
  /** 1 - |r|. */
  CORRELATION_ABSOLUTE,
  /** Kilometres on a sphere of the Earth's mean radius, from latitude and longitude in degrees. */
  HAVERSINE,
  /** The number of coordinates that differ. */
  HAMMING
}
