package org.redzed.settings;

import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/**
 * How images are read, cut and filtered.
 *
 * @param tile the side of a patch; null for the whole image
 */
@Internal
public record ImageSettings(@Nullable Integer tile) implements Serializable {
  public static final ImageSettings DEFAULT = new ImageSettings(null);

  /** Adds those that change results; a null value stands for the default. */
  void addTo(Map<String, @Nullable Object> canonical) {
    canonical.put("tile", tile);
  }

  /** Refuses those that do not apply to a kind and its filtration. */
  void check(Kind kind, FiltrationSettings.Name filtration) {
    SettingsException.require(tile == null || kind == Kind.IMAGE, "--tile applies to images");
  }
}
