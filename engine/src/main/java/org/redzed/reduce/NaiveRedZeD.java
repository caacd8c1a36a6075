package org.redzed.reduce;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The method in its shortest form: Algorithm 1 of Kapulkin and Kershaw's paper, over F2. Read this
 * before {@link Reduction}, which finds the same pairs fast.
 */
final class NaiveRedZeD {
  private NaiveRedZeD() {}

  /**
   * For each cell, the image of its boundary: a set of live classes, each named by its birth cell.
   * If the set is empty, the cell is a birth; otherwise it kills the last class in the set.
   */
  static List<BitSet> reducedBoundaries(FilteredComplex complex) {
    List<BitSet> images = new ArrayList<>();
    List<BitSet> boundaries = new ArrayList<>();
    for (int cell = 0; cell < complex.size(); cell++) {
      BitSet boundary = new BitSet();
      int[] faces = complex.faces(cell);
      int[] coefficients = complex.coefficients(cell);
      for (int i = 0; i < faces.length; i++) {
        if (coefficients[i] % 2 != 0) {
          boundary.xor(images.get(faces[i]));
        }
      }
      BitSet image = new BitSet();
      if (boundary.isEmpty()) {
        image.set(cell);
      } else {
        int youngest = boundary.length() - 1;
        for (BitSet older : images) {
          if (older.get(youngest)) {
            older.xor(boundary);
          }
        }
      }
      images.add(image);
      boundaries.add(boundary);
    }
    return boundaries;
  }
}
