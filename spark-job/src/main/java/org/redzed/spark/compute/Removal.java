package org.redzed.spark.compute;

import org.redzed.core.Internal;

/** Which stored diagrams a run may remove or replace. */
@Internal
public enum Removal {
  /** None, as a file that could not be read may hold rows of any dataset. */
  NONE,
  /** Only those whose own rows are known to have changed. */
  PROVEN,
  /** Also those whose rows the input lacks, as {@code --prune} allows. A failure removes none. */
  EXPIRED,
  /** All that the input does not stand for, as in an overwrite. */
  ALL;

  /** Whether diagrams go merely because the input lacks their rows. */
  boolean takesAbsent() {
    return this == EXPIRED || this == ALL;
  }
}
