package org.redzed.formats;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.redzed.io.Compression;
import org.redzed.io.Refusal;
import org.redzed.value.Choices;

/**
 * Unpacks every frame of a zstd file, or every stream of a bzip2 file. Damage is a refusal, and a
 * failure to read stays an I/O error. Neither library holds anything that must be closed.
 */
final class UnpackingStream extends InputStream {
  private final Compression compression;
  private final Watched packed;
  private @Nullable InputStream unpacked;

  UnpackingStream(Compression compression, InputStream packed) {
    this.compression = compression;
    this.packed = new Watched(packed);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    try {
      if (unpacked == null) {
        unpacked =
            compression == Compression.ZSTD
                ? new ZstdInputStream(new ZstdFrames(packed))
                : new BZip2CompressorInputStream(packed, true);
      }
      return unpacked.read(target, offset, length);
    } catch (IOException | RuntimeException e) {
      if (packed.failed) {
        throw e;
      } else if (String.valueOf(e.getMessage()).startsWith("Window size too large")) {
        throw new Refusal(
            "its zstd window is over 8 MB; compress it again without --long and --ultra");
      }
      throw new Refusal(
          "its %s data is cut short or damaged; copy or compress it again"
              .formatted(Choices.spell(compression)));
    }
  }

  /** Tells the file system's failures from the library's. */
  private static final class Watched extends InputStream {
    private final InputStream stream;
    private boolean failed;

    Watched(InputStream stream) {
      this.stream = stream;
    }

    @Override
    public int read() throws IOException {
      failed = true;
      int next = stream.read();
      failed = false;
      return next;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      failed = true;
      int count = stream.read(target, offset, length);
      failed = false;
      return count;
    }
  }
}
