package org.redzed.diagram;

import static org.redzed.diagram.Checks.require;

/**
 * Evenly spaced filtration values that include both ends.
 *
 * @param lo the first value
 * @param hi the last value
 * @param steps the number of values: at least 2, or 1 when the ends are equal
 */
public record Grid(double lo, double hi, int steps) {
  public Grid {
    require(Double.isFinite(lo), "lo must be finite", lo);
    require(Double.isFinite(hi - lo) && hi >= lo, "hi must be finite and at least lo", hi);
    require(steps >= (lo == hi ? 1 : 2), "steps must be at least 2, to include both ends", steps);
    Checks.requireVectorFits("steps", steps);
  }

  /** The value at a step, from 0. */
  public double at(int step) {
    return step == steps - 1 ? hi : lo + (hi - lo) * step / (steps - 1);
  }
}
