package org.redzed.space;

import org.redzed.core.Internal;

/** Turns two points into a key that orders pairs as their distance does. */
@Internal
public enum Norm {
  SUM_OF_SQUARES,
  SUM,
  MAXIMUM,
  COUNT,
  /** The smaller sum of squares of x - y and of x + y. */
  SUM_OF_SQUARES_UP_TO_SIGN;

  /** The key of the points that start at two offsets. Coordinates are summed in their order. */
  public double key(double[] coordinates, int first, int second, int dimension) {
    // The commonest case, and too short to pay for a loop.
    if (this == SUM_OF_SQUARES && dimension == 3) {
      double x = coordinates[first] - coordinates[second];
      double y = coordinates[first + 1] - coordinates[second + 1];
      double z = coordinates[first + 2] - coordinates[second + 2];
      return x * x + y * y + z * z;
    }
    double key = 0;
    for (int k = 0; k < dimension; k++) {
      key = add(key, coordinates[first + k] - coordinates[second + k]);
    }
    if (this != SUM_OF_SQUARES_UP_TO_SIGN) {
      return key;
    }
    double mirrored = 0;
    for (int k = 0; k < dimension; k++) {
      mirrored = add(mirrored, coordinates[first + k] + coordinates[second + k]);
    }
    return Math.min(key, mirrored);
  }

  /** A key with one more coordinate difference taken in. */
  public double add(double key, double difference) {
    if (this == SUM_OF_SQUARES || this == SUM_OF_SQUARES_UP_TO_SIGN) {
      return key + difference * difference;
    } else if (this == SUM) {
      return key + Math.abs(difference);
    } else if (this == MAXIMUM) {
      return Math.max(key, Math.abs(difference));
    }
    return difference == 0 ? key : key + 1;
  }
}
