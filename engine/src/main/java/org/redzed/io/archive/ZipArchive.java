package org.redzed.io.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.io.Refusal;

/**
 * A zip file whose entries are held to their declared sizes and checksums, as the JDK's are not.
 */
@Internal
public final class ZipArchive implements AutoCloseable {
  /** The most that one entry may unpack to: as many doubles as a dataset can hold. */
  private static final long MAX_ENTRY_BYTES = 16L << 30;

  private final ZipFile zip;

  public ZipArchive(Path file) throws IOException {
    try {
      zip = new ZipFile(file.toFile(), UTF_8);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw damaged();
    }
  }

  public List<ZipEntry> entries() {
    try {
      return zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry.class::cast).toList();
    } catch (IllegalArgumentException badName) {
      throw damaged();
    }
  }

  /** The checksum is compared as soon as the entry's last byte is read. */
  public InputStream open(ZipEntry entry) throws IOException {
    if (entry.getSize() < 0 || entry.getSize() > MAX_ENTRY_BYTES) {
      throw new Refusal(
          "%s unpacks to more than the limit of %s; split it"
              .formatted(Refusal.quote(entry.getName()), Budget.describe(MAX_ENTRY_BYTES)));
    }
    try {
      return new Checked(zip.getInputStream(entry), entry);
    } catch (ZipException e) {
      throw damaged();
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static Refusal damaged() {
    return new Refusal("its zip data is cut short or damaged; copy or save it again");
  }

  private static final class Checked extends InputStream {
    private final InputStream unpacked;
    private final ZipEntry entry;
    private final CRC32 checksum = new CRC32();
    private long taken;

    Checked(InputStream unpacked, ZipEntry entry) {
      this.unpacked = unpacked;
      this.entry = entry;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int count;
      try {
        count = unpacked.read(target, offset, length);
      } catch (ZipException | EOFException e) {
        throw damaged();
      }
      checksum.update(target, offset, Math.max(0, count));
      taken += Math.max(0, count);
      boolean ended = count < 0 || taken >= entry.getSize();
      if (ended && (taken != entry.getSize() || checksum.getValue() != entry.getCrc())) {
        throw damaged();
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      unpacked.close();
    }
  }
}
