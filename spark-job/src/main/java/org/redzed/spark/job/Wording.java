package org.redzed.spark.job;

import java.util.Locale;

/** Counts and times as a person reads them. */
final class Wording {
  private Wording() {}

  static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  static String time(double seconds) {
    long whole = Math.round(seconds);
    if (seconds < 0.01) {
      return String.format(Locale.ROOT, "%.1f ms", seconds * 1e3);
    } else if (seconds < 0.9995) {
      return Math.round(seconds * 1e3) + " ms";
    } else if (whole < 60) {
      return String.format(Locale.ROOT, "%.1f s", seconds);
    } else if (whole < 3600) {
      return whole / 60 + " min " + whole % 60 + " s";
    }
    return number(whole / 3600) + " h " + whole % 3600 / 60 + " min";
  }
}
