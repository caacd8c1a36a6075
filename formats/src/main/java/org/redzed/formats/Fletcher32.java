package org.redzed.formats;

import io.jhdf.filter.Filter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.redzed.io.Refusal;

/**
 * HDF5's checksum of a chunk. jhdf's own filter does not compare it, and leaves it on the chunk,
 * where it shifts the values if they are shuffled but not compressed.
 */
final class Fletcher32 implements Filter {
  private static final int ID = 3;
  private static final int MODULUS = 0xffff;

  @Override
  public int getId() {
    return ID;
  }

  @Override
  public String getName() {
    return "fletcher32";
  }

  @Override
  public byte[] decode(byte[] chunk, int[] parameters) {
    int length = chunk.length - Integer.BYTES;
    int sum = 0;
    int sumOfSums = 0;
    for (int at = 0; at < length; at += 2) {
      int word = (chunk[at] & 0xff) << Byte.SIZE | (at + 1 < length ? chunk[at + 1] & 0xff : 0);
      sum = (sum + word) % MODULUS;
      sumOfSums = (sumOfSums + sum) % MODULUS;
    }
    ByteBuffer stored = ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN);
    if (stored.getChar(length) % MODULUS != sum
        || stored.getChar(length + Character.BYTES) % MODULUS != sumOfSums) {
      throw new Refusal("a chunk's checksum is wrong; the file is damaged, so copy it again");
    }
    return Arrays.copyOf(chunk, length);
  }
}
