package org.redzed.filtration.cubical;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.redzed.diagram.Bar;

/** Sorted bars in 16 bytes each, or 24 with their pixels. Immutable. */
final class PixelBars extends AbstractList<Bar> implements RandomAccess {
  // Where the bars of each dimension end.
  private final int[] ends;
  private final double[] births;
  private final double[] deaths;
  // Empty unless the pixels were asked for.
  private final long[] pixels;
  private final boolean cutShort;
  private final int eldest;

  PixelBars(int[] ends, double[] births, double[] deaths, long[] pixels, boolean cutShort) {
    this.ends = ends;
    this.births = births;
    this.deaths = deaths;
    this.pixels = pixels;
    this.cutShort = cutShort;
    int firstOpen = 0;
    while (firstOpen < deaths.length && deaths[firstOpen] != Torus.ABSENT) {
      firstOpen++;
    }
    eldest = firstOpen;
  }

  static long pack(int birthPixel, int deathPixel) {
    return (long) birthPixel << 32 | Integer.toUnsignedLong(deathPixel);
  }

  @Override
  public int size() {
    return births.length;
  }

  @Override
  public Bar get(int index) {
    boolean open = deaths[index] == Torus.ABSENT;
    int dimension = 0;
    while (index >= ends[dimension]) {
      dimension++;
    }
    boolean named = pixels.length > 0;
    return new Bar(
        dimension,
        births[index],
        open ? Double.POSITIVE_INFINITY : deaths[index],
        open && cutShort && index != eldest,
        named ? List.of((int) (pixels[index] >> 32)) : null,
        !named ? null : open ? List.of() : List.of((int) pixels[index]),
        null,
        null);
  }
}
