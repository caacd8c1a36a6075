package org.redzed.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.redzed.core.Internal;

/** Spells numbers for messages and settings. */
@Internal
public final class Numbers {
  private static final int MAX_PLAIN_DIGITS = 20;

  private Numbers() {}

  /** The fewest digits that read back exactly; unlike Double.toString, the same on every JDK. */
  public static String spell(double number) {
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = new BigDecimal(number).round(new MathContext(digits));
      if (Double.parseDouble(rounded.toString()) == number) {
        return Math.abs(rounded.scale()) > MAX_PLAIN_DIGITS
            ? rounded.toString()
            : rounded.toPlainString();
      }
    }
  }

  /** A count with its noun: "1 row", "12,000 rows". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
