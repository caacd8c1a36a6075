package org.redzed.spark.options;

import org.jspecify.annotations.Nullable;
import org.redzed.settings.ImageSettings;
import picocli.CommandLine.Option;

/** How images are read, cut and filtered. */
final class ImageOptions {
  @Option(
      names = "--pixels",
      paramLabel = "top-cells|vertices",
      description =
          "What pixels are in the complex. Default: top-cells, as in GUDHI, which touch at their "
              + "corners. vertices, as in CubicalRipser, do not.")
  private ImageSettings.PixelCells pixels = ImageSettings.DEFAULT.pixels();

  @Option(
      names = "--image-axes",
      paramLabel = "1|2|3",
      description =
          "How many of an array's last axes form one image; the others count images. A NumPy "
              + "array of three or more axes needs it.")
  private @Nullable Integer axes;

  @Option(
      names = "--channel",
      paramLabel = "NAME|N",
      description =
          "luminance (default), red, green, blue, alpha, or a number from 0. For an array, it "
              + "also says that the last axis holds the channels.")
  private @Nullable String channel;

  @Option(
      names = "--tile",
      paramLabel = "N",
      description =
          "Cut an image into patches of N pixels a side, with a diagram each. Unfinished ones "
              + "are left out.")
  private @Nullable Integer tile;

  @Option(
      names = "--signed-distance",
      paramLabel = "LEVEL",
      description =
          "Filter by each pixel's distance to the other side of this level, which is negative "
              + "at or below it.")
  private @Nullable Double distanceLevel;

  ImageSettings settings() {
    return new ImageSettings(pixels, axes, channel, tile, distanceLevel);
  }
}
