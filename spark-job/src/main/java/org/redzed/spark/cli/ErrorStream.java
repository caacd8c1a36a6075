package org.redzed.spark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;

/** Standard error, which remembers the last failure so that YARN can show it. */
final class ErrorStream extends PrintWriter {
  private static final String FAILURE = "redzed: ";
  private static final int MOST_CHARACTERS = 4000;

  @SuppressWarnings("JdkObsolete") // The progress line is written from another thread.
  private final StringBuffer lastFailure = new StringBuffer();

  ErrorStream() {
    super(new OutputStreamWriter(System.err, UTF_8), true);
  }

  // Both println and format end here.
  @Override
  public void write(String text, int from, int length) {
    super.write(text, from, length);
    if (text.startsWith(FAILURE, from)) {
      lastFailure.setLength(0);
    } else if (lastFailure.length() == 0) {
      return;
    }
    lastFailure.append(text, from, from + Math.min(length, MOST_CHARACTERS - lastFailure.length()));
  }

  @Override
  public void println() {
    write(System.lineSeparator());
    flush();
  }

  /**
   * Ends the program with a status other than 0. A driver inside YARN throws instead: that puts its
   * message in the application's diagnostics, where an exit leaves only "Shutdown hook called".
   */
  void exit(int status) {
    if ("yarn".equals(System.getProperty(Session.MASTER))
        && "cluster".equals(System.getProperty("spark.submit.deployMode"))) {
      String message = lastFailure.toString().lines().findFirst().orElse("redzed failed");
      throw new IllegalStateException("%s (exit status %d)".formatted(message, status));
    }
    System.exit(status);
  }
}
