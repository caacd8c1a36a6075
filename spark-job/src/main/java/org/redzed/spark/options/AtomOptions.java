package org.redzed.spark.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redzed.settings.AtomSettings;
import picocli.CommandLine.Option;

/** The sizes and elements of points that stand for atoms. */
final class AtomOptions {
  @Option(
      names = "--radii",
      paramLabel = "COL|vdw",
      description = "The radius of each point, for a weighted alpha complex.")
  private @Nullable String radii;

  @Option(
      names = "--select",
      paramLabel = "ELEMENTS",
      split = ",",
      hideParamSyntax = true,
      description = "Keep only these elements of an XYZ or PDB file.")
  private List<String> select = new ArrayList<>();

  AtomSettings settings() {
    return new AtomSettings(radii, select);
  }
}
