package org.redzed.spark.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.apache.commons.io.FileUtils;

/**
 * The classes that a small run loads from Spark 4, archived for Java's class data sharing. It
 * halves the start of each process that a test launches.
 */
final class ClassArchive {
  private static final Path FILE =
      Launcher.jar().resolveSibling("spark-" + Launcher.SPARK_4 + ".jsa");

  private ClassArchive() {}

  /**
   * The options that use the archive, which is made on first use. A JVM whose class path does not
   * start with Spark's jars ignores it.
   */
  static synchronized List<String> options() {
    if (!Files.exists(FILE)) {
      try {
        make();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return List.of("-XX:SharedArchiveFile=" + FILE, "-Xlog:disable");
  }

  // Two forks may do this at once, so the archive gets its name when it is whole.
  private static void make() throws IOException {
    Path folder = Files.createTempDirectory(FILE.getParent(), "classes");
    Path input = Files.writeString(folder.resolve("points.csv"), "0,0\n0,1\n1,0\n1,1\n");
    Path partial = folder.resolve("partial.jsa");
    Launcher.run(
            Launcher.plainSparkJvm(
                Launcher.SPARK_4,
                List.of(),
                "-XX:ArchiveClassesAtExit=" + partial,
                Launcher.SUBMIT,
                List.of("--master", "local[2]", Launcher.jar()),
                List.of("run", "--input", input, "--output", folder.resolve("out"))))
        .succeeded();
    Files.move(partial, FILE, StandardCopyOption.ATOMIC_MOVE);
    FileUtils.deleteDirectory(folder.toFile());
  }
}
