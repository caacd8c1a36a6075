package org.redzed.io;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.redzed.core.Internal;

/** Finds separators in text, eight bytes at a time. */
@Internal
public final class ByteSearch {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long LOW_BITS = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private ByteSearch() {}

  /** The first place in [from, to) that holds either of two ASCII characters; else {@code to}. */
  public static int find(byte[] bytes, int from, int to, byte one, byte other) {
    int at = from;
    for (; at < to && at <= bytes.length - Long.BYTES; at += Long.BYTES) {
      long word = (long) WORDS.get(bytes, at);
      long found = zeroBytes(word ^ (one * LOW_BITS)) | zeroBytes(word ^ (other * LOW_BITS));
      if (found != 0) {
        return Math.min(to, at + (Long.numberOfTrailingZeros(found) >>> 3));
      }
    }
    while (at < to && bytes[at] != one && bytes[at] != other) {
      at++;
    }
    return Math.min(to, at);
  }

  /** The lowest bit that is set lies in the first byte that is 0. Higher ones may be false. */
  private static long zeroBytes(long word) {
    return (word - LOW_BITS) & ~word & HIGH_BITS;
  }
}
