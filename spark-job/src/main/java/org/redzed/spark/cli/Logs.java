package org.redzed.spark.cli;

import java.net.URI;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;

/** Keeps Spark's log off the terminal, unless the user or the cluster has configured Log4j. */
final class Logs {
  private Logs() {}

  static void configure(boolean verbose) {
    if (!isConfigured()) {
      Configurator.reconfigure(
          URI.create(
              Objects.requireNonNull(Logs.class.getResource("log4j2.properties")).toString()));
    }
    if (verbose) {
      Configurator.setRootLevel(Level.INFO);
    }
  }

  private static boolean isConfigured() {
    return Stream.of("log4j.configurationFile", "log4j2.configurationFile", "log4j.configuration")
            .anyMatch(property -> System.getProperty(property) != null)
        || Stream.of("log4j2.properties", "log4j2.xml", "log4j2-test.properties")
            .anyMatch(name -> ClassLoader.getSystemResource(name) != null);
  }
}
