package org.redzed.spark.cli;

/** What the process returns. Schedulers rely on these numbers. */
final class ExitStatus {
  static final int DONE = 0;

  /** Nothing stored is lost, and a rerun completes the work. */
  static final int FAILED = 1;

  /** Wrong options or input schema, found before any work started. */
  static final int USAGE = 2;

  /** Finished, but more diagrams failed than {@code --max-failures} allows. */
  static final int TOO_MANY_FAILURES = 3;

  private ExitStatus() {}
}
