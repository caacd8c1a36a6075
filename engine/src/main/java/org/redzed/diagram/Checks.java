package org.redzed.diagram;

/** Argument checks. Messages use the parameter names of the SQL functions. */
final class Checks {
  private static final int MAX_VECTOR_LENGTH = 1_000_000;

  private Checks() {}

  static void require(boolean holds, String rule, Object value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", not " + value);
    }
  }

  static void requireVectorFits(String formula, long length) {
    if (length > MAX_VECTOR_LENGTH) {
      throw new IllegalArgumentException(
          "%s must be at most %s, not %s".formatted(formula, MAX_VECTOR_LENGTH, length));
    }
  }

  static void requireExponent(double p) {
    require(p >= 0 && Double.isFinite(p), "p must be finite and 0 or more", p);
  }
}
