package org.redzed.benchmarks.images;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.redzed.content.ImageRows;
import org.redzed.core.Options;
import org.redzed.dataset.Calculator;
import org.redzed.image.Image;
import org.redzed.io.format.FileReaders;
import org.redzed.settings.AtomSettings;
import org.redzed.settings.FiltrationSettings;
import org.redzed.settings.ImageSettings;
import org.redzed.settings.Settings;

/** The benchmark's images: seeded ones, and public files. */
final class ImageInputs {
  private static final int SMOOTHING_PASSES = 2;
  private static final int SMOOTHING_RADIUS = 2;

  private ImageInputs() {}

  static Image noise(int... shape) {
    int pixels = Arrays.stream(shape).reduce(1, Math::multiplyExact);
    SplittableRandom random = new SplittableRandom(1);
    double[] values = new double[pixels];
    Arrays.setAll(values, pixel -> random.nextDouble());
    return Image.of(values, shape);
  }

  /** Two box filters of 5 pixels along each axis, which have a standard deviation of 2. */
  static Image smoothedNoise(int... shape) {
    double[] values = noise(shape).values();
    for (int axis = shape.length - 1, stride = 1; axis >= 0; stride *= shape[axis--]) {
      for (int pass = 0; pass < SMOOTHING_PASSES; pass++) {
        double[] sums = new double[values.length];
        for (int pixel = 0; pixel < values.length; pixel++) {
          int at = pixel / stride % shape[axis];
          for (int step = -SMOOTHING_RADIUS; step <= SMOOTHING_RADIUS; step++) {
            sums[pixel] += values[pixel + (Math.floorMod(at + step, shape[axis]) - at) * stride];
          }
        }
        values = sums;
      }
    }
    return Image.of(values, shape);
  }

  /** A file's images of so many axes. */
  static List<Image> read(Path file, int axes) {
    Settings plain = Settings.of(Options.builder().build());
    ImageSettings reading =
        new ImageSettings(ImageSettings.PixelCells.TOP_CELLS, axes, null, null, null);
    Settings settings =
        new Settings(
            plain.syntax(),
            plain.layout(),
            plain.cutting(),
            plain.geometry(),
            new FiltrationSettings(
                FiltrationSettings.Name.SUBLEVEL, List.of(), reading, AtomSettings.DEFAULT),
            plain.options());
    Calculator calculator =
        new Calculator(settings, Long.MAX_VALUE, Options.NO_TIME_LIMIT, () -> false);
    List<Image> images = new ArrayList<>();
    try (InputStream in = Files.newInputStream(file)) {
      FileReaders.readDatasets(
          file.toString(),
          in,
          Files.size(file),
          settings,
          Long.MAX_VALUE,
          () -> false,
          dataset -> images.add(((ImageRows) calculator.content(dataset, 0)).image()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return images;
  }
}
