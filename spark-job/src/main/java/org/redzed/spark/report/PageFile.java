package org.redzed.spark.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.redzed.settings.SettingsException;
import org.redzed.spark.runtime.UserPaths;

/** Where a report goes: a local path, whatever Hadoop's default file system is, or a URI. */
final class PageFile {
  private final Path path;
  private final FileSystem files;

  /** Tries the place out, so that a mistake shows before the tables are read. */
  PageFile(String target, Configuration hadoop) {
    path = UserPaths.parse(target);
    try {
      FileSystem found =
          path.toUri().getScheme() == null
              ? FileSystem.getLocal(hadoop)
              : path.getFileSystem(hadoop);
      // The raw file system leaves no checksum file beside the page.
      files = found instanceof LocalFileSystem local ? local.getRaw() : found;
      if (!files.exists(path)) {
        files.create(path, false).close();
        files.delete(path, false);
      } else if (files.getFileStatus(path).isDirectory()) {
        throw new IOException("it is a folder");
      }
    } catch (IOException refused) {
      throw new SettingsException(
          "--to %s: %s; name another file".formatted(target, refused.getMessage()));
    }
  }

  void write(Page page) throws IOException {
    try (Writer out = new BufferedWriter(new OutputStreamWriter(files.create(path), UTF_8))) {
      page.write(out);
    }
  }
}
