package org.redzed.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/** How a whole file is packed. */
@Internal
public enum Compression {
  GZIP,
  ZSTD,
  BZIP2;

  /** How many of a file's first bytes {@link #of} needs. */
  public static final int HEAD_BYTES = 10;

  /** That which a file's first bytes show, if any. */
  public static @Nullable Compression of(byte[] head) {
    String start = new String(head, 0, Math.min(head.length, HEAD_BYTES), ISO_8859_1);
    if (Gunzipped.startsMember(Arrays.copyOf(head, Math.min(head.length, Gunzipped.MAGIC_BYTES)))) {
      return GZIP;
    } else if (start.startsWith("(\265/\375") || start.startsWith("P*M\30")) {
      // The second is the frame that pzstd puts before each frame of data.
      return ZSTD;
    }
    // The block size, and then the mark of a block or of the end.
    boolean bzip2 =
        start.startsWith("BZh")
            && (start.startsWith("1AY&SY", 4) || start.startsWith("\27rE8P", 4));
    return bzip2 ? BZIP2 : null;
  }
}
