package org.redzed.core;

/** Which simplices of a Rips filtration reach the reduction. All give the same bars. */
public enum Enumeration {
  /** The fastest for the input. */
  AUTO,
  /** Only those that a collapse of each edge's link leaves over. */
  LINK,
  /** All up to the top dimension, and those above it that touch an active face. */
  ACTIVE,
  /** Every one. */
  ALL
}
