package org.redzed.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.redzed.io.format.FileReaders;
import org.redzed.testing.Prerequisites;
import org.redzed.testing.Read;
import org.redzed.testing.TestSettings;

/** The files that {@code write_files.py} makes with openpyxl, XlsxWriter, NumPy, SciPy and h5py. */
final class ToolFiles {
  static final double[][] POINTS = {{0.1, 2}, {3, 4}, {5, 1.0 / 3}};

  private static final Map<String, byte[]> FILES = new TreeMap<>();

  private ToolFiles() {}

  static Read read(String name, String options) {
    return Read.file(name, bytes(name), options);
  }

  /** The file is made first, so that a missing tool skips the test and is not taken as thrown. */
  static ThrowingCallable probing(String name, String options) {
    byte[] file = bytes(name);
    return () ->
        FileReaders.probe(
            name, new ByteArrayInputStream(file), file.length, TestSettings.of(options));
  }

  static synchronized byte[] bytes(String name) {
    try {
      if (FILES.isEmpty()) {
        write();
      }
      return FILES.get(name).clone();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void write() throws IOException, InterruptedException {
    Path python = Prerequisites.python("openpyxl", "xlsxwriter", "h5py", "scipy");
    Path folder = Files.createTempDirectory("redzed-tools-");
    Process process =
        new ProcessBuilder(python.toString(), "-")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    try (InputStream script = ToolFiles.class.getResourceAsStream("write_files.py");
        OutputStream in = process.getOutputStream()) {
      script.transferTo(in);
    }
    String printed = new String(process.getInputStream().readAllBytes());
    assertThat(process.waitFor()).as(printed).isZero();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        FILES.put(file.getFileName().toString(), Files.readAllBytes(file));
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
