package org.redzed.filtration.cubical;

import static org.redzed.filtration.cubical.Directions.AXES;

import java.util.Arrays;
import org.redzed.core.InvalidInputException;
import org.redzed.core.Workspace;
import org.redzed.image.Image;

/**
 * An image laid out on a grid in which every axis wraps round, so that no pixel is at a border. An
 * axis that is not periodic gets a wall of absent pixels. Axes of one pixel are left out.
 *
 * <p>The grid's pixels are always vertices, and enter by level and then by number. An image of top
 * cells is the {@link #dual} of that: its levels are negated, and its filtration is the grid's read
 * backwards, with k-cells in the place of cells of codimension k.
 */
final class Torus {
  /** The value of a pixel that never enters. It is finite, so that levels can be subtracted. */
  static final double ABSENT = Double.MAX_VALUE;

  final int axes;
  final boolean dual;
  final int size;

  /** The pixels along x, y and z, walls included. */
  final int[] periods = {1, 1, 1};

  private final Image image;
  private final int[] lengths = {1, 1, 1};
  // The wall lies where ties make it the last to enter the image's filtration.
  private final int[] origins = new int[AXES];
  private final boolean[] wraps = new boolean[AXES];
  private final int[] cornerStrides = new int[AXES];

  Torus(Image image, boolean topCells) {
    this.image = image;
    int[] shape = image.shape();
    int axis = 0;
    int cornerStride = 1;
    for (int given = shape.length - 1; given >= 0; given--) {
      boolean periodic = image.isPeriodic(given);
      if (shape[given] > 1 || periodic || (given == 0 && axis == 0)) {
        lengths[axis] = shape[given];
        wraps[axis] = periodic;
        // No pixel may be its own neighbour, and a repeated one changes no bar.
        periods[axis] = periodic ? Math.max(2, shape[given]) : shape[given] + 1;
        origins[axis] = topCells && !periodic ? 1 : 0;
        cornerStrides[axis++] = cornerStride;
      }
      cornerStride *= shape[given] + (topCells ? 1 : 0);
    }
    axes = axis;
    dual = topCells;
    long pixels = (long) periods[0] * periods[1] * periods[2];
    if (pixels >= Integer.MAX_VALUE >> StarTable.SADDLE_BITS) {
      throw new InvalidInputException("the image is too long and thin; store it in smaller parts");
    }
    size = (int) pixels;
  }

  /** The value at which a pixel enters the image's filtration, or {@link #ABSENT}. */
  static double entry(double pixel, double sign, double threshold) {
    double value = sign * pixel + 0.0;
    return value <= threshold && Math.abs(value) < ABSENT ? value : ABSENT;
  }

  /** The level of each pixel of the grid. None is NaN, infinite or -0. */
  double[] levels(double[] values, double threshold, Workspace workspace) {
    double[] levels = workspace.doubles(size);
    double sign = image.isSuperlevel() ? -1 : 1;
    double flip = dual ? -1 : 1;
    int width = periods[0];
    for (int z = 0, row = 0; z < periods[2]; z++) {
      for (int y = 0; y < periods[1]; y++, row += width) {
        if (isWall(1, y) || isWall(2, z)) {
          Arrays.fill(levels, row, row + width, flip * ABSENT);
          continue;
        }
        int from = (inImage(2, z) * lengths[1] + inImage(1, y)) * lengths[0];
        int to = row + origins[0];
        for (int x = 0; x < lengths[0]; x++) {
          levels[to + x] = flip * entry(values[from + x], sign, threshold) + 0.0;
        }
        if (width > lengths[0]) {
          levels[dual && !wraps[0] ? row : row + width - 1] = wraps[0] ? levels[to] : flip * ABSENT;
        }
        workspace.budget().work(width);
      }
    }
    return levels;
  }

  boolean wraps(int axis) {
    return wraps[axis];
  }

  /** The value in the image's filtration that a level stands for. */
  double value(double level) {
    return dual ? 0.0 - level : level;
  }

  /** The image's number for a pixel of the grid that is not in a wall. */
  int imagePixel(int pixel) {
    int number = 0;
    for (int axis = AXES - 1; axis >= 0; axis--) {
      number = number * lengths[axis] + inImage(axis, coordinate(pixel, axis));
    }
    return number;
  }

  /**
   * The number that users know a vertex of the image's complex by. Under top cells, the vertex is
   * the corner that follows the pixel along every axis.
   */
  int imageVertex(int pixel) {
    int number = 0;
    for (int axis = 0; axis < axes; axis++) {
      int at = coordinate(pixel, axis);
      number += cornerStrides[axis] * (dual && wraps[axis] ? (at + 1) % periods[axis] : at);
    }
    return number;
  }

  private int coordinate(int pixel, int axis) {
    int stride = axis == 0 ? 1 : axis == 1 ? periods[0] : periods[0] * periods[1];
    return pixel / stride % periods[axis];
  }

  private boolean isWall(int axis, int at) {
    return !wraps[axis] && (at < origins[axis] || at - origins[axis] >= lengths[axis]);
  }

  private int inImage(int axis, int at) {
    return Math.min(at - origins[axis], lengths[axis] - 1);
  }
}
