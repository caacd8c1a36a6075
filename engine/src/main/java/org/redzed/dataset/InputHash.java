package org.redzed.dataset;

import java.util.HexFormat;
import org.redzed.core.Internal;

/**
 * The hash of a window by time starts with the number of its rows as they were given, in eight of
 * its digits. An update needs that number, which samples and grids hide in {@code point_count}.
 */
@Internal
public final class InputHash {
  private static final int COUNT_DIGITS = 8;

  private InputHash() {}

  static String counting(int rows, String hash) {
    return HexFormat.of().toHexDigits(rows) + hash.substring(COUNT_DIGITS);
  }

  /** The rows of a window by time, given the first 64 bits of its hash. */
  public static int rowsIn(long firstHalf) {
    return (int) (firstHalf >>> Integer.SIZE);
  }
}
