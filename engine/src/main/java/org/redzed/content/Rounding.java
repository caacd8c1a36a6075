package org.redzed.content;

import org.jspecify.annotations.Nullable;
import org.redzed.settings.Geometry;

/**
 * Tells rounding from real differences between lengths.
 *
 * @param noise the most that a length may be off from zero
 */
record Rounding(double noise) {
  private static final double RELATIVE = 2e-4;
  private static final double FLOAT_NOISE = 1e-6;
  // Keeps a huge stand-in for "no edge" from making real lengths look like noise.
  private static final double LARGEST_SCALE = 100;

  /** For lengths whose largest finite magnitude is given. */
  static Rounding atScale(double largest) {
    return new Rounding(FLOAT_NOISE * Math.min(largest, LARGEST_SCALE));
  }

  boolean isZero(double value) {
    return Math.abs(value) <= noise;
  }

  /** The one value of an entry and its mirror; NaN if the rule refuses them. */
  double reconcile(double lower, double upper, Geometry.@Nullable Asymmetry rule) {
    if (lower == upper) {
      return lower;
    }
    if (rule == null) {
      double gap = Math.abs(lower - upper);
      double allowed = Math.max(noise, RELATIVE * Math.max(Math.abs(lower), Math.abs(upper)));
      return Double.isFinite(gap) && gap <= allowed ? lower : Double.NaN;
    }
    return switch (rule) {
      case REFUSE -> Double.NaN;
      case MEAN -> lower / 2 + upper / 2;
      case MIN -> Math.min(lower, upper);
      case MAX -> Math.max(lower, upper);
      case LOWER -> lower;
      case UPPER -> upper;
    };
  }

  /** Whether a length is acceptable. Only vertex births allow one to be truly negative. */
  boolean allows(double length, boolean vertexBirths) {
    return vertexBirths ? length > Double.NEGATIVE_INFINITY : length >= -noise;
  }
}
