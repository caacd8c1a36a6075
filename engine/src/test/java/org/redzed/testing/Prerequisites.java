package org.redzed.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/**
 * What a test needs from outside the repository. Where it is missing the test is skipped, or fails
 * if the property {@code redzed.requireAll} is true.
 */
public final class Prerequisites {
  private Prerequisites() {}

  /** The repository's top folder. */
  public static Path root() {
    return Path.of(System.getProperty("redzed.root", "..")).toAbsolutePath().normalize();
  }

  /** A file or folder below the folder of public data that {@code redzed.shared} names. */
  public static Path shared(String relative) {
    Path path = Path.of(System.getProperty("redzed.shared", "")).resolve(relative).normalize();
    require(Files.exists(path), path + " is missing");
    return path;
  }

  /** A program on the PATH, or at an absolute path. */
  public static Path tool(String name) {
    Optional<Path> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder).resolve(name))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), name + " is not installed");
    return found.orElseThrow();
  }

  /** Any other prerequisite. */
  public static void require(boolean present, String whatIsMissing) {
    if (Boolean.getBoolean("redzed.requireAll")) {
      assertTrue(present, whatIsMissing);
    }
    assumeTrue(present, whatIsMissing);
  }
}
