package org.redzed.spark.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.spark.testing.Launcher;
import org.redzed.testing.Prerequisites;

class SparkVersionsIT {
  @ParameterizedTest
  @ValueSource(strings = {Launcher.SPARK_3, Launcher.SPARK_4})
  void theOneJarGivesTheFunctionsByExtensionAndByCall(String version) {
    List<String> classPath =
        List.of(
            Launcher.jar().toString(),
            Prerequisites.root().resolve("spark-job/target/test-classes").toString());
    String printed =
        Launcher.run(Launcher.sparkJvm(version, classPath, EveryFunction.class.getName()))
            .succeeded()
            .out();
    String line = version + ": " + EveryFunction.expected();
    assertThat(printed.lines().filter(its -> its.startsWith(version))).containsExactly(line, line);
  }
}
