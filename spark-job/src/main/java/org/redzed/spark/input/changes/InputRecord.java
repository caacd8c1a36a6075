package org.redzed.spark.input.changes;

import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.spark.input.DatasetKeys;

/**
 * What a run read. It is only a short cut: a run without one reads everything, so one that is
 * damaged or of another layout counts as none.
 *
 * @param conditions a digest of all that decides, beside the files, what a run makes of them
 * @param shape see {@code Reading}
 * @param idRoot see {@code Input}; empty for null
 * @param files by name
 * @param holdings all that the run left stored; null if some is of datasets that no file holds
 */
@Internal
public record InputRecord(
    String conditions,
    String shape,
    String idRoot,
    List<String> columnsUsed,
    Map<String, Held> files,
    @Nullable Holdings holdings) {
  private static final int LAYOUT = 2;

  /**
   * What one file held.
   *
   * @param version empty if the file must be read again
   * @param datasets the hashes of their keys
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Held(String version, long[] datasets) {
    boolean holdsOnly(String key) {
      return datasets.length == 1 && datasets[0] == DatasetKeys.hash(key);
    }

    boolean holdsAny(LongSet others) {
      for (long dataset : datasets) {
        if (others.contains(dataset)) {
          return true;
        }
      }
      return false;
    }
  }

  public InputRecord leaving(@Nullable Holdings stored) {
    return new InputRecord(conditions, shape, idRoot, columnsUsed, files, stored);
  }

  public byte[] toBytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(0);
      out.writeInt(LAYOUT);
      write(out, conditions);
      write(out, shape);
      write(out, idRoot);
      write(out, String.join("\0", columnsUsed));
      out.writeBoolean(holdings != null);
      if (holdings != null) {
        out.writeLong(holdings.diagrams());
        out.writeLong(holdings.failures());
        out.writeLong(holdings.blocked());
      }
      out.writeInt(files.size());
      for (Map.Entry<String, Held> file : files.entrySet()) {
        write(out, file.getKey());
        write(out, file.getValue().version());
        ByteBuffer hashes = ByteBuffer.allocate(Long.BYTES * file.getValue().datasets().length);
        hashes.asLongBuffer().put(file.getValue().datasets());
        write(out, hashes.array());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    byte[] all = bytes.toByteArray();
    ByteBuffer.wrap(all).putInt(checksum(all));
    return all;
  }

  public static Optional<InputRecord> of(byte[] bytes) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
      if (in.readInt() != checksum(bytes) || in.readInt() != LAYOUT) {
        return Optional.empty();
      }
      String conditions = text(in);
      String shape = text(in);
      String idRoot = text(in);
      String columns = text(in);
      Holdings holdings =
          in.readBoolean() ? new Holdings(in.readLong(), in.readLong(), in.readLong()) : null;
      Map<String, Held> files = new HashMap<>();
      for (int left = in.readInt(); left > 0; left--) {
        String name = text(in);
        String version = text(in);
        ByteBuffer hashes = ByteBuffer.wrap(in.readNBytes(in.readInt()));
        long[] datasets = new long[hashes.remaining() / Long.BYTES];
        hashes.asLongBuffer().get(datasets);
        files.put(name, new Held(version, datasets));
      }
      List<String> used = columns.isEmpty() ? List.of() : List.of(columns.split("\0", -1));
      return Optional.of(new InputRecord(conditions, shape, idRoot, used, files, holdings));
    } catch (IOException cutShort) {
      return Optional.empty();
    }
  }

  private static int checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, Integer.BYTES, bytes.length - Integer.BYTES);
    return (int) crc.getValue();
  }

  private static void write(DataOutputStream out, String text) throws IOException {
    write(out, text.getBytes(StandardCharsets.UTF_8));
  }

  private static void write(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String text(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
  }
}
