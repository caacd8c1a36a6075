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
      description =
          "Start each point as a ball, for a weighted alpha complex. Name the column of radii, or pass vdw for the van der Waals radii of the atoms' elements.")
  private @Nullable String radii;

  @Option(
      names = "--select",
      paramLabel = "ELEMENTS",
      split = ",",
      hideParamSyntax = true,
      description = "Keep only the atoms of these elements, such as O or Si,O.")
  private List<String> select = new ArrayList<>();

  AtomSettings settings() {
    return new AtomSettings(radii, select);
  }
}
