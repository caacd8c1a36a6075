package org.redzed.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded bars of dimension 1. */
final class RandomBars {
  private RandomBars() {}

  /** Half of the draws lie on a coarse grid, so they have ties, repeats and bars of length 0. */
  static List<Bar> draw(Random random, int finite, int open) {
    boolean coarse = random.nextBoolean();
    boolean bornTogether = random.nextInt(4) == 0;
    List<Bar> bars = new ArrayList<>();
    for (int i = 0; i < finite + open; i++) {
      double birth = bornTogether ? 0 : value(random, coarse) - 0.5;
      bars.add(
          new Bar(1, birth, i < open ? Double.POSITIVE_INFINITY : birth + value(random, coarse)));
    }
    return bars;
  }

  /** Bars far from the diagonal, whose deaths are later by a shift. */
  static List<Bar> longBars(Random random, int count, double shift) {
    return Stream.generate(
            () -> new Bar(1, random.nextDouble() / 10, 1 + shift + random.nextDouble()))
        .limit(count)
        .toList();
  }

  /** Births and deaths in turn. */
  static Barcode barcode(double... ends) {
    List<Bar> bars = new ArrayList<>();
    for (int i = 0; i < ends.length; i += 2) {
      bars.add(new Bar(1, ends[i], ends[i + 1]));
    }
    return Barcode.of(bars, 1);
  }

  private static double value(Random random, boolean coarse) {
    return coarse ? random.nextInt(9) / 4.0 : 2 * random.nextDouble();
  }
}
