package org.redzed.spark.table;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.spark.testing.Launcher;

/** Delta and Iceberg on their real libraries, which the tests' own Spark does not have. */
class LakeTablesIT {
  private static final String SPARK = System.getProperty("redzed.lake.spark", Launcher.SPARK_4);

  @ParameterizedTest
  @ValueSource(strings = {"delta", "iceberg"})
  void updatesRecoversCompactsAndOverwrites(String format, @TempDir Path folder)
      throws URISyntaxException {
    List<String> classPath =
        List.of(
            Launcher.formatJars(SPARK, format) + "/*",
            Launcher.jar().toString(),
            Folders.holding(LakeScenario.class),
            Folders.holding(Assertions.class));

    Launcher.run(Launcher.sparkJvm(SPARK, classPath, LakeScenario.class.getName(), format, folder))
        .succeeded();
  }
}
