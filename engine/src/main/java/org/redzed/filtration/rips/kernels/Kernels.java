package org.redzed.filtration.rips.kernels;

import org.redzed.core.Budget;
import org.redzed.core.Internal;

/** The loops over rows of distances and of bits. Every implementation gives the same bits. */
@Internal
public interface Kernels {
  /** A row of bits has a multiple of this many words. */
  int ROW_STEP = 4;

  /** A row of a table has this many entries beyond those of the points before it. */
  int TABLE_PADDING = 20;

  /** Filling a table copies the coordinates of at most this many points at a time. */
  int MAX_PANEL = 256;

  /** Some kernels run over the end of a row, which needs this many more entries of any value. */
  int ROW_PADDING = 32;

  Kernels SCALAR = new ScalarKernels();

  /** The vector kernels if the JVM was started for them, else the scalar ones. */
  Kernels BEST = KernelLoader.atStart();

  String name();

  /** Fills {@code row[from .. to)} with the squared distances from a point to those points. */
  void squaredDistances(double[][] axes, int point, int from, int to, double[] row);

  /**
   * Fills each point's row with its squared distances to the points up to it. There are at least
   * four points, and the padding gets any values.
   */
  void squaredDistanceTable(double[] coordinates, int dimension, double[][] rows, Budget budget);

  /**
   * Lists the positions in {@code [from, to)} with {@code above < key <= upTo}, and counts them.
   * The upper bound is finite, and no key is NaN or negative infinity.
   */
  int select(double[] keys, int from, int to, double above, double upTo, int[] positions);

  /** Makes each of the first keys infinite if the witness's key at its position is no greater. */
  void ruleOut(double[] keys, double[] witness, int count);

  /** Raises each of the first keys to the other one at its position. */
  void keepGreater(double[] keys, double[] others, int count);

  /**
   * Makes infinite those of the first keys that are below a finite bound, and writes their bit set.
   * The keys have {@link #ROW_PADDING}.
   */
  void takeBelow(double[] keys, int count, double bound, long[] bits, int start);

  /**
   * A bit for each of up to 64 edges from a vertex to those in {@code [from, to)}. It is clear only
   * if the key is above the start of the landmarks' scale, and a landmark is nearer to both ends.
   * The keys have {@link #ROW_PADDING}.
   */
  long withoutLandmark(Landmarks landmarks, int vertex, double[] keys, int from, int to);

  /** The first position of the least of the first keys. The count is above 0. */
  int positionOfLeast(double[] keys, int count);

  /**
   * Whether one row of words has every bit that two others share. Rows are given by their starts.
   */
  boolean covers(long[] bits, int cover, int first, int second, int length);
}
