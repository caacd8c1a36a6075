package org.redzed.filtration.cubical;

/** Turns the pairs of a torus's own filtration into the bars of its image. */
final class GridPairs {
  private final Torus torus;
  private final BarCollector bars;

  GridPairs(Torus torus, BarCollector bars) {
    this.torus = torus;
    this.bars = bars;
  }

  /** If not, any number will do for a pixel. */
  boolean needsPixels() {
    return bars.needsPixels();
  }

  /** Whether the pairs whose first cell has this dimension can be bars that were asked for. */
  boolean wants(int dimension) {
    return bars.wants(ofPair(dimension));
  }

  void expect(int dimension, int pairs) {
    bars.expect(ofPair(dimension), pairs);
  }

  /** A cell of the dimension, and the later cell that kills its class. */
  void pair(int dimension, double level, double laterLevel, int pixel, int laterPixel) {
    if (torus.dual) {
      add(ofPair(dimension), 0.0 - laterLevel, 0.0 - level, laterPixel, pixel);
    } else {
      add(dimension, level, laterLevel, pixel, laterPixel);
    }
  }

  /** A critical cell that is in no pair, or whose partner is absent. */
  void unpaired(int dimension, double level, int pixel) {
    add(
        torus.dual ? torus.axes - dimension : dimension,
        torus.value(level),
        Torus.ABSENT,
        pixel,
        0);
  }

  void unpaired(int dimension, Saddles saddles) {
    for (int i = 0; i < saddles.unpairedCount; i++) {
      int saddle = saddles.unpaired[i];
      unpaired(dimension, saddles.levels[saddle], saddles.pixel(saddle));
    }
  }

  private int ofPair(int dimension) {
    return torus.dual ? torus.axes - 1 - dimension : dimension;
  }

  private void add(int dimension, double birth, double death, int birthPixel, int deathPixel) {
    if (needsPixels()) {
      bars.add(dimension, birth, death, torus.imagePixel(birthPixel), torus.imagePixel(deathPixel));
    } else {
      bars.add(dimension, birth, death, 0, 0);
    }
  }
}
