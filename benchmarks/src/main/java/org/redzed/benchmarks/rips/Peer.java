package org.redzed.benchmarks.rips;

/** The fastest other program for a row. */
public enum Peer {
  RIPSER,
  /** Its port of Ripser after scikit-learn's distances, or its sparse Rips complex. */
  GUDHI,
  GEOPH,
  /** None is known to finish. */
  NONE
}
