package org.redzed.io.text;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.math.BigInteger;

/**
 * Parses plain decimal numbers from bytes, correctly rounded. It follows Lemire, "Number parsing at
 * a gigabyte per second", and leaves the rare close calls to the JDK.
 */
final class Decimals {
  private static final int MAX_DIGITS = 19;
  private static final int MAX_POWER = 280;
  private static final int HUGE_EXPONENT = 100_000;
  private static final int MAX_EXACT_POWER = 22;
  private static final double[] EXACT_POWERS = new double[MAX_EXACT_POWER + 1];
  // The top 64 bits of 10^(i - MAX_POWER), rounded down, and the power of two that they stand for.
  private static final long[] MANTISSAS = new long[2 * MAX_POWER + 1];
  private static final int[] EXPONENTS = new int[2 * MAX_POWER + 1];

  static {
    BigInteger power = BigInteger.ONE;
    for (int i = 0; i <= MAX_POWER; i++) {
      int bits = power.bitLength();
      MANTISSAS[MAX_POWER - i] = BigInteger.ONE.shiftLeft(bits + 63).divide(power).longValue();
      EXPONENTS[MAX_POWER - i] = -bits - 63;
      MANTISSAS[MAX_POWER + i] = power.shiftRight(bits - 64).longValue();
      EXPONENTS[MAX_POWER + i] = bits - 64;
      if (i <= MAX_EXACT_POWER) {
        EXACT_POWERS[i] = power.doubleValue();
      }
      power = power.multiply(BigInteger.TEN);
    }
  }

  private Decimals() {}

  /** The number that the bytes spell with this decimal mark, or NaN if they spell none. */
  static double parse(byte[] bytes, int from, int to, byte mark) {
    int first = from < to && (bytes[from] == '-' || bytes[from] == '+') ? from + 1 : from;
    long digits = 0;
    int significant = 0;
    int markAt = -1;
    int at = first;
    for (; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        if (significant < MAX_DIGITS) {
          digits = 10 * digits + digit;
        }
        significant += digits == 0 ? 0 : 1;
      } else if (bytes[at] == mark && markAt < 0) {
        markAt = at;
      } else {
        break;
      }
    }
    int exponent = at == to ? 0 : exponent(bytes, at, to);
    if (at - first == (markAt < 0 ? 0 : 1) || exponent == Integer.MIN_VALUE) {
      return Double.NaN;
    }
    int dropped = Math.max(0, significant - MAX_DIGITS);
    long power = (long) exponent + dropped - (markAt < 0 ? 0 : at - markAt - 1);
    double value = Math.abs(exponent) < HUGE_EXPONENT ? scale(digits, power) : Double.NaN;
    if (Double.isNaN(value) || (dropped > 0 && value != scale(digits + 1, power))) {
      return Double.parseDouble(
          new String(bytes, from, to - from, US_ASCII).replace((char) mark, '.'));
    }
    return bytes[from] == '-' ? -value : value;
  }

  /** Integer.MIN_VALUE if the bytes are no exponent. */
  private static int exponent(byte[] bytes, int from, int to) {
    int at = from + 1;
    boolean negative = at < to && bytes[at] == '-';
    at += negative || (at < to && bytes[at] == '+') ? 1 : 0;
    if ((bytes[from] != 'e' && bytes[from] != 'E') || at == to) {
      return Integer.MIN_VALUE;
    }
    int exponent = 0;
    for (; at < to; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return Integer.MIN_VALUE;
      }
      exponent = Math.min(HUGE_EXPONENT, 10 * exponent + bytes[at] - '0');
    }
    return negative ? -exponent : exponent;
  }

  /** Unsigned digits times a power of ten, or NaN where 64 bits of the power cannot settle it. */
  private static double scale(long digits, long power) {
    if (digits >>> 53 == 0 && Math.abs(power) <= MAX_EXACT_POWER) {
      double exact = EXACT_POWERS[(int) Math.abs(power)];
      return power < 0 ? (double) digits / exact : (double) digits * exact;
    } else if (digits == 0 || Math.abs(power) > MAX_POWER) {
      return digits == 0 ? 0 : Double.NaN;
    }
    int zeros = Long.numberOfLeadingZeros(digits);
    long left = digits << zeros;
    long right = MANTISSAS[(int) power + MAX_POWER];
    // Both have their top bit set. The true product lies in [high, high + 2) times 2^64.
    long high = Math.multiplyHigh(left, right) + left + right;
    int spare = high < 0 ? 11 : 10;
    long half = 1L << (spare - 1);
    long rest = high & (2 * half - 1);
    if (rest == half || rest == half - 1) {
      return Double.NaN;
    }
    long mantissa = (high >>> spare) + (rest > half ? 1 : 0);
    long exponent = EXPONENTS[(int) power + MAX_POWER] + 64L + spare - zeros;
    // The mantissa's leading bit, and a carry out of it, add to the exponent field.
    return Double.longBitsToDouble(((exponent + 1074) << 52) + mantissa);
  }
}
