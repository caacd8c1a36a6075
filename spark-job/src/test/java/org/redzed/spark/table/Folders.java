package org.redzed.spark.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;

/** Looks at and changes folders behind the product's back. */
public final class Folders {
  private Folders() {}

  public static List<String> names(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The class path entry of a class. */
  public static String holding(Class<?> type) {
    URL location = type.getProtectionDomain().getCodeSource().getLocation();
    return Path.of(URI.create(location.toString())).toString();
  }

  /** Parents before their contents. */
  public static List<Path> walk(Path folder) throws IOException {
    try (Stream<Path> entries = Files.walk(folder)) {
      return entries.toList();
    }
  }

  public static void copy(Path folder, Path target) throws IOException {
    for (Path entry : walk(folder)) {
      Files.copy(entry, target.resolve(folder.relativize(entry)));
    }
  }

  public static void delete(Path path) throws IOException {
    List<Path> entries = walk(path);
    for (int i = entries.size() - 1; i >= 0; i--) {
      Files.delete(entries.get(i));
    }
  }

  /** Makes every run that holds a claim look as if it had been silent for years. */
  public static void expireLeases(Path output) throws IOException {
    Path work = output.resolve("_redzed/work");
    if (Files.exists(work)) {
      for (Path entry : walk(work)) {
        Files.setLastModifiedTime(entry, FileTime.fromMillis(1000));
      }
    }
  }
}
