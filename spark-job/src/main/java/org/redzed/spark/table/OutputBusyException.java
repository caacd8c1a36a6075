package org.redzed.spark.table;

import org.redzed.core.Internal;

/** Another run holds the output. Nothing stored is lost, and a later run completes the work. */
@Internal
public final class OutputBusyException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  public OutputBusyException(String message) {
    super(message);
  }
}
