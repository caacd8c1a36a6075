package org.redzed.testing;

import java.util.Map;
import java.util.Optional;
import org.redzed.settings.ImageSettings;

/** The image options of {@link TestSettings}. */
final class TestImageSettings {
  private TestImageSettings() {}

  /** Removes the options that it knows. */
  static ImageSettings take(Map<String, String> values) {
    return new ImageSettings(
        "vertices".equals(values.remove("pixels"))
            ? ImageSettings.PixelCells.VERTICES
            : ImageSettings.PixelCells.TOP_CELLS,
        Optional.ofNullable(values.remove("image-axes")).map(Integer::valueOf).orElse(null),
        values.remove("channel"),
        Optional.ofNullable(values.remove("tile")).map(Integer::valueOf).orElse(null),
        Optional.ofNullable(values.remove("signed-distance")).map(Double::valueOf).orElse(null));
  }
}
