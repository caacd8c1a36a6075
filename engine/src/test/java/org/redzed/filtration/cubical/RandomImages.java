package org.redzed.filtration.cubical;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.redzed.image.Image;

/** Seeded images of every kind that the computation tells apart. */
final class RandomImages {
  private static final double[] MASKS = {
    Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN
  };
  private static final double[] EXTREMES = {0.0, -0.0, Double.MIN_VALUE, 1e-300, 8e307, -8e307, 1};

  private RandomImages() {}

  /** Each side is between the two lengths, and the way of filtering is random too. */
  static Image draw(Random random, int axes, int shortest, int longest) {
    int[] shape = random.ints(axes, shortest, longest + 1).toArray();
    double[] values = new double[Arrays.stream(shape).reduce(1, (a, b) -> a * b)];
    int style = random.nextInt(6);
    double masked = random.nextInt(3) == 0 ? random.nextDouble() * 0.6 : 0;
    for (int i = 0; i < values.length; i++) {
      values[i] = random.nextDouble() < masked ? MASKS[random.nextInt(3)] : value(random, style);
    }
    Image image = Image.of(values, shape);
    image = random.nextBoolean() ? image.pixelsAsVertices() : image;
    image = random.nextInt(4) == 0 ? image.superlevel() : image;
    boolean anyPeriodic = random.nextInt(3) == 0;
    return image.periodic(
        IntStream.range(0, axes).filter(axis -> anyPeriodic && random.nextInt(3) > 0).toArray());
  }

  static String describe(Image image) {
    return "shape %s, vertices %s, superlevel %s, periodic %s: %s"
        .formatted(
            Arrays.toString(image.shape()),
            image.hasVertexPixels(),
            image.isSuperlevel(),
            IntStream.range(0, 3).filter(image::isPeriodic).boxed().toList(),
            image.values().length > 200 ? "large" : Arrays.toString(image.values()));
  }

  private static double value(Random random, int style) {
    return switch (style) {
      case 0 -> random.nextInt(2);
      case 1 -> random.nextInt(5) - 2;
      case 2 -> random.nextInt(256);
      case 3 -> EXTREMES[random.nextInt(EXTREMES.length)] * (1 + random.nextInt(3) * 1e-15);
      default -> random.nextGaussian();
    };
  }
}
