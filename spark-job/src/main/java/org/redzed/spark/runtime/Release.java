package org.redzed.spark.runtime;

import org.redzed.core.Internal;

/** The release that this code belongs to. */
@Internal
public final class Release {
  private Release() {}

  public static String number() {
    String version = Release.class.getPackage().getImplementationVersion();
    return version == null ? "(not packaged)" : version;
  }
}
