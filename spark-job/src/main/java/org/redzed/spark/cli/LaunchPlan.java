package org.redzed.spark.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.redzed.spark.table.TableFormat;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * Tells bin/redzed how to start Spark, so that the script parses no options. It prints words that
 * end in NUL: the command, the table format whose jars are needed, the heap for a local run, the
 * master, and then arguments for spark-submit.
 */
final class LaunchPlan {
  private LaunchPlan() {}

  public static void main(String[] arguments) {
    of(List.of(arguments)).forEach(word -> System.out.print(word + '\0'));
    System.out.flush();
  }

  /** The words, or none where Spark is not needed: that includes help and wrong options. */
  static List<String> of(List<String> arguments) {
    CommandLine main = Main.commandLine();
    ParseResult parsed;
    try {
      parsed = main.parseArgs(ConfigFile.expand(main, arguments));
    } catch (ParameterException reportedByMain) {
      return List.of();
    }
    if (!parsed.hasSubcommand()
        || parsed.isVersionHelpRequested()
        || parsed.asCommandLineList().stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      return List.of();
    }
    CommandSpec command = parsed.subcommand().commandSpec();
    for (CommandSpec mixin : command.mixins().values()) {
      if (mixin.userObject() instanceof SparkOptions spark) {
        return words(command, spark.settings());
      }
    }
    return List.of();
  }

  private static List<String> words(CommandSpec command, Map<String, String> settings) {
    boolean bringsJars =
        settings.containsKey("spark.jars") || settings.containsKey("spark.jars.packages");
    List<String> words = new ArrayList<>();
    words.add(command.name());
    words.add((bringsJars ? TableFormat.PARQUET : tableFormat(command)).toString());
    words.add(localHeap());
    words.add(Objects.requireNonNullElse(settings.remove(Session.MASTER), Session.LOCAL));
    settings.forEach((key, value) -> words.addAll(List.of("--conf", key + "=" + value)));
    return words;
  }

  // The format that was asked for, or else that of the local tables that the command opens.
  private static TableFormat tableFormat(CommandSpec command) {
    OptionSpec option = command.findOption("--table-format");
    if (option != null
        && option.getValue() instanceof TableFormat asked
        && asked != TableFormat.PARQUET) {
      return asked;
    }
    OptionSpec output = command.findOption("--output");
    Object folder = (output != null ? output : command.positionalParameters().get(0)).getValue();
    try {
      Path diagrams = Path.of(String.valueOf(folder).replaceFirst("^file:", ""), "diagrams");
      if (Files.isDirectory(diagrams.resolve("_delta_log"))) {
        return TableFormat.DELTA;
      }
      return Files.isDirectory(diagrams.resolve("metadata"))
          ? TableFormat.ICEBERG
          : TableFormat.PARQUET;
    } catch (InvalidPathException notLocal) {
      return TableFormat.PARQUET;
    }
  }

  // bin/redzed starts this JVM with the share of memory that the driver is to have.
  private static String localHeap() {
    return Math.max(1024, Runtime.getRuntime().maxMemory() >> 20) + "m";
  }
}
