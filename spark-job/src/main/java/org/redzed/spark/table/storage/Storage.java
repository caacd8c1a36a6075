package org.redzed.spark.table.storage;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.StreamCapabilities;
import org.redzed.core.Internal;
import org.slf4j.LoggerFactory;

/**
 * The few file operations that an output needs, with one meaning on every Hadoop file system.
 * Hadoop reports some failures by returning false; here all are {@link UncheckedIOException}.
 */
@Internal
public final class Storage {
  private static final String REFUSED =
      "the file system refused; check its permissions and free space";

  private final FileSystem files;
  private final Configuration configuration;

  public Storage(Path anyPath, Configuration configuration) {
    this.files = attempt("reach", anyPath, () -> fileSystemOf(anyPath, configuration));
    this.configuration = configuration;
  }

  public Configuration configuration() {
    return configuration;
  }

  public Path qualify(Path path) {
    return files.makeQualified(path);
  }

  public boolean exists(Path path) {
    return status(path).isPresent();
  }

  public Optional<FileStatus> status(Path path) {
    return ifFound(path, () -> files.getFileStatus(path));
  }

  /** By name; empty if the folder is missing. */
  public List<FileStatus> list(Path folder) {
    return ifFound(folder, () -> files.listStatus(folder))
        .map(entries -> Arrays.stream(entries).sorted().toList())
        .orElse(List.of());
  }

  /** The files at any depth in those subfolders whose names pass a test. */
  public List<FileStatus> filesBelow(Path folder, Predicate<String> subfolders) {
    List<FileStatus> found = new ArrayList<>();
    if (files instanceof RawLocalFileSystem) {
      list(folder).stream()
          .filter(entry -> entry.isDirectory() && subfolders.test(entry.getPath().getName()))
          .forEach(entry -> walk(entry, found));
      return found;
    }
    // An object store answers this with one request for a thousand files.
    return ifFound(
            folder,
            () -> {
              for (var all = files.listFiles(folder, true); all.hasNext(); ) {
                FileStatus file = all.next();
                Path top = file.getPath();
                while (top.depth() > folder.depth() + 1) {
                  top = top.getParent();
                }
                if (!top.equals(file.getPath()) && subfolders.test(top.getName())) {
                  found.add(file);
                }
              }
              return found;
            })
        .orElse(found);
  }

  private void walk(FileStatus entry, List<FileStatus> found) {
    if (entry.isDirectory()) {
      list(entry.getPath()).forEach(child -> walk(child, found));
    } else {
      found.add(entry);
    }
  }

  public Optional<byte[]> read(Path file) {
    return ifFound(
        file,
        () -> {
          try (InputStream in = files.open(file)) {
            return in.readAllBytes();
          }
        });
  }

  /** Makes missing parents too. */
  public FSDataOutputStream create(Path file) throws IOException {
    return files.create(file, true);
  }

  public void write(Path file, byte[] content) {
    attempt(
        "write",
        file,
        () -> {
          try (FSDataOutputStream out = create(file)) {
            out.write(content);
            sync(out);
          }
          return file;
        });
  }

  /** Forces a stream to disk. An object store has no such call, and is durable once closed. */
  public static void sync(FSDataOutputStream out) throws IOException {
    if (out.hasCapability(StreamCapabilities.HSYNC)) {
      out.hsync();
    }
  }

  public void makeFolder(Path folder) {
    attempt("make", folder, () -> require(files.mkdirs(folder)));
  }

  /** Moves a file into an existing folder. Succeeds too if the move was made before. */
  public void move(Path file, Path target) {
    String verb = "move " + describe(file) + " to";
    if (!attempt(verb, target, () -> rename(file, target))) {
      if (!exists(target)) {
        throw failure(verb, target, new IOException(exists(file) ? REFUSED : "the file is gone"));
      }
      // An object store copies and then deletes, and may have been stopped in between.
      delete(file);
    }
  }

  /** Deletes a file or a whole folder. Succeeds too if it is gone already. */
  public void delete(Path path) {
    attempt("delete", path, () -> require(files.delete(path, true) || !exists(path)));
  }

  /** Deletes what nothing refers to. If that fails, a later run tries again. */
  public void sweep(Path path) {
    try {
      delete(path);
    } catch (UncheckedIOException e) {
      LoggerFactory.getLogger(Storage.class).info("left {} behind", path, e);
    }
  }

  /** The path as a user would type it. */
  public static String describe(Path path) {
    return "file".equals(path.toUri().getScheme()) ? path.toUri().getPath() : path.toString();
  }

  /** Runs an operation, and names the verb and the path if it fails. */
  public static <T> T attempt(String verb, Path path, Operation<T> operation) {
    try {
      return operation.run();
    } catch (IOException e) {
      throw failure(verb, path, e);
    }
  }

  private static UncheckedIOException failure(String verb, Path path, IOException cause) {
    // Of these, java.nio's message is only the path.
    String reason =
        cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new UncheckedIOException(
        "cannot %s %s: %s".formatted(verb, describe(path), reason), cause);
  }

  private static FileSystem fileSystemOf(Path path, Configuration configuration)
      throws IOException {
    FileSystem found = path.getFileSystem(configuration);
    return "file".equals(found.getUri().getScheme()) ? new LocalDisk(configuration) : found;
  }

  // With the source gone or the target there, HDFS and ABFS return false, and S3A throws.
  private boolean rename(Path file, Path target) throws IOException {
    try {
      return files.rename(file, target);
    } catch (FileNotFoundException | FileAlreadyExistsException e) {
      return false;
    }
  }

  private static boolean require(boolean succeeded) throws IOException {
    if (!succeeded) {
      throw new IOException(REFUSED);
    }
    return true;
  }

  private static <T> Optional<T> ifFound(Path path, Operation<T> operation) {
    return attempt(
        "read",
        path,
        () -> {
          try {
            return Optional.of(operation.run());
          } catch (FileNotFoundException e) {
            return Optional.empty();
          }
        });
  }

  public interface Operation<T> {
    T run() throws IOException;
  }
}
