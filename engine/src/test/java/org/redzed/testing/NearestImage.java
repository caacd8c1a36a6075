package org.redzed.testing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds a nearest periodic image by trying all within two cells each way. */
public final class NearestImage {
  private static final int REACH = 2;

  private NearestImage() {}

  /** The shortest vector from an image of the second point to the first. */
  public static double[] difference(double[] first, double[] second, double @Nullable [][] cell) {
    int edges = cell == null ? 0 : cell.length;
    double[] best = {Double.POSITIVE_INFINITY};
    double[] image = new double[first.length];
    for (int code = (int) Math.pow(2 * REACH + 1, edges) - 1; code >= 0; code--) {
      Arrays.setAll(image, axis -> first[axis] - second[axis]);
      int digits = code;
      for (int edge = 0; edge < edges; edge++) {
        for (int axis = 0; axis < image.length; axis++) {
          image[axis] += (digits % (2 * REACH + 1) - REACH) * cell[edge][axis];
        }
        digits /= 2 * REACH + 1;
      }
      best = length(image) < length(best) ? image.clone() : best;
    }
    return best;
  }

  public static double length(double[] vector) {
    double squares = 0;
    for (double component : vector) {
      squares += component * component;
    }
    return Math.sqrt(squares);
  }
}
