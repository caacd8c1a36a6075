package org.redzed.spark.table;

import org.redzed.core.Internal;

/** What a run does with the diagrams that are already stored. */
@Internal
public enum OutputMode {
  UPDATE,
  OVERWRITE
}
