package org.redzed.spark.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redzed.rows.DatasetIds;
import org.redzed.settings.SettingsException;

/**
 * An input file of {@code redzed diagram}.
 *
 * @param name its path below the id root
 * @param path where its bytes are
 */
record LocalFile(String name, Path path) {
  private static final String STANDARD_INPUT = "-";
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  /**
   * The files that paths, folders and globs stand for, each once, ascending by name.
   *
   * @throws SettingsException if one of them stands for none
   */
  static List<LocalFile> list(List<String> inputs, @Nullable String idRoot) throws IOException {
    if (inputs.equals(List.of(STANDARD_INPUT))) {
      return List.of(new LocalFile("stdin", spool(System.in)));
    }
    List<String> scopes = new ArrayList<>();
    Set<Path> found = new TreeSet<>();
    for (String input : inputs) {
      Path path = absolute(input);
      List<Path> matches = Files.exists(path) ? List.of(path) : matches(path);
      List<Path> files = new ArrayList<>();
      for (Path match : matches) {
        files.addAll(Files.isDirectory(match) ? filesIn(match, new HashSet<>()) : List.of(match));
      }
      if (files.isEmpty()) {
        throw new SettingsException(
            input
                + (matches.isEmpty() ? ": no such file or folder" : ": the folder holds no files"));
      }
      found.addAll(files);
      scopes.add(slashed(path) + (Files.isDirectory(path) ? "/" : ""));
    }
    String root = idRoot != null ? slashed(absolute(idRoot)) : DatasetIds.root(scopes);
    List<LocalFile> files = new ArrayList<>();
    for (Path path : found) {
      files.add(new LocalFile(DatasetIds.below(root, slashed(path)), rereadable(path)));
    }
    return files;
  }

  InputStream open() throws IOException {
    return Files.newInputStream(path);
  }

  long length() throws IOException {
    return Files.size(path);
  }

  private static Path absolute(String input) {
    if (input.matches("(?s)(?!file:)[a-z][a-z0-9]+://.*")) {
      throw new SettingsException(
          input + ": diagram reads local files; give this one to redzed run");
    }
    return Path.of(input.replaceFirst("^file:(//)?", "")).toAbsolutePath().normalize();
  }

  private static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  /** Expands a glob, one level of the path at a time. */
  private static List<Path> matches(Path glob) throws IOException {
    Path parent = glob.getParent();
    if (parent == null || Files.exists(glob)) {
      return List.of(glob);
    }
    String pattern = glob.getFileName().toString();
    List<Path> found = new ArrayList<>();
    for (Path folder : matches(parent)) {
      if (Files.isDirectory(folder) && WILDCARD.matcher(pattern).find()) {
        PathMatcher matcher = matcher(pattern);
        children(folder).stream()
            .filter(child -> matcher.matches(child.getFileName()))
            .forEach(found::add);
      } else if (Files.exists(folder.resolve(pattern))) {
        found.add(folder.resolve(pattern));
      }
    }
    return found;
  }

  private static PathMatcher matcher(String pattern) {
    try {
      return FileSystems.getDefault().getPathMatcher("glob:" + pattern);
    } catch (IllegalArgumentException malformed) {
      throw new SettingsException(pattern + ": no such file or folder, and no valid glob");
    }
  }

  /** Follows links, except back into a folder that is being listed. */
  private static List<Path> filesIn(Path folder, Set<Path> entered) throws IOException {
    List<Path> files = new ArrayList<>();
    Path real = folder.toRealPath();
    if (entered.stream().anyMatch(above -> above.startsWith(real))) {
      return files;
    }
    entered.add(real);
    for (Path child : children(folder)) {
      files.addAll(Files.isDirectory(child) ? filesIn(child, entered) : List.of(child));
    }
    entered.remove(real);
    return files;
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .filter(child -> !DatasetIds.isBookkeeping(child.getFileName().toString()))
          .toList();
    }
  }

  // Every file is opened more than once, which a pipe does not allow.
  private static Path rereadable(Path path) throws IOException {
    if (Files.isRegularFile(path)) {
      return path;
    }
    try (InputStream pipe = Files.newInputStream(path)) {
      return spool(pipe);
    }
  }

  private static Path spool(InputStream stream) throws IOException {
    Path copy = Files.createTempFile("redzed-", null);
    copy.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(copy)) {
      stream.transferTo(out);
    }
    return copy;
  }
}
