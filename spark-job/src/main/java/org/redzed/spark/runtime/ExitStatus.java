package org.redzed.spark.runtime;

import org.redzed.core.Internal;

/** What the process returns. Schedulers rely on these numbers. */
@Internal
public final class ExitStatus {
  public static final int DONE = 0;

  /** Nothing stored is lost, and a rerun completes the work. */
  public static final int FAILED = 1;

  /** Wrong options or input schema, found before any work started. */
  public static final int USAGE = 2;

  /** Finished, but more diagrams failed than {@code --max-failures} allows. */
  public static final int TOO_MANY_FAILURES = 3;

  private ExitStatus() {}
}
