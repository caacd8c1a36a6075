package org.redzed.filtration.rips.kernels;

import java.util.Arrays;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;

/**
 * Each vertex's keys to sixteen landmarks, as levels of seven bits on a logarithmic scale. A lower
 * level means a lesser key, so two words show whether a landmark is a detour for an edge.
 */
@Internal
public final class Landmarks {
  public static final int COUNT = 2 * Long.BYTES;

  static final long TOP_LEVEL = 127;
  static final long ONES = 0x0101_0101_0101_0101L;
  static final long SIGNS = ONES << 7;

  // A byte per landmark: the top level less its own. Adding a higher level sets the byte's sign.
  final long[] first;
  final long[] second;
  // A key's level is its bits less the base, shifted. Above the scale it wraps round, which can
  // only hide a detour.
  final long base;
  final int shift;

  final int size;

  /** The scale starts above the first key, which is not negative, and reaches the second. */
  public Landmarks(int size, double least, double greatest, Workspace workspace) {
    this.size = size;
    first = workspace.longs(size + Kernels.ROW_PADDING);
    second = workspace.longs(size + Kernels.ROW_PADDING);
    Arrays.fill(first, 0);
    Arrays.fill(second, 0);
    base = Double.doubleToRawLongBits(least + 0.0) + 1;
    long span = Math.max(0, Double.doubleToRawLongBits(greatest + 0.0) - base);
    shift = Long.SIZE - Long.numberOfLeadingZeros(span / (TOP_LEVEL + 1));
  }

  /** Takes in a landmark's row, in which its own key is infinite. */
  public void put(int landmark, double[] keys) {
    long[] words = landmark % 2 == 0 ? first : second;
    for (int vertex = 0; vertex < size; vertex++) {
      long over = Math.max(base, Double.doubleToRawLongBits(keys[vertex])) - base;
      words[vertex] = words[vertex] << Byte.SIZE | Math.max(0, TOP_LEVEL - (over >> shift));
    }
  }

  public void free(Workspace workspace) {
    workspace.free(second);
    workspace.free(first);
  }
}
