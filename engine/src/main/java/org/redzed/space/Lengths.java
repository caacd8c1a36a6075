package org.redzed.space;

import org.jspecify.annotations.Nullable;
import org.redzed.core.InvalidInputException;

/** The rules for lengths and vertex births that a user supplies. */
final class Lengths {
  private Lengths() {}

  /** A length may be negative only where vertices have births. */
  static void check(double length, int first, int second, boolean hasBirths) {
    if (length >= 0 || (hasBirths && length > Double.NEGATIVE_INFINITY)) {
      return;
    }
    String fault =
        Double.isNaN(length)
            ? "is NaN; give a number, or inf for no edge"
            : "is negative (" + length + "); give 0 or more, or finite values with vertex births";
    throw new InvalidInputException(
        "the distance between vertices %d and %d %s".formatted(first, second, fault));
  }

  static void checkBirths(double @Nullable [] births, int size) {
    if (births == null) {
      return;
    }
    if (births.length != size) {
      throw new InvalidInputException(
          "%d vertices have %d births; give one each".formatted(size, births.length));
    }
    for (int vertex = 0; vertex < size; vertex++) {
      if (!(births[vertex] > Double.NEGATIVE_INFINITY)) {
        throw new InvalidInputException(
            "vertex %d is born at %s; give a number".formatted(vertex, births[vertex]));
      }
    }
  }
}
