package org.redzed.spark.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * Tells bin/redzed how to start Spark, so that the script parses no options. It prints words that
 * end in NUL: the command, the {@link Libraries} to fetch, the heap for a local run, the master,
 * the user's jars, their class path for the driver, the text of a properties file or nothing, and
 * then arguments for spark-submit.
 */
final class LaunchPlan {
  private LaunchPlan() {}

  public static void main(String[] arguments) {
    of(List.of(arguments), readDefaults(System.getenv("REDZED_SPARK_DEFAULTS")))
        .forEach(word -> System.out.print(word + '\0'));
    System.out.flush();
  }

  /**
   * The words, or none where Spark is not needed: that includes help and wrong options.
   *
   * @param defaults the settings of Spark's spark-defaults.conf
   */
  static List<String> of(List<String> arguments, Map<String, String> defaults) {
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
    if (SparkRestart.isUnderWay() && command.userObject() instanceof DiagramCommand) {
      return List.of(command.name(), "", localHeap(), Session.LOCAL, "", "", "");
    }
    for (CommandSpec mixin : command.mixins().values()) {
      if (mixin.userObject() instanceof SparkOptions spark) {
        return words(command, spark.settings(), defaults, arguments);
      }
    }
    return List.of();
  }

  private static List<String> words(
      CommandSpec command,
      Map<String, String> settings,
      Map<String, String> defaults,
      List<String> typed) {
    Map<String, String> all = new HashMap<>(defaults);
    all.putAll(settings);
    List<String> words = new ArrayList<>();
    words.add(command.name());
    words.add(String.join(" ", new Libraries(command, all).missing()));
    words.add(localHeap());
    words.add(Objects.requireNonNullElse(settings.remove(Session.MASTER), Session.LOCAL));
    words.add(all.getOrDefault("spark.jars", ""));
    words.add(all.getOrDefault("spark.driver.extraClassPath", ""));
    // Every user of a machine can read a command line, and an option file may hold credentials.
    boolean hasOptionFile =
        typed.stream().anyMatch(word -> word.matches(ConfigFile.OPTION + "(=.*)?"));
    if (hasOptionFile && !settings.isEmpty()) {
      words.add(propertiesText(all));
    } else {
      words.add("");
      settings.forEach((key, value) -> words.addAll(List.of("--conf", key + "=" + value)));
    }
    return words;
  }

  private static String propertiesText(Map<String, String> settings) {
    Properties properties = new Properties();
    properties.putAll(settings);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      properties.store(text, null); // escapes all that is not ASCII
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString(US_ASCII);
  }

  private static Map<String, String> readDefaults(@Nullable String file) {
    Properties properties = new Properties();
    try (Reader in = new InputStreamReader(new FileInputStream(String.valueOf(file)), UTF_8)) {
      properties.load(in);
    } catch (IOException none) {
      return Map.of();
    }
    return properties.stringPropertyNames().stream()
        .collect(Collectors.toMap(key -> key, key -> properties.getProperty(key).strip()));
  }

  // bin/redzed starts this JVM with the share of memory that the driver is to have.
  private static String localHeap() {
    return Math.max(1024, Runtime.getRuntime().maxMemory() >> 20) + "m";
  }
}
