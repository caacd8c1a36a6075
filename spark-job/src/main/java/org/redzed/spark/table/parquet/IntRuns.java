package org.redzed.spark.table.parquet;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridEncoder;

/** A page's levels or dictionary indices, as runs of equal numbers that are not negative. */
final class IntRuns {
  // Shorter runs take less room when their numbers are packed into bits.
  private static final int LONG_RUN = 8;
  private static final int SLAB_BYTES = 1 << 10;

  // Pairs of a number and how often it comes. The last run is in the fields below.
  private final IntArrayList ended = new IntArrayList();
  private int last;
  private int repeats;

  void add(int number, int count) {
    if (number != last && count > 0) {
      endRun();
      last = number;
    }
    repeats += count;
  }

  long heldBytes() {
    return (long) Integer.BYTES * ended.size();
  }

  /**
   * Empties this into Parquet's hybrid of run lengths and packed bits, with no length before it.
   */
  BytesInput drain(int bitWidth) throws IOException {
    endRun();
    long total = 0;
    for (int i = 0; i < ended.size(); i += 2) {
      total += ended.getInt(i + 1);
    }
    BytesInput bytes = total >= LONG_RUN * ended.size() / 2 ? lengths(bitWidth) : packed(bitWidth);
    ended.clear();
    return bytes;
  }

  private void endRun() {
    if (repeats > 0) {
      ended.add(last);
      ended.add(repeats);
      repeats = 0;
    }
  }

  private BytesInput lengths(int bitWidth) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int i = 0; i < ended.size(); i += 2) {
      BytesUtils.writeUnsignedVarInt(ended.getInt(i + 1) << 1, out);
      BytesUtils.writeIntLittleEndianPaddedOnBitWidth(out, ended.getInt(i), bitWidth);
    }
    return BytesInput.from(out);
  }

  private BytesInput packed(int bitWidth) throws IOException {
    var encoder =
        new RunLengthBitPackingHybridEncoder(
            bitWidth, SLAB_BYTES, ParquetColumn.PAGE_BYTES, new HeapByteBufferAllocator());
    for (int i = 0; i < ended.size(); i += 2) {
      for (int left = ended.getInt(i + 1); left > 0; left--) {
        encoder.writeInt(ended.getInt(i));
      }
    }
    return encoder.toBytes();
  }
}
