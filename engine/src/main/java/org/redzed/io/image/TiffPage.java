package org.redzed.io.image;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.COMPRESSION_DEFLATE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.COMPRESSION_LZW;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.COMPRESSION_ZLIB;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.EXTRA_SAMPLES_UNASSOCIATED_ALPHA;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_PALETTE_COLOR;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_RGB;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_WHITE_IS_ZERO;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PLANAR_CONFIGURATION_PLANAR;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PREDICTOR_HORIZONTAL_DIFFERENCING;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PREDICTOR_NONE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.SAMPLE_FORMAT_FLOATING_POINT;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COLOR_MAP;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COMPRESSION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_EXTRA_SAMPLES;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_LENGTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_WIDTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PLANAR_CONFIGURATION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PREDICTOR;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLE_FORMAT;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_OFFSETS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_BYTE_COUNTS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_OFFSETS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_WIDTH;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.image.Image;
import org.redzed.io.Refusal;
import org.redzed.io.Scalar;

/**
 * One page of a TIFF file. ImageIO inverts some greys, misreads signed bytes, and knows no
 * predictor above 8 bits. So the page's tags are changed to say that it holds plain unsigned
 * samples, ImageIO unpacks those, and the rest is done here.
 */
final class TiffPage {
  private static final int TAG_NO_DATA = 42113;
  private static final int PREDICTOR_FLOATING_POINT = 3;
  private static final int RGB = 3;
  private static final int OPACITY = EXTRA_SAMPLES_UNASSOCIATED_ALPHA;
  private static final Set<Integer> DEPTHS = Set.of(1, 2, 4, 8, 16, 32, 64);
  // None, the three of CCITT, LZW, JPEG, Deflate under both its numbers, and PackBits.
  private static final Set<Integer> COMPRESSIONS = Set.of(1, 2, 3, 4, 5, 7, 8, 32946, 32773);
  // Grey both ways round, RGB, a palette, and YCbCr.
  private static final Set<Integer> COLOUR_MODELS = Set.of(0, 1, 2, 3, 6);

  final int index;
  final int height;
  final int width;

  private final ByteOrder order;
  private final int bands;
  private final int bits;
  private final Scalar type;
  private final int model;
  private final int predictor;
  private final boolean planar;
  private final boolean hasAlpha;
  private final double noData;
  // Red, green and blue of each entry in turn; empty without a palette.
  private final double[] palette;
  // A predictor starts again in each tile, and covers the padding of the last one too.
  private final int tileWidth;
  private final int paddedWidth;

  /**
   * Reads the page's tags, and changes them for ImageIO.
   *
   * @param measured whether the samples are measurements, which a palette only colours for display
   */
  TiffPage(TiffDirectory tags, int index, boolean measured) {
    this.index = index;
    long rows = tags.number(TAG_IMAGE_LENGTH, 0);
    long columns = tags.number(TAG_IMAGE_WIDTH, 0);
    Image.countPixels(rows, columns);
    height = (int) rows;
    width = (int) columns;
    order = tags.file().order();
    bands = (char) tags.number(TAG_SAMPLES_PER_PIXEL, 1);
    bits = among(DEPTHS, tags.number(TAG_BITS_PER_SAMPLE, 1), "depth in bits");
    model = among(COLOUR_MODELS, tags.number(TAG_PHOTOMETRIC_INTERPRETATION, 1), "colour model");
    int compression = among(COMPRESSIONS, tags.number(TAG_COMPRESSION, 1), "compression");
    boolean predicts =
        compression == COMPRESSION_LZW
            || compression == COMPRESSION_ZLIB
            || compression == COMPRESSION_DEFLATE;
    predictor = among(Set.of(1, 2, 3), predicts ? tags.number(TAG_PREDICTOR, 1) : 1, "predictor");
    planar = tags.number(TAG_PLANAR_CONFIGURATION, 1) == PLANAR_CONFIGURATION_PLANAR;
    type = typeOf(tags.number(TAG_SAMPLE_FORMAT, 1), bits);
    int extras = tags.count(TAG_EXTRA_SAMPLES);
    long lastExtra = extras == 0 ? 0 : tags.numberAt(TAG_EXTRA_SAMPLES, extras - 1);
    hasAlpha = lastExtra > 0 && lastExtra <= OPACITY;
    noData = noData(tags.text(TAG_NO_DATA));
    tileWidth = Image.countPixels(tags.number(TAG_TILE_WIDTH, width));
    paddedWidth =
        predictor == PREDICTOR_FLOATING_POINT ? ((width - 1) / tileWidth + 1) * tileWidth : width;
    boolean indexed = model == PHOTOMETRIC_INTERPRETATION_PALETTE_COLOR && !measured;
    palette = indexed ? paletteOf(tags) : new double[0];
    requireData(tags);
    tags.replace(TAG_PREDICTOR, PREDICTOR_NONE);
    tags.replace(TAG_IMAGE_WIDTH, paddedWidth);
    tags.replace(TAG_SAMPLE_FORMAT, bits == Long.SIZE ? SAMPLE_FORMAT_FLOATING_POINT : 1);
    if (model == PHOTOMETRIC_INTERPRETATION_WHITE_IS_ZERO) {
      tags.replace(TAG_PHOTOMETRIC_INTERPRETATION, PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO);
    }
  }

  /** What the decoded page holds. */
  long bytes() {
    return ((long) height + 1) * Math.max(paddedWidth, tileWidth) * bands * type.bytes * 2;
  }

  RowsOfPages.Page rows(BufferedImage image, @Nullable String channel, Budget budget) {
    Raster raster = image.getRaster();
    if (raster.getNumBands() != bands) {
      throw Decoder.damaged("TIFF", "its samples are arranged in an unusual way");
    }
    if (raster.getWidth() != paddedWidth || raster.getHeight() != height) {
      throw Decoder.damaged("TIFF", "its tags give it two sizes");
    }
    boolean colour = model >= PHOTOMETRIC_INTERPRETATION_RGB && bands > 2;
    double[] entries = new double[palette.length / RGB];
    if (entries.length > 0) {
      Channels.of(RGB, true, false, channel).merge(palette, entries.length, entries, 0);
    }
    Channels channels = Channels.of(bands, colour, hasAlpha, entries.length > 0 ? null : channel);
    double[] samples = budget.doubles((long) paddedWidth * bands);
    long[] raw = budget.longs(samples.length);
    ByteBuffer one = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    return (y, target) -> {
      raster.getPixels(0, y, paddedWidth, 1, samples);
      for (int i = 0; i < raw.length; i++) {
        raw[i] = bits == Long.SIZE ? Double.doubleToRawLongBits(samples[i]) : (long) samples[i];
      }
      undoPredictor(raw);
      for (int i = 0; i < raw.length; i++) {
        double value = type.decode(one.putLong(0, raw[i]), 0);
        double shown = entries.length > 0 ? entries[(int) value & entries.length - 1] : value;
        samples[i] = value == noData ? Double.NaN : shown;
      }
      channels.merge(samples, width, target, 0);
    };
  }

  private void undoPredictor(long[] raw) {
    for (int x = 0; x < paddedWidth && predictor != PREDICTOR_NONE; x += tileWidth) {
      int from = x * bands;
      int to = Math.min(x + tileWidth, paddedWidth) * bands;
      if (predictor == PREDICTOR_HORIZONTAL_DIFFERENCING) {
        for (int i = from + bands; i < to; i++) {
          raw[i] += raw[i - bands];
        }
      } else if (planar) {
        for (int band = 0; band < bands; band++) {
          undoBytePlanes(raw, from + band, bands, tileWidth, 1);
        }
      } else {
        undoBytePlanes(raw, from, 1, to - from, bands);
      }
    }
  }

  // The row holds all its samples' highest bytes, then their next, each as a difference.
  private void undoBytePlanes(long[] raw, int first, int step, int count, int lag) {
    byte[] row = new byte[count * type.bytes];
    for (int i = 0; i < row.length; i++) {
      int place =
          order == ByteOrder.LITTLE_ENDIAN ? i % type.bytes : type.bytes - 1 - i % type.bytes;
      long difference = raw[first + i / type.bytes * step] >> (Byte.SIZE * place);
      row[i] = (byte) (difference + (i < lag ? 0 : row[i - lag]));
    }
    for (int sample = 0; sample < count; sample++) {
      long value = 0;
      for (int plane = 0; plane < type.bytes; plane++) {
        value = value << Byte.SIZE | Byte.toUnsignedLong(row[plane * count + sample]);
      }
      raw[first + sample * step] = value;
    }
  }

  // Writers put 8 bits in the high byte of each value, and differ in what they put below them.
  private double[] paletteOf(TiffDirectory tags) {
    if (bands != 1 || bits > Short.SIZE || tags.count(TAG_COLOR_MAP) != RGB << bits) {
      throw Decoder.damaged("TIFF", "its palette does not fit its pixels");
    }
    double[] colours = new double[RGB << bits];
    Arrays.setAll(
        colours,
        i -> (double) (tags.numberAt(TAG_COLOR_MAP, (i % RGB << bits) + i / RGB) >> Byte.SIZE));
    return colours;
  }

  private double noData(String text) {
    try {
      double value = Double.parseDouble(text);
      return type == Scalar.FLOAT32 ? (float) value : value;
    } catch (NumberFormatException noneGiven) {
      return Double.NaN;
    }
  }

  // ImageIO leaves the pixels of a missing strip at zero.
  private static void requireData(TiffDirectory tags) {
    boolean tiled = tags.count(TAG_TILE_OFFSETS) > 0;
    int offsets = tiled ? TAG_TILE_OFFSETS : TAG_STRIP_OFFSETS;
    int lengths = tiled ? TAG_TILE_BYTE_COUNTS : TAG_STRIP_BYTE_COUNTS;
    for (int i = 0; i < Math.min(tags.count(offsets), tags.count(lengths)); i++) {
      long length = tags.numberAt(lengths, i);
      if (length == 0 || tags.numberAt(offsets, i) + length > tags.file().limit()) {
        throw Decoder.damaged("TIFF", "some of its pixels are missing");
      }
    }
  }

  private static Scalar typeOf(long format, int bits) {
    String family =
        format == 2 ? "int" : format == 3 ? "float" : format == 1 || format == 4 ? "uint" : "";
    Scalar type = Scalar.named(family + (family.equals("uint") ? Math.max(bits, Byte.SIZE) : bits));
    if (type == null) {
      throw new Refusal("its samples are no plain integers or floats; convert them");
    }
    return type;
  }

  private static int among(Set<Integer> known, long value, String what) {
    if (!known.contains((int) value)) {
      throw new Refusal(
          "this TIFF's %s is %d, which is not read; save it as grey or RGB of 8, 16 or 32 bits, with LZW, Deflate or no compression"
              .formatted(what, value));
    }
    return (int) value;
  }
}
