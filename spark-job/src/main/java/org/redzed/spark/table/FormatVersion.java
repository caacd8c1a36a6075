package org.redzed.spark.table;

import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/**
 * The fields that the manifest of every version has. They refuse an output that a later release
 * wrote, before anything else in it is interpreted.
 */
@Internal
public record FormatVersion(int formatVersion, @Nullable String programVersion) {
  static final int PLAIN = 1;

  /** Only partitioned tables have it, so that release 1.0.0 still opens the others. */
  static final int PARTITIONED = 2;

  /** Throws {@link IllegalArgumentException}, naming the place, if this release is too old. */
  public void check(Object place) {
    if (formatVersion > PARTITIONED) {
      String writer = programVersion == null ? "" : ", from RedZeD " + programVersion;
      throw new IllegalArgumentException(
          "%s is in format version %d%s, but this release knows versions up to %d; upgrade RedZeD"
              .formatted(place, formatVersion, writer, PARTITIONED));
    }
  }
}
