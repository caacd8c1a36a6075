package org.redzed.io;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Unpacks gzip, and tells damaged data, which is a refusal, from a failure to read it. */
final class Gunzipped extends InputStream {
  private static final int BUFFER = 1 << 15;

  private final InputStream packed;
  private @Nullable GZIPInputStream gzip;

  Gunzipped(InputStream stream) {
    packed =
        new FilterInputStream(stream) {
          // Before Java 23, the next member of a file is read only if bytes seem available.
          @Override
          public int available() {
            return 1;
          }

          @Override
          public void close() {}
        };
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    try {
      if (gzip == null) {
        gzip = new GZIPInputStream(packed, BUFFER);
      }
      return gzip.read(target, offset, length);
    } catch (ZipException | EOFException e) {
      throw new Refusal("its gzip data is cut short or damaged; copy or compress it again");
    }
  }

  @Override
  public void close() throws IOException {
    if (gzip != null) {
      gzip.close();
    }
  }
}
