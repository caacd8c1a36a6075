package org.redzed.spark.cli;

import org.redzed.RedZeD;
import picocli.CommandLine.IVersionProvider;

/** The text of {@code --version}. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    String version = Version.class.getPackage().getImplementationVersion();
    return new String[] {
      "redzed " + (version == null ? "(not packaged)" : version),
      "Java " + Runtime.version() + ", " + RedZeD.kernel() + " kernels"
    };
  }
}
