package org.redzed.spark.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redzed.settings.AtomSettings;
import org.redzed.settings.FiltrationSettings;
import org.redzed.settings.ImageSettings;
import picocli.CommandLine.Option;

/** Which filtration to build. */
final class FiltrationOptions {
  @Option(
      names = "--filtration",
      paramLabel = "NAME",
      description =
          "rips (default), alpha (balls around points in the plane or in space), discrete (Rips "
              + "with every 4-cycle filled), sublevel (default for images) or superlevel.")
  private FiltrationSettings.@Nullable Name name;

  @Option(
      names = "--periodic",
      paramLabel = "cell|A,B,C",
      split = ",",
      hideParamSyntax = true,
      description =
          "Space wraps around: cell takes each frame's own cell, or give its lengths (inf for "
              + "a direction that does not repeat), or the columns that hold them. For images, the axes that wrap. "
              + "none confirms that a file's cell is to be ignored.")
  private List<String> periodic = new ArrayList<>();

  FiltrationSettings settings(ImageSettings image, AtomSettings atoms) {
    return new FiltrationSettings(name, periodic, image, atoms);
  }
}
