package org.redzed.filtration.cubical;

/**
 * The 27 steps from a pixel to itself and its neighbours, numbered 13 + x + 3y + 9z. Axis 0 is x,
 * which varies fastest. A direction also names the cell that spans the pixel and that neighbour.
 */
final class Directions {
  static final int AXES = 3;
  static final int COUNT = 27;
  static final int HERE = 13;

  private static final int[] UNITS = {1, 3, 9};
  private static final byte[] STEPS = new byte[COUNT * 4];

  static {
    for (int direction = 0; direction < COUNT; direction++) {
      for (int axis = 0; axis < AXES; axis++) {
        int step = direction / UNITS[axis] % 3 - 1;
        STEPS[direction * 4 + axis] = (byte) step;
        STEPS[direction * 4 + AXES] += (byte) Math.abs(step);
      }
    }
  }

  private Directions() {}

  /** What a step of 1 along an axis adds to a direction. */
  static int unit(int axis) {
    return UNITS[axis];
  }

  /** The direction's part along an axis: -1, 0 or 1. */
  static int step(int direction, int axis) {
    return STEPS[direction * 4 + axis];
  }

  /** The dimension of the direction's cell. */
  static int dimension(int direction) {
    return STEPS[direction * 4 + AXES];
  }

  /** The direction without its part along an axis: a face of its cell, or the cell itself. */
  static int without(int direction, int axis) {
    return direction - step(direction, axis) * UNITS[axis];
  }

  /** The lowest direction within the first axes. The highest lies as far above {@link #HERE}. */
  static int first(int axes) {
    return axes == 1 ? HERE - 1 : axes == 2 ? HERE - 4 : 0;
  }

  static int last(int axes) {
    return 2 * HERE - first(axes);
  }
}
