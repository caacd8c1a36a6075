package org.redzed.io.image;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;

/** The pixels of pictures of one size, which are decoded one at a time. */
final class RowsOfPages implements PixelArray.Pixels {
  /** A decoded picture. */
  @FunctionalInterface
  interface Page {
    void readRow(int y, double[] target);
  }

  private final int height;
  private final int width;
  private final IntFunction<Page> pages;
  private final Budget budget;
  private double[] row = {};
  private @Nullable Page page;
  private long rowsRead;
  private int x;

  RowsOfPages(long height, long width, IntFunction<Page> pages, Budget budget) {
    this.height = Math.toIntExact(height);
    this.width = Math.toIntExact(width);
    this.pages = pages;
    this.budget = budget;
    x = this.width;
  }

  /** A picture whose samples are stored values, or else the entries of its palette. */
  static Page of(BufferedImage image, boolean palette, @Nullable String channel, Budget budget) {
    Raster raster = image.getRaster();
    int width = raster.getWidth();
    if (image.getColorModel() instanceof IndexColorModel colours) {
      double[] entries = paletteValues(colours, palette, channel);
      return (y, target) -> {
        raster.getSamples(0, y, width, 1, 0, target);
        for (int x = 0; x < width; x++) {
          target[x] = entries[(int) target[x]];
        }
      };
    }
    int bands = raster.getNumBands();
    Channels channels = Channels.of(bands, bands > 2, image.getColorModel().hasAlpha(), channel);
    double[] samples = budget.doubles((long) bands * width);
    return (y, target) ->
        channels.merge(raster.getPixels(0, y, width, 1, samples), width, target, 0);
  }

  // ImageIO gives greys of under 8 bits a palette too, which would stretch their stored values.
  private static double[] paletteValues(
      IndexColorModel colours, boolean palette, @Nullable String channel) {
    int count = 1 << colours.getPixelSize();
    double[] samples = new double[4 * count];
    for (int i = 0; i < count; i++) {
      samples[4 * i] = palette ? colours.getRed(i) : i;
      samples[4 * i + 1] = palette ? colours.getGreen(i) : i;
      samples[4 * i + 2] = palette ? colours.getBlue(i) : i;
      samples[4 * i + 3] = colours.getAlpha(i);
    }
    double[] values = new double[count];
    Channels.of(4, true, true, channel).merge(samples, count, values, 0);
    return values;
  }

  @Override
  public void read(double[] target, int count) {
    for (int done = 0; done < count; ) {
      if (x == width) {
        nextRow();
      }
      int taken = Math.min(count - done, width - x);
      System.arraycopy(row, x, target, done, taken);
      x += taken;
      done += taken;
    }
  }

  private void nextRow() {
    row = budget.grow(row, width);
    int y = (int) (rowsRead % height);
    if (y == 0 || page == null) {
      page = pages.apply((int) (rowsRead / height));
    }
    page.readRow(y, row);
    rowsRead++;
    x = 0;
  }
}
