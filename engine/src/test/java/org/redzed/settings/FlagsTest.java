package org.redzed.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.RedZeD;
import org.redzed.core.LimitExceededException;
import org.redzed.core.Options;
import org.redzed.space.PointCloud;
import org.redzed.testing.Prerequisites;

class FlagsTest {
  private static final Pattern FLAG_IN_TEXT = Pattern.compile("\"[^\"\\n]*--[a-z]");

  @Test
  void aJavaCallerReadsJavaNamesAndACommandsUserReadsFlags() {
    PointCloud cloud = PointCloud.of(new double[500][2]);
    Options options = Options.builder().memoryLimit(100).build();
    RuntimeException refusal =
        catchThrowableOfType(
            LimitExceededException.class, () -> new RedZeD().compute(cloud, options));
    assertThat(refusal.getMessage()).contains("Options.memoryLimit").doesNotContain("--");
    assertThat(Flags.messageOf(refusal))
        .contains("--memory-limit", "--max-dim", "--threshold")
        .doesNotContain("Options");
  }

  /** A class that knows the settings serves only the commands, and so may name flags. */
  @ParameterizedTest
  @ValueSource(strings = {"core", "space", "image", "diagram", "reduce", "filtration"})
  void noMessageThatReachesJavaCallersNamesAFlag(String folder) throws IOException {
    Path sources = Prerequisites.root().resolve("engine/src/main/java/org/redzed/" + folder);
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String source = Files.readString(file);
        if (!source.contains("import org.redzed.settings.")) {
          assertThat(source).as(file.toString()).doesNotContainPattern(FLAG_IN_TEXT);
        }
      }
    }
  }
}
