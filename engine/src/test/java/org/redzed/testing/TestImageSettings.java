package org.redzed.testing;

import java.util.Map;
import org.redzed.settings.ImageSettings;

/** The image options of {@link TestSettings}. */
final class TestImageSettings {
  private TestImageSettings() {}

  /** Removes the options that it knows. */
  static ImageSettings take(Map<String, String> values) {
    String tile = values.remove("tile");
    return new ImageSettings(tile == null ? null : Integer.valueOf(tile));
  }
}
