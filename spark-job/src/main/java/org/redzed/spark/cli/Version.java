package org.redzed.spark.cli;

import org.redzed.RedZeD;
import picocli.CommandLine.IVersionProvider;

/** The text of {@code --version}. */
final class Version implements IVersionProvider {
  static String number() {
    String version = Version.class.getPackage().getImplementationVersion();
    return version == null ? "(not packaged)" : version;
  }

  @Override
  public String[] getVersion() {
    return new String[] {
      "redzed " + number(), "Java " + Runtime.version() + ", " + RedZeD.kernel() + " kernels"
    };
  }
}
