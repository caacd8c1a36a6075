package org.redzed.io.format;

import java.io.IOException;
import java.util.Arrays;
import org.redzed.core.Budget;
import org.redzed.io.image.PixelArray;

/** Gives an array's values with the last index running fastest, however they are stored. */
final class RowMajor implements PixelArray.Pixels {
  private final NumberArray array;
  private final Budget budget;
  private final long[] shape;
  // An array in Fortran's order is read whole, when its first values are asked for.
  private double[] all = {};
  private final int[] index;
  private int stored;

  RowMajor(NumberArray array, Budget budget) {
    this.array = array;
    this.budget = budget;
    shape = array.shape();
    index = new int[shape.length];
  }

  @Override
  public void read(double[] target, int count) throws IOException {
    if (!array.fortran()) {
      array.read(target, count);
      return;
    }
    if (all.length == 0) {
      all = budget.doubles((long) Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b));
      array.read(all, all.length);
    }
    int lastStride = (int) (all.length / shape[shape.length - 1]);
    for (int i = 0; i < count; i++) {
      target[i] = all[stored];
      int axis = shape.length - 1;
      int stride = lastStride;
      while (++index[axis] == shape[axis] && axis > 0) {
        stored -= (index[axis] - 1) * stride;
        index[axis--] = 0;
        stride /= (int) shape[axis];
      }
      stored += stride;
    }
  }
}
