package org.redzed.spark.table.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * A folder's copy of {@link Output#inputRecord}. The file's name has a digest of the {@link
 * Tables#state} that it belongs to, so any change to the diagrams makes it void.
 */
final class InputRecordFile {
  private static final String PREFIX = "inputs-";

  private InputRecordFile() {}

  /** The latest, whether or not it is void. */
  static Optional<byte[]> peek(OutputFolder output) {
    return read(output, files(output));
  }

  /** That of the diagrams which an update finds. */
  static Optional<byte[]> valid(OutputFolder output, Destination destination) {
    List<Path> files = files(output);
    if (files.isEmpty()
        || destination.stored() == null
        || !destination.manifestFolder().equals(output.internal())) {
      return Optional.empty();
    }
    String suffix = suffix(destination.tables());
    return read(output, files.stream().filter(file -> file.getName().endsWith(suffix)).toList());
  }

  /** Adds the steps that leave only this record, as that of the tables as they are now. */
  static void replace(
      Commit commit,
      Staging staging,
      OutputFolder output,
      Tables tables,
      byte @Nullable [] record) {
    commit.delete(files(output));
    if (record != null) {
      Path file = staging.bytes(PREFIX + staging.runId() + suffix(tables), record);
      commit.moveInto(output.internal(), List.of(file));
    }
  }

  private static String suffix(Tables tables) {
    return "-" + UUID.nameUUIDFromBytes(tables.state().getBytes(UTF_8)) + ".bin";
  }

  private static Optional<byte[]> read(OutputFolder output, List<Path> files) {
    return files.isEmpty() ? Optional.empty() : output.storage().read(files.get(files.size() - 1));
  }

  private static List<Path> files(OutputFolder output) {
    return output.storage().list(output.internal()).stream()
        .map(FileStatus::getPath)
        .filter(file -> file.getName().startsWith(PREFIX))
        .toList();
  }
}
