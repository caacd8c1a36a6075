package org.redzed.diagram;

import static org.redzed.diagram.Checks.require;

/** Draws bars as Gaussians on a square of pixels in the plane of birth and lifetime. */
final class PersistenceImage {
  private static final double SQRT_TWO_PI = Math.sqrt(2 * Math.PI);
  private static final double SERIES_LIMIT = 3;
  private static final int FRACTION_DEPTH = 60;

  private final double sigma;
  private final int pixels;
  private final Grid birthEdges;
  private final Grid lifetimeEdges;

  PersistenceImage(double sigma, double birthLo, double birthHi, double lifeHi, int pixels) {
    require(sigma > 0 && Double.isFinite(sigma), "sigma must be finite and above 0", sigma);
    require(Double.isFinite(birthLo), "birth_lo must be finite", birthLo);
    require(
        birthHi > birthLo && Double.isFinite(birthHi - birthLo),
        "birth_hi must be finite and above birth_lo",
        birthHi);
    require(lifeHi > 0 && Double.isFinite(lifeHi), "life_hi must be finite and above 0", lifeHi);
    require(pixels >= 1, "pixels must be at least 1", pixels);
    Checks.requireVectorFits("pixels * pixels", (long) pixels * pixels);
    this.sigma = sigma;
    this.pixels = pixels;
    birthEdges = new Grid(birthLo, birthHi, pixels + 1);
    lifetimeEdges = new Grid(0, lifeHi, pixels + 1);
  }

  double[] of(Intervals bars) {
    double[] image = new double[pixels * pixels];
    for (int bar = 0; bar < bars.size(); bar++) {
      double[] columns = masses(bars.birth(bar), birthEdges);
      double[] rows = masses(bars.lifetime(bar), lifetimeEdges);
      for (int row = 0; row < pixels; row++) {
        double weight = bars.lifetime(bar) * rows[row];
        for (int column = 0; weight > 0 && column < pixels; column++) {
          image[row * pixels + column] += weight * columns[column];
        }
      }
    }
    return image;
  }

  // Subtracting tails, not cumulative values near 1, keeps the digits of far pixels.
  private double[] masses(double mean, Grid edges) {
    double[] masses = new double[pixels];
    double leftTail = normalTail(Math.abs(edges.lo() - mean) / sigma);
    for (int pixel = 0; pixel < pixels; pixel++) {
      double right = edges.at(pixel + 1);
      double rightTail = normalTail(Math.abs(right - mean) / sigma);
      boolean holdsMean = edges.at(pixel) < mean && mean < right;
      masses[pixel] = holdsMean ? 1 - leftTail - rightTail : Math.abs(leftTail - rightTail);
      leftTail = rightTail;
    }
    return masses;
  }

  /**
   * The chance that a standard normal value exceeds z &ge; 0: by a power series near the mean, and
   * by Laplace's continued fraction beyond.
   */
  private static double normalTail(double z) {
    double density = Math.exp(-z * z / 2) / SQRT_TWO_PI;
    if (density == 0) {
      return 0;
    }
    if (z < SERIES_LIMIT) {
      double sum = 0;
      double term = z;
      for (int odd = 3; sum + term > sum; odd += 2) {
        sum += term;
        term *= z * z / odd;
      }
      return 0.5 - density * sum;
    }
    double fraction = z;
    for (int depth = FRACTION_DEPTH; depth > 0; depth--) {
      fraction = z + depth / fraction;
    }
    return density / fraction;
  }
}
