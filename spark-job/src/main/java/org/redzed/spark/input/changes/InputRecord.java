package org.redzed.spark.input.changes;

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

/**
 * What a run read. It is only a short cut: a run without one reads everything, so one that is
 * damaged or of another layout counts as none.
 *
 * @param conditions a digest of all that decides, beside the files, what a run makes of them
 * @param shape see {@code Reading}
 * @param idRoot see {@code Input}; empty for null
 * @param files by name
 */
record InputRecord(
    String conditions,
    String shape,
    String idRoot,
    List<String> columnsUsed,
    Map<String, Held> files) {
  private static final int LAYOUT = 1;

  /**
   * What one file held.
   *
   * @param version empty if the file must be read again
   * @param datasets the hashes of their keys
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Held(String version, long[] datasets) {}

  byte[] toBytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(0);
      out.writeInt(LAYOUT);
      write(out, conditions);
      write(out, shape);
      write(out, idRoot);
      write(out, String.join("\0", columnsUsed));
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

  static Optional<InputRecord> of(byte[] bytes) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
      if (in.readInt() != checksum(bytes) || in.readInt() != LAYOUT) {
        return Optional.empty();
      }
      String conditions = text(in);
      String shape = text(in);
      String idRoot = text(in);
      String columns = text(in);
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
      return Optional.of(new InputRecord(conditions, shape, idRoot, used, files));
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
