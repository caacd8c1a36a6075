package org.redzed.spark.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.spark.testing.Launcher;

/** Delta and Iceberg on their real libraries, which the tests' own Spark does not have. */
class LakeTablesIT {
  private static final String SPARK = System.getProperty("redzed.lake.spark", Launcher.SPARK_4);
  private static final String OPEN_BARS =
      "SELECT count(*) AS open FROM bars WHERE death = double('Infinity')";

  @ParameterizedTest
  @ValueSource(strings = {"delta", "iceberg"})
  void inAFolder(String format, @TempDir Path folder) {
    check(format, folder, "folder", "fence", "heap");
  }

  @ParameterizedTest
  @ValueSource(strings = {"delta", "iceberg"})
  void inACatalogAndAsInput(String format, @TempDir Path folder) {
    check(format, folder, "catalog", "writers", "input");
  }

  private static void check(String format, Path folder, String... parts) {
    List<String> classPath =
        List.of(
            Launcher.formatJars(SPARK, format) + "/*",
            Launcher.jar().toString(),
            Folders.holding(LakeScenario.class),
            Folders.holding(Assertions.class),
            Folders.holding(org.sqlite.JDBC.class));

    ProcessBuilder scenario =
        Launcher.sparkJvm(
            SPARK, classPath, LakeScenario.class.getName(), format, folder, List.of(parts));

    assertThat(Launcher.run(scenario).succeeded().out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"delta", "iceberg"})
  void theCommandsFindTheJarsAndLeaveNoLitter(String format, @TempDir Path folder)
      throws IOException {
    SeriesInput input = new SeriesInput(folder.resolve("input"));
    input.write("a", 1, 3);
    String out = "out-02:00";

    redzed(folder, input.run(out, "--table-format", format));

    assertThat(redzed(folder, "sql", out, OPEN_BARS, "--print", "csv").lines())
        .containsExactly("open", "3");
    redzed(folder, "report", out, "--to", "page.html");
    assertThat(folder.resolve("page.html")).content().contains("a.txt");
    assertThat(Folders.names(folder)).containsExactly("input", out, "page.html");
  }

  @Test
  void anIcebergCatalogInADatabaseWithTheUsersOwnJar(@TempDir Path folder) throws IOException {
    Map<String, String> settings =
        new HashMap<>(CatalogScenario.jdbcCatalog(folder, folder + "/warehouse"));
    settings.put("spark.jars", Folders.holding(org.sqlite.JDBC.class));

    runsAndQueriesByName(folder, "table:lake.results", settings);
  }

  @Test
  void deltaTablesInAHiveMetastore(@TempDir Path folder) throws IOException {
    runsAndQueriesByName(
        folder,
        "table:spark_catalog.results",
        Map.of(
            "spark.sql.catalogImplementation",
            "hive",
            "spark.sql.warehouse.dir",
            folder + "/warehouse"));
  }

  private static void runsAndQueriesByName(Path folder, String output, Map<String, String> settings)
      throws IOException {
    SeriesInput input = new SeriesInput(folder.resolve("input"));
    input.write("a", 1, 3);
    Path options =
        Files.write(
            folder.resolve("catalog.conf"),
            settings.entrySet().stream().map(setting -> "conf = " + setting).toList());

    redzed(folder, input.run(output, "--config", options));

    assertThat(
            redzed(folder, "sql", output, OPEN_BARS, "--print", "csv", "--config", options).lines())
        .containsExactly("open", "3");
  }

  private static String redzed(Path folder, Object... arguments) {
    ProcessBuilder process = Launcher.redzed(arguments).directory(folder.toFile());
    process.environment().put("REDZED_SPARK_VERSION", SPARK);
    return Launcher.run(process).succeeded().out();
  }
}
