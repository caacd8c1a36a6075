package org.redzed.spark.options;

import org.jspecify.annotations.Nullable;
import org.redzed.settings.ImageSettings;
import picocli.CommandLine.Option;

/** How images are read, cut and filtered. */
final class ImageOptions {
  @Option(names = "--tile", paramLabel = "N", description = "Cut an image into patches of side N.")
  private @Nullable Integer tile;

  ImageSettings settings() {
    return new ImageSettings(tile);
  }
}
