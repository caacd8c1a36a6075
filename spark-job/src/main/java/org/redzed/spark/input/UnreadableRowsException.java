package org.redzed.spark.input;

import java.util.Iterator;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.TaskContext;
import org.redzed.core.Internal;

/** Spark failed on the rows of a file whose first check showed nothing. */
@Internal
public final class UnreadableRowsException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private UnreadableRowsException(Exception cause) {
    super(describe(cause), cause);
  }

  /** Whether a job failed so. Spark always hands on a task's message, but not always its cause. */
  public static boolean caused(Exception failure) {
    return String.valueOf(failure.getMessage()).contains(UnreadableRowsException.class.getName());
  }

  // Spark's own exception names the file, and its innermost cause the fault.
  private static String describe(Exception failure) {
    Throwable root = ExceptionUtils.getRootCause(failure);
    return root.equals(failure) ? failure.toString() : failure.getMessage() + " " + root;
  }

  /** A scan does its reading when it is asked for more. */
  public static <T> Iterator<T> marking(Iterator<T> scan) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        try {
          return scan.hasNext();
        } catch (Exception e) {
          TaskContext.get().killTaskIfInterrupted();
          throw new UnreadableRowsException(e);
        }
      }

      @Override
      public T next() {
        return scan.next();
      }
    };
  }
}
