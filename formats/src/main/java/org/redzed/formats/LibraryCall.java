package org.redzed.formats;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.redzed.core.Budget;
import org.redzed.core.LimitExceededException;
import org.redzed.io.Refusal;
import org.redzed.settings.SettingsException;

/**
 * A call of a library on bytes that are in memory or in a local copy, so that any failure lies in
 * the data. Libraries report damage with every kind of exception. A call must hand on no rows, or a
 * failure further down would pass for damage too.
 */
@FunctionalInterface
interface LibraryCall<T> {
  int MAX_REASON = 160;

  T call() throws IOException;

  /**
   * Runs a call, and turns its failure into a refusal.
   *
   * @param format as in {@code an HDF5 file}
   */
  static <T> T guarded(String format, Budget budget, LibraryCall<T> call) {
    try {
      return call.call();
    } catch (IOException
        | RuntimeException
        | StackOverflowError
        | AssertionError
        | OutOfMemoryError failure) {
      // An interrupt shows as a closed channel.
      budget.poll();
      Throwable root = failure;
      while (root.getCause() != null) {
        root = root.getCause();
      }
      if (root instanceof Refusal
          || root instanceof LimitExceededException
          || root instanceof SettingsException
          || root instanceof CancellationException) {
        throw (RuntimeException) root;
      } else if (root instanceof OutOfMemoryError) {
        // Libraries allocate whatever size a file claims.
        throw new LimitExceededException(
            LimitExceededException.Limit.MEMORY, "reading it needs more memory than there is");
      }
      throw new Refusal(
          "it cannot be read as %s (%s); it may be cut short, damaged or stored in an unusual way, so save it again"
              .formatted(format, reason(root)));
    }
  }

  private static String reason(Throwable failure) {
    String text =
        failure.getMessage() == null ? failure.getClass().getSimpleName() : failure.getMessage();
    return text.substring(0, Math.min(text.length(), MAX_REASON)).replaceAll("\\p{Cc}", " ");
  }
}
