package org.redzed.spark.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.redzed.settings.SettingsException;

/** A local file that a command will write once its work is done. */
final class OutputFile {
  private OutputFile() {}

  /**
   * Refuses a file that cannot be written, and changes nothing.
   *
   * @param option the one that named the file
   */
  static void check(String option, Path file) {
    Path existing = file.toAbsolutePath();
    while (!Files.exists(existing)) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    boolean isNew = !existing.equals(file.toAbsolutePath());
    String fault;
    if (isNew != Files.isDirectory(existing)) {
      fault = isNew ? existing + " is not a folder" : "it is a folder";
    } else if (isNew ? !takesNewFiles(existing) : !Files.isWritable(existing)) {
      fault = existing + " is not writable";
    } else {
      return;
    }
    throw new SettingsException("%s %s: %s; name another file".formatted(option, file, fault));
  }

  // Permissions alone do not tell: they never stop root, and say nothing of a file system's rules.
  private static boolean takesNewFiles(Path folder) {
    try {
      Files.delete(Files.createTempFile(folder, ".redzed-", null));
      return true;
    } catch (IOException refused) {
      return false;
    }
  }
}
