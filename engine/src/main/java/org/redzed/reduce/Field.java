package org.redzed.reduce;

import java.math.BigInteger;
import org.redzed.core.Internal;

/**
 * Arithmetic modulo a prime, on single coefficients and on words that pack several in lanes. F2 has
 * 64 lanes of one bit. F3 has 32: the low half of a word marks the ones and the high half the twos.
 * Any other field has one lane. This class is all that differs between fields.
 */
@Internal
public final class Field {
  private static final long LOW_HALF = 0xFFFF_FFFFL;

  private final int modulus;
  private final int laneShift;

  public Field(int modulus) {
    this.modulus = modulus;
    this.laneShift = modulus == 2 ? 6 : modulus == 3 ? 5 : 0;
  }

  public int modulus() {
    return modulus;
  }

  /** The coefficient, from 0 to the modulus minus 1, that an integer stands for. */
  public int of(long value) {
    return Math.floorMod(value, modulus);
  }

  /** The factor that, applied to {@code pivot} and added, cancels {@code value}. */
  public int cancelling(int value, int pivot) {
    return of(-(long) value * inverse(pivot));
  }

  public int minusOne() {
    return modulus - 1;
  }

  boolean isBinary() {
    return modulus == 2;
  }

  int blockOf(int index) {
    return index >>> laneShift;
  }

  int laneOf(int index) {
    return index & ((1 << laneShift) - 1);
  }

  int indexOf(int block, int lane) {
    return block << laneShift | lane;
  }

  /** The word with 1 in one lane. */
  long unit(int lane) {
    return 1L << lane;
  }

  /** All the bits of one lane. */
  long laneBits(int lane) {
    return modulus == 2 ? 1L << lane : modulus == 3 ? 0x1_0000_0001L << lane : -1L;
  }

  /** The highest lane that is not zero, in a word that is not zero. */
  int lastLane(long word) {
    if (modulus > 3) {
      return 0;
    }
    return 63 - Long.numberOfLeadingZeros(modulus == 2 ? word : (word | word >>> 32) & LOW_HALF);
  }

  int coefficient(long word, int lane) {
    if (modulus > 3) {
      return (int) word;
    }
    int one = (int) (word >>> lane) & 1;
    return modulus == 2 ? one : one | ((int) (word >>> (32 + lane)) & 1) << 1;
  }

  /** Lane by lane, {@code sum + factor * word}, for a factor that is not zero. */
  long addMultiple(long sum, long word, int factor) {
    if (modulus == 2) {
      return sum ^ word;
    }
    if (modulus == 3) {
      long term = factor == 1 ? word : Long.rotateLeft(word, 32);
      long crossed = sum | Long.rotateLeft(term, 32);
      return Long.rotateLeft(sum | term, 32) ^ crossed ^ Long.rotateLeft(crossed, 32);
    }
    return (sum + word * factor) % modulus;
  }

  private int inverse(int value) {
    if (value == 1 || value == modulus - 1) {
      return value;
    }
    return BigInteger.valueOf(value).modInverse(BigInteger.valueOf(modulus)).intValue();
  }
}
