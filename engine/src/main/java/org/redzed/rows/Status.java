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
  TIMED_OUT;

  private final String label = name().toLowerCase(Locale.ROOT);

  /** As the tables spell it: {@code too_large}. */
  public String label() {
    return label;
  }

  public static Status of(LimitExceededException exceeded) {
    return exceeded.limit() == LimitExceededException.Limit.MEMORY ? TOO_LARGE : TIMED_OUT;
  }
}
