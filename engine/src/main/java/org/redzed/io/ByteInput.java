package org.redzed.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Internal;

/** The bytes of a file, unpacked if it has a {@link Compression}. */
@Internal
public final class ByteInput implements AutoCloseable {
  private static final int BUFFER = 1 << 13;
  // Deflate packs no tighter than this.
  private static final long MAX_GZIP_RATIO = 1032;
  // Other methods can, so their files are held to the same ratio, or to this size if it is more.
  private static final long ALWAYS_UNPACKED = 1 << 30;

  private final BufferedInputStream stream;
  private final @Nullable InputStream unpacked;
  private final ByteBuffer scratch = ByteBuffer.allocate(Long.BYTES);
  private long mostRemaining;

  /** The length is negative if it is unknown. */
  public ByteInput(InputStream raw, long length) throws IOException {
    BufferedInputStream buffered = new BufferedInputStream(raw, BUFFER);
    Compression compression = Compression.of(peek(buffered, Compression.HEAD_BYTES));
    mostRemaining =
        length < 0 ? Long.MAX_VALUE : length * (compression == null ? 1 : MAX_GZIP_RATIO);
    if (compression == null) {
      unpacked = null;
    } else if (compression == Compression.GZIP) {
      unpacked = new Gunzipped(buffered);
    } else {
      mostRemaining = Math.max(mostRemaining, ALWAYS_UNPACKED);
      unpacked = new LibraryUnpacked(compression, buffered, mostRemaining);
    }
    stream = unpacked == null ? buffered : new BufferedInputStream(unpacked, BUFFER);
  }

  /** The next bytes, or as many as are left; they will be read again. */
  public byte[] peek(int count) throws IOException {
    return peek(stream, count);
  }

  /** All that is left, for reading as text. */
  public InputStream stream() {
    return stream;
  }

  /** No more than this many bytes are left. */
  public long mostRemaining() {
    return mostRemaining;
  }

  /** Refuses a header whose counts, multiplied, are negative or more bytes than are left. */
  public void requireRoom(String claim, long... factors) {
    BigInteger bytes = BigInteger.ONE;
    for (long factor : factors) {
      bytes = bytes.multiply(BigInteger.valueOf(factor));
    }
    if (Arrays.stream(factors).anyMatch(factor -> factor < 0)
        || bytes.compareTo(BigInteger.valueOf(mostRemaining)) > 0) {
      throw new Refusal(
          "its header claims %s, more than the file holds; it is cut short or damaged, so save it again"
              .formatted(claim));
    }
  }

  public boolean isAtEnd() throws IOException {
    return peek(1).length == 0;
  }

  public void requireEnd() throws IOException {
    if (!isAtEnd()) {
      throw new Refusal("it holds more data than its header declares; save one array in each file");
    }
  }

  /** Reads a packed file to its end, where the checksum of all that came before is. */
  public void verify(Budget budget) throws IOException {
    byte[] skipped = new byte[unpacked == null ? 0 : BUFFER];
    while (unpacked != null && unpacked.read(skipped) >= 0) {
      budget.work(BUFFER);
    }
  }

  /** The next byte, or -1. */
  public int read() throws IOException {
    mostRemaining--;
    return stream.read();
  }

  public void readFully(byte[] target, int count) throws IOException {
    if (stream.readNBytes(target, 0, count) < count) {
      throw new Refusal(
          "the file ends in the middle of its data; it is cut short, so save it again");
    }
    mostRemaining -= count;
  }

  public long readLittleEndianLong() throws IOException {
    readFully(scratch.array(), Long.BYTES);
    return scratch.order(ByteOrder.LITTLE_ENDIAN).getLong(0);
  }

  public double read(Scalar type, ByteOrder order) throws IOException {
    readFully(scratch.array(), type.bytes);
    return type.decode(scratch.order(order), 0);
  }

  /** Fills the start of an array. */
  public void read(Scalar type, ByteOrder order, double[] target, int count) throws IOException {
    int step = Math.min(count, BUFFER);
    ByteBuffer block = ByteBuffer.allocate(step * type.bytes).order(order);
    for (int done = 0; done < count; done += Math.min(step, count - done)) {
      int taken = Math.min(step, count - done);
      readFully(block.array(), taken * type.bytes);
      for (int i = 0; i < taken; i++) {
        target[done + i] = type.decode(block, i * type.bytes);
      }
    }
  }

  /** Frees the unpacker's native memory, and leaves the caller's stream open. */
  @Override
  public void close() throws IOException {
    if (unpacked != null) {
      unpacked.close();
    }
  }

  private static byte[] peek(BufferedInputStream stream, int count) throws IOException {
    stream.mark(count);
    byte[] bytes = stream.readNBytes(count);
    stream.reset();
    return bytes;
  }
}
