package org.redzed.spark.runtime;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.redzed.core.Internal;

/** Turns an exception into a message for the user and an {@link ExitStatus}. It needs no Spark. */
@Internal
public final class Failures {
  private static final int MAX_CAUSES = 20;

  private Failures() {}

  /** An {@link IllegalArgumentException} that our own code threw is the user's mistake. */
  public static int statusOf(Throwable failure) {
    return failure instanceof IllegalArgumentException && isOurs(failure)
        ? ExitStatus.USAGE
        : ExitStatus.FAILED;
  }

  public static String messageOf(Throwable failure) {
    return describe(explanation(failure));
  }

  /** Whether its message is of use without a stack trace. */
  public static boolean explainsItself(Throwable failure) {
    Throwable cause = explanation(failure);
    return isOurs(cause) || cause instanceof IOException;
  }

  // Spark wraps a task's exception in messages that hold whole stack traces.
  private static Throwable explanation(Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0; depth < MAX_CAUSES && cause.getCause() != null; depth++) {
      if (isOurs(cause)) {
        break;
      }
      cause = cause.getCause();
    }
    return cause;
  }

  /** Whether our code threw it on purpose, with a message written for the user. */
  private static boolean isOurs(Throwable failure) {
    StackTraceElement[] frames = failure.getStackTrace();
    String message = failure.getMessage();
    return frames.length > 0
        && frames[0].getClassName().startsWith("org.redzed.")
        && message != null
        && !message.equals(String.valueOf(failure.getCause()))
        && !(failure instanceof Error
            || failure instanceof NullPointerException
            || failure instanceof IndexOutOfBoundsException
            || failure instanceof ClassCastException);
  }

  private static String describe(Throwable cause) {
    String message = String.valueOf(cause.getMessage());
    if (isOurs(cause)) {
      return message;
    }
    if (cause instanceof OutOfMemoryError) {
      return "out of memory; lower --memory-limit, or raise the heap with --driver-memory (for"
          + " diagram, with REDZED_JAVA_OPTS=-Xmx8g)";
    }
    if (cause instanceof NoSuchFileException) {
      return message + ": no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return message + ": permission denied";
    }
    if (message.replace('/', '.').startsWith("org.apache.spark.sql.SparkSession")) {
      return "this command needs Spark; start it with bin/redzed or spark-submit";
    }
    return cause.toString().lines().findFirst().orElse("");
  }
}
