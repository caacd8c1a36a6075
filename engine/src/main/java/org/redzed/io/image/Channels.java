package org.redzed.io.image;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.image.Image;
import org.redzed.io.Refusal;
import org.redzed.settings.ImageSettings;

/** Makes one value of a pixel's samples: the luminance or one channel, masked where transparent. */
@Internal
public final class Channels {
  private static final int LUMINANCE = -1;
  private static final int NO_ALPHA = -1;
  private static final int COLOURS = 3;
  private static final int RGBA = COLOURS + 1;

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
    if (!grey && !colour && (channel == null || asksForColour(channel))) {
      throw new Refusal(
          "it has %d channels that are no colours; choose one with --channel, from 0 to %d"
              .formatted(count, count - 1));
    }
    if (channel == null || channel.equals(ImageSettings.LUMINANCE)) {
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

  /**
   * Whether three axes may be a colour picture, with its channels last or, as in PyTorch, first.
   */
  public static boolean mayBeColourPicture(long[] shape) {
    return shape.length == 3 && ((shape[2] > 1 && shape[2] <= RGBA) || shape[0] == COLOURS);
  }

  /** The array without its last axis, which holds the channels if one is asked for. */
  public static PixelArray fromLastAxis(PixelArray array, ImageSettings settings, Budget budget) {
    String channel = settings.channel();
    if (channel == null) {
      return array;
    }
    requireChannelsLast(array.shape(), channel, Objects.equals(settings.axes(), 1));
    int last = array.shape().length - 1;
    int count = (int) array.shape()[last];
    // Channels that are chosen by number may be any measurements, so a fourth one masks nothing.
    boolean hasAlpha = count == RGBA && !isNumber(channel);
    Channels channels = of(count, count == COLOURS || count == RGBA, hasAlpha, channel);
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

  // Any last axis could be sliced, and what is left would pass for an image.
  private static void requireChannelsLast(long[] shape, String channel, boolean signals) {
    int last = shape.length - 1;
    String remedy;
    if (last < (signals ? 1 : 2)) {
      remedy = "leave it out for grey values, or pass --image-axes 1 for a signal with channels";
    } else if (!signals && shape[last] > RGBA && shape[last - 2] <= RGBA) {
      remedy = "move the channels to the end, as numpy.moveaxis(array, -3, -1) does";
    } else if (shape[last] > (isNumber(channel) ? Character.MAX_VALUE : RGBA)) {
      remedy = "leave it out for grey values, or give the number of a channel that is no colour";
    } else {
      return;
    }
    throw new Refusal(
        "--channel %s needs the channels in the last axis, but the array is %s; %s"
            .formatted(channel, Image.describe(shape), remedy));
  }

  private static boolean asksForColour(String channel) {
    return channel.equals(ImageSettings.LUMINANCE) || ImageSettings.COLOURS.contains(channel);
  }

  private static boolean isNumber(String channel) {
    return !asksForColour(channel) && !channel.equals(ImageSettings.ALPHA);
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
