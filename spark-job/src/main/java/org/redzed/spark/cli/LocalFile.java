package org.redzed.spark.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.redzed.io.Clutter;
import org.redzed.io.LocalFiles;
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
  private static final String COPY = "stdin";

  /**
   * The files that paths, folders and globs stand for, each once, ascending by name.
   *
   * @param grouped whether a column groups the rows, so that no file may come under two names
   * @param notes takes word of files that were skipped
   * @throws SettingsException if one of them stands for none
   */
  static List<LocalFile> list(
      List<String> inputs, @Nullable String idRoot, boolean grouped, Consumer<String> notes)
      throws IOException {
    if (isStandardInput(inputs)) {
      return List.of(new LocalFile(COPY, spool(System.in)));
    }
    List<String> scopes = new ArrayList<>();
    LocalFiles listing = new LocalFiles(null);
    for (String input : inputs) {
      Path path = absolute(input);
      List<Path> matches = listing.matches(path);
      int count = 0;
      for (Path match : matches) {
        count += listing.add(match);
      }
      if (count == 0) {
        throw new SettingsException(
            input
                + (matches.isEmpty() ? ": no such file or folder" : ": the folder holds no files")
                + Clutter.afterRefusal(listing.skipped()));
      }
      scopes.add(LocalFiles.spell(path) + (Files.isDirectory(path) ? "/" : ""));
    }
    Clutter.note(listing.skipped()).ifPresent(notes);
    String root = idRoot != null ? LocalFiles.spell(absolute(idRoot)) : DatasetIds.root(scopes);
    List<LocalFile> files = new ArrayList<>();
    for (LocalFiles.Found found : listing.files(grouped)) {
      String name = DatasetIds.below(root, LocalFiles.spell(found.path()));
      files.add(new LocalFile(name, rereadable(found.path())));
    }
    return files;
  }

  static boolean isStandardInput(List<String> inputs) {
    return inputs.equals(List.of(STANDARD_INPUT));
  }

  /** Spark opens a file by its path, and a pipe has been read by then. */
  static void refusePipe(String input) {
    Path path = absolute(input);
    if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
      throw new SettingsException(
          input + ": Spark cannot read this pipe; save it as a file, or pipe it to 'diagram -'");
    }
  }

  InputStream open() throws IOException {
    return Files.newInputStream(path);
  }

  long length() throws IOException {
    return Files.size(path);
  }

  static Path absolute(String input) {
    if (input.matches("(?s)(?!file:)[a-z][a-z0-9]+://.*")) {
      throw new SettingsException(
          input + ": diagram reads local files; give this one to redzed run");
    }
    return LocalFiles.parse(input.replaceFirst("^file:(//)?", ""));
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
    // Spark takes a dataset's id from its file's name.
    Path folder = Files.createTempDirectory("redzed-");
    folder.toFile().deleteOnExit();
    Path copy = folder.resolve(COPY);
    copy.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(copy)) {
      stream.transferTo(out);
    }
    return copy;
  }
}
