package org.redzed.settings;

import static org.redzed.settings.SettingsException.require;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.image.Image;
import org.redzed.value.Choices;

/**
 * How images are read, cut and filtered. Null is not given.
 *
 * @param pixels which cells of the complex the pixels are
 * @param axes how many of an array's trailing axes form one image
 * @param channel one of {@link #COLOURS}, {@link #ALPHA}, {@link #LUMINANCE}, or a number from 0
 * @param tile the side of a patch
 * @param distanceLevel the level whose signed distance is filtered in place of the values
 */
@Internal
public record ImageSettings(
    PixelCells pixels,
    @Nullable Integer axes,
    @Nullable String channel,
    @Nullable Integer tile,
    @Nullable Double distanceLevel)
    implements Serializable {
  public static final List<String> COLOURS = List.of("red", "green", "blue");
  public static final String ALPHA = "alpha";
  public static final String LUMINANCE = "luminance";
  public static final ImageSettings DEFAULT =
      new ImageSettings(PixelCells.TOP_CELLS, null, null, null, null);

  /** The values of {@code --pixels}. */
  public enum PixelCells {
    TOP_CELLS,
    VERTICES
  }

  public ImageSettings {
    channel = channel == null ? null : channel.toLowerCase(Locale.ROOT);
    require(
        axes == null || (axes >= 1 && axes <= Image.MAX_AXES),
        "--image-axes must be 1, 2 or 3, not " + axes);
    require(
        channel == null
            || COLOURS.contains(channel)
            || channel.matches(ALPHA + "|" + LUMINANCE + "|0|[1-9]\\d{0,4}"),
        "--channel must be red, green, blue, alpha, luminance or a number from 0, not " + channel);
    require(tile == null || tile > 0, "--tile must be 1 or more, not " + tile);
    require(
        distanceLevel == null || Double.isFinite(distanceLevel),
        "--signed-distance must be a finite level, not " + distanceLevel);
  }

  /** Whether one is given that only an image can have. */
  public boolean impliesImage() {
    return axes != null || channel != null || tile != null;
  }

  /** Adds those that change results; a null value stands for the default. */
  void addTo(Map<String, @Nullable Object> canonical) {
    canonical.put("pixels", pixels == PixelCells.TOP_CELLS ? null : pixels);
    canonical.put("image-axes", axes);
    canonical.put("channel", channel);
    canonical.put("tile", tile);
    canonical.put("signed-distance", distanceLevel);
    canonical.putIfAbsent("stride", tile);
  }

  /** Refuses those that do not apply to a kind and its filtration. */
  void check(Kind kind, FiltrationSettings.Name filtration) {
    require(
        kind == Kind.IMAGE || !impliesImage(),
        "--image-axes, --channel and --tile apply to --kind image, not to --kind "
            + Choices.spell(kind));
    require(
        filtration == FiltrationSettings.Name.SUBLEVEL
            || filtration == FiltrationSettings.Name.SUPERLEVEL
            || equals(DEFAULT),
        "--pixels and --signed-distance need --kind image, or --filtration sublevel or superlevel");
  }
}
