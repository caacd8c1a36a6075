package org.redzed.formats;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/**
 * The frames of data in a zstd file (RFC 8878), still packed. The library knows no skippable
 * frames, and takes a file that is cut just after a frame for a whole one.
 */
final class ZstdFrames extends InputStream {
  private static final long DATA = 0xFD2FB528L;
  private static final long SKIPPABLE = 0x184D2A50L;
  private static final int MAGIC_BYTES = 4;
  private static final int BLOCK_HEAD_BYTES = 3;
  private static final int CHECKSUM_BYTES = 4;
  private static final int REPEATED_BYTE = 1;
  private static final int[] DICTIONARY_BYTES = {0, 1, 2, 4};

  private final InputStream file;
  // What has been read of the head of a frame or block, and how much of that was handed on.
  private final byte[] head = new byte[2 * MAGIC_BYTES];
  private int headEnd;
  private int headAt;
  // The bytes between that and the next head.
  private int bodyLeft;
  private boolean inFrame;
  private boolean hasChecksum;

  ZstdFrames(InputStream file) {
    this.file = file;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (headAt == headEnd && bodyLeft == 0) {
      headAt = 0;
      headEnd = 0;
      if (inFrame) {
        startBlock();
      } else if (!startFrame()) {
        return -1;
      }
    }
    if (headAt < headEnd) {
      int count = Math.min(length, headEnd - headAt);
      System.arraycopy(head, headAt, target, offset, count);
      headAt += count;
      return count;
    }
    int count = file.read(target, offset, Math.min(length, bodyLeft));
    if (count < 0) {
      throw new EOFException();
    }
    bodyLeft -= count;
    return count;
  }

  /** Returns false at the end of the file. */
  private boolean startFrame() throws IOException {
    for (int first; (first = file.read()) >= 0; headEnd = 0) {
      head[headEnd++] = (byte) first;
      long magic = first | (takeHead(MAGIC_BYTES - 1) << Byte.SIZE);
      if (magic == DATA) {
        int flags = (int) takeHead(1);
        int sizeCode = flags >> 6;
        boolean singleSegment = (flags & 0x20) != 0;
        int sizeBytes = sizeCode > 0 ? 1 << sizeCode : singleSegment ? 1 : 0;
        bodyLeft = (singleSegment ? 0 : 1) + DICTIONARY_BYTES[flags & 3] + sizeBytes;
        hasChecksum = (flags & 4) != 0;
        inFrame = true;
        return true;
      } else if ((magic & ~0xfL) != SKIPPABLE) {
        throw new IOException("no frame starts here");
      }
      file.skipNBytes(takeHead(Integer.BYTES));
    }
    return false;
  }

  private void startBlock() throws IOException {
    int bits = (int) takeHead(BLOCK_HEAD_BYTES);
    inFrame = (bits & 1) == 0;
    bodyLeft = ((bits >> 1) & 3) == REPEATED_BYTE ? 1 : bits >> 3;
    bodyLeft += !inFrame && hasChecksum ? CHECKSUM_BYTES : 0;
  }

  /** Reads a little-endian number into the head. */
  private long takeHead(int bytes) throws IOException {
    if (file.readNBytes(head, headEnd, bytes) < bytes) {
      throw new EOFException();
    }
    long number = 0;
    for (int i = 0; i < bytes; i++) {
      number |= (head[headEnd++] & 0xffL) << (Byte.SIZE * i);
    }
    return number;
  }
}
