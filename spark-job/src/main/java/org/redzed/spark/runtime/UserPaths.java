package org.redzed.spark.runtime;

import org.apache.hadoop.fs.Path;
import org.redzed.core.Internal;

/** Paths and URIs as users type them. */
@Internal
public final class UserPaths {
  private UserPaths() {}

  /** Hadoop alone would take all before a colon for a scheme, as in {@code scan-12:30.csv}. */
  public static Path parse(String path) {
    return path.matches("[^/]*:[^/].*") ? new Path("./" + path) : new Path(path);
  }
}
