package org.redzed.io.archive;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.redzed.core.Internal;
import org.redzed.io.Source;

/** A source's bytes in a local file, for a format that cannot be read from start to end. */
@Internal
public final class TemporaryCopy implements AutoCloseable {
  private static final int BUFFER = 1 << 16;

  private final Path path;

  public TemporaryCopy(Source source) throws IOException {
    path = Files.createTempFile("redzed-", null);
    try (OutputStream out = Files.newOutputStream(path)) {
      byte[] buffer = new byte[BUFFER];
      for (int count; (count = source.input.stream().read(buffer)) >= 0; ) {
        source.budget.work(count);
        out.write(buffer, 0, count);
      }
    } catch (IOException | RuntimeException e) {
      Files.delete(path);
      throw e;
    }
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    // A file that a library has mapped keeps its room on the disk until a collection, unless empty.
    Files.write(path, new byte[0]);
    Files.delete(path);
  }
}
