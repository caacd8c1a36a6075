package org.redzed.io.format;

import java.util.function.IntToDoubleFunction;
import org.redzed.core.Internal;

/** An array that is in memory already, and gives each value by its place in the stored order. */
@Internal
public final class IndexedArray implements NumberArray {
  private final long[] shape;
  private final boolean fortran;
  private final IntToDoubleFunction values;
  private int next;

  public IndexedArray(long[] shape, boolean fortran, IntToDoubleFunction values) {
    this.shape = shape;
    this.fortran = fortran;
    this.values = values;
  }

  @Override
  public long[] shape() {
    return shape;
  }

  @Override
  public boolean fortran() {
    return fortran;
  }

  @Override
  public void read(double[] target, int count) {
    for (int i = 0; i < count; i++) {
      target[i] = values.applyAsDouble(next++);
    }
  }
}
