package org.redzed.spark.cli;

import org.redzed.RedZeD;
import org.redzed.spark.runtime.Release;
import picocli.CommandLine.IVersionProvider;

/** The text of {@code --version}. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {
      "redzed " + Release.number(),
      "Java " + Runtime.version() + ", " + RedZeD.kernel() + " kernels"
    };
  }
}
