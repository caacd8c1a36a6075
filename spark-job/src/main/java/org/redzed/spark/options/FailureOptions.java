package org.redzed.spark.options;

import org.redzed.core.Internal;
import picocli.CommandLine.Option;

/** The {@code --max-failures} option. */
@Internal
public final class FailureOptions {
  @Option(
      names = "--max-failures",
      paramLabel = "N",
      converter = FailureAllowance.Converter.class,
      description =
          "How many diagrams may fail before the exit status is 3: a count, or a percentage such"
              + " as 5%%. Default: 0.")
  private FailureAllowance allowance = FailureAllowance.NONE;

  public FailureAllowance allowance() {
    return allowance;
  }
}
