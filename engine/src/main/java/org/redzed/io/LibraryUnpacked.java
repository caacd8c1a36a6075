package org.redzed.io;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;

/** The bytes that a library unpacks, up to a limit. Only reading can refuse, not construction. */
final class LibraryUnpacked extends InputStream {
  private final Compression compression;
  private final InputStream packed;
  private final long limit;
  private @Nullable InputStream unpacked;
  private long taken;

  LibraryUnpacked(Compression compression, InputStream packed, long limit) {
    this.compression = compression;
    this.packed = packed;
    this.limit = limit;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (unpacked == null) {
      unpacked = FormatLibraries.load().unpack(compression, packed);
    }
    int count = unpacked.read(target, offset, length);
    taken += Math.max(0, count);
    if (taken > limit) {
      throw new Refusal(
          "it unpacks to more than %s, the limit for a file of its size; unpack it first"
              .formatted(Budget.describe(limit)));
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    if (unpacked != null) {
      unpacked.close();
    }
  }
}
