package org.redzed.spark.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.spark.testing.Launcher;

/** The rules of an update, on Delta and Iceberg tables in a folder and in a catalog. */
class NightsIT {
  @ParameterizedTest
  @ValueSource(strings = {"delta", "iceberg"})
  void faultyAndRandomNightsLoseAndDoubleNothing(String format, @TempDir Path folder) {
    List<String> classPath =
        List.of(
            Launcher.formatJars(Launcher.SPARK_4, format) + "/*",
            Launcher.jar().toString(),
            Folders.holding(NightsScenario.class),
            Folders.holding(Assertions.class),
            Folders.holding(org.sqlite.JDBC.class));

    ProcessBuilder scenario =
        Launcher.sparkJvm(
            Launcher.SPARK_4, classPath, NightsScenario.class.getName(), format, folder);

    assertThat(Launcher.run(scenario).succeeded().out()).isEmpty();
  }
}
