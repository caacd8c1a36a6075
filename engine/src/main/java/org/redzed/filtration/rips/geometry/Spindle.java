package org.redzed.filtration.rips.geometry;

/**
 * The points that see an edge under at least 150 degrees. Each is nearer than the edge's length to
 * every point of its lune, and so is an apex of its link. The tests keep margins far above the
 * rounding of a key, so they can only fail to see an apex.
 */
final class Spindle {
  // A little above cos² 30°, and a little below sin 30°.
  private static final double MIN_SQUARED_COSINE = 0.7505;
  private static final double MAX_SINE = 0.499;

  // The margin of a point shrinks with its distance from the nearer end.
  private static final double MIN_KEY_SHARE = 1e-12;
  private static final double MIN_KEY = 1e-140;

  private Spindle() {}

  static boolean holds(double[] xyz, int first, int middle, int last) {
    double inX = xyz[3 * middle] - xyz[3 * first];
    double inY = xyz[3 * middle + 1] - xyz[3 * first + 1];
    double inZ = xyz[3 * middle + 2] - xyz[3 * first + 2];
    double outX = xyz[3 * last] - xyz[3 * middle];
    double outY = xyz[3 * last + 1] - xyz[3 * middle + 1];
    double outZ = xyz[3 * last + 2] - xyz[3 * middle + 2];
    double dot = inX * outX + inY * outY + inZ * outZ;
    double in = PointTree.squares(inX, inY, inZ);
    double out = PointTree.squares(outX, outY, outZ);
    return dot * Math.abs(dot) > MIN_SQUARED_COSINE * in * out && areComparable(in, out);
  }

  /**
   * Whether a vertex is in the spindle of every edge between two balls, each given by the offset of
   * its centre and radius. The three angles add up to less than 30° if their sines do to sin 30°.
   */
  static boolean holdsForBalls(double[] balls, int first, double[] xyz, int middle, int last) {
    double inX = xyz[3 * middle] - balls[first];
    double inY = xyz[3 * middle + 1] - balls[first + 1];
    double inZ = xyz[3 * middle + 2] - balls[first + 2];
    double outX = balls[last] - xyz[3 * middle];
    double outY = balls[last + 1] - xyz[3 * middle + 1];
    double outZ = balls[last + 2] - xyz[3 * middle + 2];
    double in = PointTree.squares(inX, inY, inZ);
    double out = PointTree.squares(outX, outY, outZ);
    double cross =
        PointTree.squares(
            inY * outZ - inZ * outY, inZ * outX - inX * outZ, inX * outY - inY * outX);
    return inX * outX + inY * outY + inZ * outZ > 0
        && areComparable(in, out)
        && Math.sqrt(cross / (in * out))
                + balls[first + 3] / Math.sqrt(in)
                + balls[last + 3] / Math.sqrt(out)
            < MAX_SINE;
  }

  private static boolean areComparable(double in, double out) {
    double least = MIN_KEY_SHARE * (in + out) + MIN_KEY;
    return in > least && out > least;
  }
}
