package org.redzed.io.time;

import java.util.BitSet;

/** Gives one column's two-digit years their century. They lie in a run of 100 years. */
final class ShortYears {
  private static final int CENTURY = 100;
  // Data from this year on most likely belongs to the century before.
  private static final int FAR_FUTURE = 2050;

  private final BitSet seen = new BitSet(CENTURY);
  private int firstYear;

  ShortYears(int firstYear) {
    this.firstYear = firstYear;
  }

  int widen(int twoDigits) {
    seen.set(twoDigits);
    return yearOf(twoDigits);
  }

  /** Whether a year was seen so near an end of the run that later rows may cross it. */
  boolean mayCrossAnEnd() {
    return seen.nextSetBit(FAR_FUTURE % CENTURY) >= 0;
  }

  /** If the run's ends part years that are neighbours, moves them into the widest gap. */
  void keepTogether() {
    int[] years = seen.stream().map(this::yearOf).sorted().toArray();
    if (!reachesFarFuture()) {
      return;
    }
    int widest = years[0] + CENTURY - years[years.length - 1];
    for (int i = 1; i < years.length; i++) {
      if (years[i] - years[i - 1] > widest) {
        widest = years[i] - years[i - 1];
        firstYear = years[i] - CENTURY;
      }
    }
  }

  boolean reachesFarFuture() {
    return hasYear(true);
  }

  boolean startsBeforeFarFuture() {
    return hasYear(false);
  }

  private boolean hasYear(boolean far) {
    for (int year = seen.nextSetBit(0); year >= 0; year = seen.nextSetBit(year + 1)) {
      if ((yearOf(year) >= FAR_FUTURE) == far) {
        return true;
      }
    }
    return false;
  }

  private int yearOf(int twoDigits) {
    return firstYear + Math.floorMod(twoDigits - firstYear, CENTURY);
  }
}
