package org.redzed.spark.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redzed.settings.SettingsException;

/**
 * Runs the command again with Spark on the class path. bin/redzed cannot tell whether {@code
 * diagram} needs Spark without reading the files, and asking first would slow every call.
 */
final class SparkRestart {
  /** The property in which bin/redzed gives its own path. */
  private static final String LAUNCHER = "redzed.launcher";

  /** The environment variable that has bin/redzed start Spark for any command. */
  private static final String ON_SPARK = "REDZED_ON_SPARK";

  private SparkRestart() {}

  static boolean isNeeded() {
    return SparkRestart.class.getResource("/org/apache/spark/SparkContext.class") == null;
  }

  static boolean isUnderWay() {
    return System.getenv(ON_SPARK) != null;
  }

  /**
   * Returns the command's exit status.
   *
   * @param standardInput a copy of it, if it has been read
   */
  static int run(List<String> arguments, @Nullable Path standardInput)
      throws IOException, InterruptedException {
    String launcher = System.getProperty(LAUNCHER);
    if (launcher == null || isUnderWay()) {
      throw new SettingsException(
          "Parquet and JSON files need Spark; start the command with bin/redzed or spark-submit");
    }
    List<String> command = new ArrayList<>(List.of("bash", launcher));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    builder.environment().put(ON_SPARK, "1");
    if (standardInput != null) {
      builder.redirectInput(standardInput.toFile());
    }
    Process process = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    return process.waitFor();
  }
}
