package org.redzed.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HexFormat;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redzed.core.Internal;

/**
 * Spells typed values as the text of ids and labels. Stored ids and input hashes are made of this
 * text, so it must never change, and never depend on the JDK or a time zone.
 */
@Internal
public final class Keys {
  // A decimal of so few digits is the only one of its length that reads as its binary number.
  private static final int SAFE_DOUBLE_DIGITS = 15;
  private static final int SAFE_FLOAT_DIGITS = 6;
  private static final Pattern FLOATING = Pattern.compile("-?(?:0|[1-9]\\d*)\\.\\d+(?:E-?\\d+)?");
  private static final Pattern MIDNIGHT = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)T00:00(?::00Z)?");

  private Keys() {}

  /** Takes a number, a boolean, text, bytes, or a value of {@code java.time}. */
  public static String spell(Object value) {
    if (value instanceof Double number && Double.isFinite(number) && number != 0) {
      int digits = Math.abs(number) < Double.MIN_NORMAL ? 2 : SAFE_DOUBLE_DIGITS;
      return shortest(number, digits, text -> Double.parseDouble(text) == number);
    } else if (value instanceof Float number && Float.isFinite(number) && number != 0) {
      int digits = Math.abs(number) < Float.MIN_NORMAL ? 2 : SAFE_FLOAT_DIGITS;
      return shortest(number, digits, text -> Float.parseFloat(text) == number);
    } else if (value instanceof byte[] bytes) {
      return HexFormat.of().formatHex(bytes);
    }
    return value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
  }

  /**
   * One text for all spellings of a number or a time, in any type that its column may have had: 1
   * and 1.0, 0.0 and -0.0, a float and the double that it widens to, a date and its midnight.
   */
  public static String canonical(String spelled) {
    if (spelled.indexOf('.') >= 0 && FLOATING.matcher(spelled).matches()) {
      double number = Double.parseDouble(spelled);
      if (number == Math.rint(number)) {
        return Math.abs(number) < 0x1p63 ? Long.toString((long) number) : spell(number);
      }
      return (float) number == number ? spell((float) number) : spell(number);
    } else if (spelled.indexOf('T') >= 0) {
      Matcher midnight = MIDNIGHT.matcher(spelled);
      return midnight.matches() ? midnight.group(1) : spelled;
    }
    return spelled;
  }

  /** In the layout of {@link Double#toString}, whose digits differ before and after JDK 19. */
  private static String shortest(double number, int fewestDigits, Predicate<String> readsBack) {
    BigDecimal exact = new BigDecimal(number);
    int digits = fewestDigits;
    BigDecimal rounded;
    do {
      rounded = exact.round(new MathContext(digits++, RoundingMode.HALF_EVEN));
    } while (!readsBack.test(rounded.toString()));
    int exponent = rounded.precision() - rounded.scale() - 1;
    boolean plain = exponent >= -3 && exponent < 7;
    BigDecimal shown = (plain ? rounded : rounded.movePointLeft(exponent)).stripTrailingZeros();
    return shown.setScale(Math.max(1, shown.scale())).toPlainString()
        + (plain ? "" : "E" + exponent);
  }
}
