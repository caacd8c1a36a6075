package org.redzed.core;

/** A computation was stopped before it passed a limit. The message names the remedy. */
public final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What ran out. */
  public enum Limit {
    MEMORY,
    TIME
  }

  private final Limit limit;

  @Internal
  public LimitExceededException(Limit limit, String message) {
    super(message);
    this.limit = limit;
  }

  public Limit limit() {
    return limit;
  }
}
