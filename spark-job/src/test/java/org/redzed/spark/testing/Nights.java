package org.redzed.spark.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** A lake in {@code in}, read through {@link GuardedFileSystem}, and its tables in {@code out}. */
public record Nights(Path path) {
  private static final AtomicLong CLOCK = new AtomicLong(1_700_000_000_000L);

  public Path file(String name) {
    return path.resolve("in").resolve(name);
  }

  /** Each write has a time of its own, well in the past. */
  public void write(String name, String text) throws IOException {
    Files.createDirectories(file(name).getParent());
    Files.writeString(file(name), text);
    Files.setLastModifiedTime(file(name), FileTime.fromMillis(CLOCK.addAndGet(1000)));
  }

  /** Writes the result of a DuckDB query. */
  public void parquet(String name, String query) throws IOException {
    new RunFolder(path.resolve("in")).parquet(name, query);
    Files.setLastModifiedTime(file(name), FileTime.fromMillis(CLOCK.addAndGet(1000)));
  }

  /** The rows [from, to) of some sensors, under the header {@code sensor,t,v}. */
  public static String rows(int from, int to, String... sensors) {
    StringBuilder text = new StringBuilder("sensor,t,v\n");
    for (String sensor : sensors) {
      for (int t = from; t < to; t++) {
        text.append(sensor + "," + t + "," + (t * t + sensor.hashCode()) % 97 + "\n");
      }
    }
    return text.toString();
  }

  public Outcome run(Object... options) {
    GuardedFileSystem.OPENED.clear();
    return Cli.run(
        "run",
        "--input",
        GuardedFileSystem.uri(path.resolve("in")),
        "--output",
        path.resolve("out"),
        List.of(options));
  }

  /** The names of the files that the last run opened. */
  public List<String> opened() {
    return GuardedFileSystem.OPENED.stream()
        .map(file -> path.resolve("in").relativize(file).toString())
        .sorted()
        .toList();
  }

  /** See {@link Duck#query}. */
  public List<String> query(String sql) {
    return Duck.query(path.resolve("out"), sql);
  }
}
