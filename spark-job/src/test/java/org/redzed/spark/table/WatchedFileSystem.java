package org.redzed.spark.table;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * The local disk under the scheme {@code watched}, with a call before each change. It renames as
 * HDFS does: never onto a file, never into a missing folder, and with false for an answer.
 */
public class WatchedFileSystem extends RawLocalFileSystem {
  static final String SETTING = "fs.watched.impl";

  /** Gets "create", "rename" or "delete", a space, and the path that the change is made to. */
  interface Watcher {
    void before(String change) throws IOException;
  }

  static final Watcher IDLE = change -> {};
  static volatile Watcher watcher = IDLE;

  static String uri(java.nio.file.Path local) {
    return "watched:" + local;
  }

  static void failBefore(String pattern) {
    watcher =
        change -> {
          if (change.matches(pattern)) {
            throw new IOException("no space left");
          }
        };
  }

  void before(String change) throws IOException {
    watcher.before(change);
  }

  @Override
  public URI getUri() {
    return URI.create("watched:///");
  }

  @Override
  public String getScheme() {
    return "watched";
  }

  @Override
  protected OutputStream createOutputStreamWithMode(Path file, boolean append, FsPermission mode)
      throws IOException {
    synchronized (WatchedFileSystem.class) {
      before("create " + file);
      return super.createOutputStreamWithMode(file, append, mode);
    }
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    synchronized (WatchedFileSystem.class) {
      before("rename " + to);
      return !pathToFile(to).exists() && pathToFile(from).renameTo(pathToFile(to));
    }
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    synchronized (WatchedFileSystem.class) {
      before("delete " + path);
      return super.delete(path, recursive);
    }
  }

  // The inherited status loads its permissions through a file: URI.
  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    FileStatus file = super.getFileStatus(path);
    return new FileStatus(
        file.getLen(),
        file.isDirectory(),
        1,
        file.getBlockSize(),
        file.getModificationTime(),
        file.getPath());
  }

  // Hadoop starts a chmod process for each new file.
  @Override
  public void setPermission(Path path, FsPermission permission) {}
}
