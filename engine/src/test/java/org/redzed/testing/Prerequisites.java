package org.redzed.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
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

  /** The first python3 on the PATH that has all the modules. */
  public static Path python(String... modules) throws IOException, InterruptedException {
    for (String folder : System.getenv("PATH").split(File.pathSeparator, -1)) {
      Path python = Path.of(folder, "python3");
      ProcessBuilder check =
          new ProcessBuilder(python.toString(), "-c", "import " + String.join(", ", modules))
              .redirectError(ProcessBuilder.Redirect.DISCARD);
      if (Files.isExecutable(python) && check.start().waitFor() == 0) {
        return python;
      }
    }
    require(false, "no python3 has the modules " + String.join(", ", modules));
    throw new AssertionError("require has thrown");
  }

  /** Any other prerequisite. */
  public static void require(boolean present, String whatIsMissing) {
    if (Boolean.getBoolean("redzed.requireAll")) {
      assertTrue(present, whatIsMissing);
    }
    assumeTrue(present, whatIsMissing);
  }
}
