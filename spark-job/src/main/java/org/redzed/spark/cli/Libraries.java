package org.redzed.spark.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redzed.spark.table.OutputName;
import org.redzed.spark.table.TableFormat;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The optional libraries that a command needs, by the names that {@code bin/redzed fetch} takes.
 */
final class Libraries {
  private static final String CATALOG = "spark.sql.catalog.";

  // How each shows among the jars and packages that a user brings.
  private static final Map<String, String> ARTIFACTS =
      Map.of(
          "delta",
          "delta-spark",
          "iceberg",
          "iceberg-spark",
          "s3",
          "hadoop-aws",
          "hive",
          "spark-hive");

  private final CommandSpec command;
  private final Map<String, String> settings;

  /** The settings are all that Spark will have, with those of its spark-defaults.conf. */
  Libraries(CommandSpec command, Map<String, String> settings) {
    this.command = command;
    this.settings = settings;
  }

  /** Those that the user has not brought. */
  Set<String> missing() {
    Set<String> needed = new TreeSet<>();
    Stream.concat(outputFormats(), inputFormats())
        .filter(format -> format != TableFormat.PARQUET)
        .forEach(format -> needed.add(format.toString()));
    if (Stream.concat(paths(), settings.values().stream())
        .anyMatch(text -> text.startsWith("s3a://"))) {
      needed.add("s3");
    }
    if ("hive".equals(settings.get("spark.sql.catalogImplementation"))
        || settings.entrySet().stream().anyMatch(Libraries::isHiveCatalog)) {
      needed.add("hive");
    }
    String brought =
        Stream.of("spark.jars", "spark.jars.packages", "spark.driver.extraClassPath")
            .map(key -> settings.getOrDefault(key, ""))
            .collect(Collectors.joining(","));
    needed.removeIf(library -> brought.contains(ARTIFACTS.getOrDefault(library, library)));
    return needed;
  }

  // The format that was asked for, and that of the tables which are there now.
  private Stream<TableFormat> outputFormats() {
    Stream<TableFormat> asked =
        values("--table-format").map(name -> TableFormat.valueOf(name.toUpperCase(Locale.ROOT)));
    String output =
        values("--output")
            .findFirst()
            .orElseGet(() -> command.positionalParameters().get(0).getValue());
    Stream<TableFormat> found =
        OutputName.isCatalog(output)
            ? OutputName.parts(output).stream().limit(1).flatMap(this::formatOfCatalog)
            : Stream.of(TableFormat.of(subfolder -> namesIn(output, subfolder)));
    return Stream.concat(asked, found);
  }

  private Stream<TableFormat> inputFormats() {
    String format = values("--format").findFirst().orElse("").toLowerCase(Locale.ROOT);
    if (format.equals("table")) {
      return values("--input").flatMap(name -> formatOfCatalog(name.replaceFirst("\\..*", "")));
    }
    return Arrays.stream(TableFormat.values()).filter(each -> format.equals("spark:" + each));
  }

  private Stream<TableFormat> formatOfCatalog(String name) {
    String sessions = settings.get(CATALOG + OutputName.SESSION_CATALOG);
    String catalogClass = settings.getOrDefault(CATALOG + name, sessions);
    if (catalogClass != null) {
      return TableFormat.ofCatalog(catalogClass).stream();
    }
    // Session makes it Delta's, once that has its jars.
    return name.equals(OutputName.SESSION_CATALOG) ? Stream.of(TableFormat.DELTA) : Stream.of();
  }

  private Stream<String> paths() {
    return command.args().stream().flatMap(argument -> argument.originalStringValues().stream());
  }

  private Stream<String> values(String option) {
    OptionSpec found = command.findOption(option);
    return Stream.<ArgSpec>ofNullable(found).flatMap(spec -> spec.originalStringValues().stream());
  }

  private static boolean isHiveCatalog(Map.Entry<String, String> setting) {
    return setting.getKey().startsWith(CATALOG)
        && setting.getKey().endsWith(".type")
        && setting.getValue().equals("hive");
  }

  private static List<String> namesIn(String output, String subfolder) {
    try (Stream<Path> entries =
        Files.list(Path.of(output.replaceFirst("^file:", ""), "diagrams", subfolder))) {
      return entries.map(entry -> entry.getFileName().toString()).toList();
    } catch (IOException | InvalidPathException notLocal) {
      return List.of();
    }
  }
}
