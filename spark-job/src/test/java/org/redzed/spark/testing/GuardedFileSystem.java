package org.redzed.spark.testing;

import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.sql.SparkSession;

/**
 * The local disk under the scheme {@code guarded}. It notes which files are opened, and refuses
 * some as a store's 403 does, since permissions do not stop root.
 */
public final class GuardedFileSystem extends RawLocalFileSystem {
  /** Files that cannot be opened. */
  public static final Set<java.nio.file.Path> DENIED = ConcurrentHashMap.newKeySet();

  /** Files that have been opened. */
  public static final Set<java.nio.file.Path> OPENED = ConcurrentHashMap.newKeySet();

  public static String uri(java.nio.file.Path local) {
    return uri(TestSpark.session(), local);
  }

  public static String uri(SparkSession spark, java.nio.file.Path local) {
    spark
        .sparkContext()
        .hadoopConfiguration()
        .set("fs.guarded.impl", GuardedFileSystem.class.getName());
    return "guarded:" + local;
  }

  @Override
  public URI getUri() {
    return URI.create("guarded:///");
  }

  @Override
  public String getScheme() {
    return "guarded";
  }

  @Override
  public FSDataInputStream open(Path file, int bufferSize) throws IOException {
    java.nio.file.Path local = pathToFile(file).toPath();
    if (DENIED.contains(local)) {
      throw new AccessDeniedException(file.toString());
    }
    OPENED.add(local);
    return super.open(file, bufferSize);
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
}
