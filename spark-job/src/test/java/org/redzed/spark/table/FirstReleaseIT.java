package org.redzed.spark.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.Launcher;
import org.redzed.testing.Prerequisites;

/** The packaged jar on the tables of release 1.0.0, and under a program compiled against it. */
class FirstReleaseIT {
  @Test
  void itsTablesOpenAndUpdateAndItsProgramRuns(@TempDir Path folder) throws IOException {
    Path copy = folder.resolve("copy");
    Folders.copy(Prerequisites.root().resolve("spark-job/src/test/resources/release-1.0.0"), copy);
    List<String> classPath =
        List.of(
            Launcher.formatJars(Launcher.SPARK_4, "delta") + "/*",
            Launcher.formatJars(Launcher.SPARK_4, "iceberg") + "/*",
            Launcher.jar().toString(),
            copy.resolve("program.jar").toString(),
            Folders.holding(FirstReleaseScenario.class),
            Folders.holding(Assertions.class));

    ProcessBuilder scenario =
        Launcher.sparkJvm(Launcher.SPARK_4, classPath, FirstReleaseScenario.class.getName(), copy);

    // A 3 by 4 rectangle has a loop from its long side to its diagonal, beside four H0 bars.
    assertThat(Launcher.run(scenario).succeeded().out().lines())
        .containsExactly(
            "cloud 4.0 5.0",
            "matrix 4.0 5.0",
            "edges 4.0 Infinity",
            "complex 2.0 3.0",
            "cells 1.0 Infinity",
            "distance 0.5",
            "betti 1",
            "refused",
            "bars 5",
            "sql [1.0]");
  }
}
