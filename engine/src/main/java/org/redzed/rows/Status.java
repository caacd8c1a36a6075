package org.redzed.rows;

import java.util.Locale;
import org.redzed.core.Internal;
import org.redzed.core.LimitExceededException;

/** How a diagram's computation ended. */
@Internal
public enum Status {
  OK,
  INVALID,
  TOO_LARGE,
  TIMED_OUT,
  /** For fragments alone: rows of the dataset could not be seen, so they may be as they were. */
  UNREADABLE;

  private final String label = name().toLowerCase(Locale.ROOT);

  /** As the tables spell it: {@code too_large}. */
  public String label() {
    return label;
  }

  /** The status that a diagram gets for this one of a fragment. */
  public Status shown() {
    return this == UNREADABLE ? INVALID : this;
  }

  public static Status of(LimitExceededException exceeded) {
    return exceeded.limit() == LimitExceededException.Limit.MEMORY ? TOO_LARGE : TIMED_OUT;
  }
}
