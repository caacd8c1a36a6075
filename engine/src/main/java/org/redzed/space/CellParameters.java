package org.redzed.space;

import org.redzed.core.Internal;

/** A periodic cell given by three lengths and three angles. */
@Internal
public final class CellParameters {
  private CellParameters() {}

  /**
   * The edges of a cell as crystallographers give it: the first along x, the second in the xy
   * plane.
   *
   * @param parameters a, b and c, then alpha, beta and gamma in degrees
   * @return x, y and z of each edge; NaN is among them if no cell has such angles
   */
  public static double[] edgesOf(double... parameters) {
    double cosAlpha = cosine(parameters[3]);
    double cosBeta = cosine(parameters[4]);
    double cosGamma = cosine(parameters[5]);
    double sinGamma = Math.sqrt(1 - cosGamma * cosGamma);
    double y = (cosAlpha - cosBeta * cosGamma) / sinGamma;
    double z = Math.sqrt(1 - cosBeta * cosBeta - y * y);
    double b = parameters[1];
    double c = parameters[2];
    return new double[] {
      parameters[0], 0, 0, b * cosGamma, b * sinGamma, 0, c * cosBeta, c * y, c * z
    };
  }

  // A right angle must give exactly 0, so that a box stays a box.
  private static double cosine(double degrees) {
    return StrictMath.sin(Math.toRadians(90 - degrees));
  }
}
