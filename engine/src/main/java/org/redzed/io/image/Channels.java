package org.redzed.io.image;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.io.Refusal;
import org.redzed.settings.ImageSettings;

/** Makes one value of a pixel's samples: the luminance or one channel, masked where transparent. */
@Internal
public final class Channels {
  private static final int LUMINANCE = -1;
  private static final int NO_ALPHA = -1;
  private static final int COLOURS = 3;

  private final int count;
  private final int chosen;
  private final int alpha;

  private Channels(int count, int chosen, int alpha) {
    this.count = count;
    this.chosen = chosen;
    this.alpha = alpha == chosen ? NO_ALPHA : alpha;
  }

  /**
   * Settles what {@code --channel} means for pixels of so many samples.
   *
   * @param colour whether the first three are red, green and blue
   * @param hasAlpha whether the last one is the opacity
   */
  static Channels of(int count, boolean colour, boolean hasAlpha, @Nullable String channel) {
    int alpha = hasAlpha ? count - 1 : NO_ALPHA;
    boolean grey = count == (hasAlpha ? 2 : 1);
    if (channel == null || channel.equals(ImageSettings.LUMINANCE)) {
      if (!grey && !colour) {
        throw new Refusal(
            "it has %d channels that are no colours; choose one with --channel, from 0 to %d"
                .formatted(count, count - 1));
      }
      return new Channels(count, grey ? 0 : LUMINANCE, alpha);
    } else if (channel.equals(ImageSettings.ALPHA)) {
      if (!hasAlpha) {
        throw new Refusal("it has no alpha channel; choose another --channel");
      }
      return new Channels(count, alpha, alpha);
    }
    int named = ImageSettings.COLOURS.indexOf(channel);
    // A grey picture is as red as it is green, and a folder may mix it with coloured ones.
    int chosen = named < 0 ? Integer.parseInt(channel) : grey ? 0 : named;
    if (chosen >= count) {
      throw new Refusal(
          "it has no channel %s; choose a --channel from 0 to %d".formatted(channel, count - 1));
    }
    return new Channels(count, chosen, alpha);
  }

  /** The one of so many channels that is asked for, where each is a page of its own. */
  static int pageOf(int count, @Nullable String channel) {
    return of(count, false, false, channel).chosen;
  }

  /** The array itself, if the channel is one that grey pixels have. */
  public static PixelArray ofGrey(PixelArray array, @Nullable String channel) {
    of(1, false, false, channel);
    return array;
  }

  /** The array without its last axis, which holds the channels if one is asked for. */
  public static PixelArray fromLastAxis(PixelArray array, @Nullable String channel, Budget budget) {
    if (channel == null) {
      return array;
    }
    int last = array.shape().length - 1;
    if (last == 0 || array.shape()[last] > Character.MAX_VALUE) {
      throw new Refusal(
          "--channel needs an array whose last axis holds the channels; leave it out");
    }
    int count = (int) array.shape()[last];
    boolean colour = count == COLOURS || count == COLOURS + 1;
    Channels channels =
        of(count, colour, channel.equals(ImageSettings.ALPHA) && count == 4, channel);
    int block = Math.max(1, 4096 / count);
    double[] samples = budget.doubles((long) block * count);
    return new PixelArray(
        Arrays.copyOf(array.shape(), last),
        array.usualAxes(),
        (target, pixels) -> {
          for (int done = 0; done < pixels; done += block) {
            int taken = Math.min(block, pixels - done);
            array.pixels().read(samples, taken * count);
            channels.merge(samples, taken, target, done);
          }
        });
  }

  void merge(double[] samples, int pixels, double[] target, int start) {
    for (int pixel = 0, at = 0; pixel < pixels; pixel++, at += count) {
      double value = chosen == LUMINANCE ? luminance(samples, at) : samples[at + chosen];
      target[start + pixel] = alpha != NO_ALPHA && samples[at + alpha] == 0 ? Double.NaN : value;
    }
  }

  // ITU-R BT.601. Whole weights keep a grey pixel's value exactly.
  private static double luminance(double[] samples, int at) {
    return (299 * samples[at] + 587 * samples[at + 1] + 114 * samples[at + 2]) / 1000;
  }
}
