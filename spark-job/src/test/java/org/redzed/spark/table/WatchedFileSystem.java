package org.redzed.spark.table;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.spark.sql.SparkSession;

/**
 * The local disk under the scheme {@code watched}, with a call before each change. It renames as
 * HDFS does: never onto a file, never into a missing folder, and with false for an answer.
 */
public class WatchedFileSystem extends RawLocalFileSystem {
  public static final String SETTING = "fs.watched.impl";

  /** Gets "create", "rename" or "delete", a space, and the path that the change is made to. */
  public interface Watcher {
    void before(String change) throws IOException;
  }

  // Not Storage's: Spark loads a file system where it cannot see the job's classes.
  private interface Operation<T> {
    T run() throws IOException;
  }

  public static final Watcher IDLE = change -> {};
  public static volatile Watcher watcher = IDLE;

  private static final Lock CHANGING = new ReentrantLock();

  public static void register(SparkSession spark) {
    spark.sparkContext().hadoopConfiguration().set(SETTING, WatchedFileSystem.class.getName());
  }

  public static String uri(java.nio.file.Path local) {
    return "watched:" + local;
  }

  public static void failBefore(String pattern) {
    watcher =
        change -> {
          if (change.matches(pattern)) {
            throw new IOException("no space left");
          }
        };
  }

  /** Calls the watcher before this thread's next change that matches. It may run other jobs. */
  public static void onceBefore(String pattern, Watcher once) {
    Thread caller = Thread.currentThread();
    onceBefore(change -> Thread.currentThread() == caller && change.matches(pattern), once);
  }

  /** The same for a change by any thread. */
  public static void onceBefore(Predicate<String> isTheChange, Watcher once) {
    watcher =
        change -> {
          if (isTheChange.test(change)) {
            watcher = IDLE;
            CHANGING.unlock();
            try {
              once.before(change);
            } finally {
              CHANGING.lock();
            }
          }
        };
  }

  /** The run stands still before a change, with no heartbeat, and its lease ends meanwhile. */
  public static void freezeBefore(String pattern, java.nio.file.Path output, Watcher meanwhile) {
    onceBefore(
        pattern,
        change -> {
          CHANGING.lock();
          try {
            String frozen = String.join("|", Folders.names(output.resolve("_redzed/work")));
            failBefore("create .*/(%s)/holding".formatted(frozen));
            Folders.expireLeases(output);
          } finally {
            CHANGING.unlock();
          }
          meanwhile.before(change);
          watcher = IDLE;
        });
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
    return change("create " + file, () -> super.createOutputStreamWithMode(file, append, mode));
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    return change(
        "rename " + to,
        () -> !pathToFile(to).exists() && pathToFile(from).renameTo(pathToFile(to)));
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    return change("delete " + path, () -> super.delete(path, recursive));
  }

  /** No other thread changes a file while a watcher looks. */
  private <T> T change(String description, Operation<T> operation) throws IOException {
    CHANGING.lock();
    try {
      before(description);
      return operation.run();
    } finally {
      CHANGING.unlock();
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
