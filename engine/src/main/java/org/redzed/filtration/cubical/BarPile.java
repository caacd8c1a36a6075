package org.redzed.filtration.cubical;

import static it.unimi.dsi.fastutil.Arrays.quickSort;

import java.util.Arrays;
import org.redzed.core.Workspace;

/**
 * Bars in primitive arrays. They are sorted by spreading them over buckets of equal width, each of
 * which fits in the cache and is spread again. That takes half the time of sorting their numbers.
 */
final class BarPile {
  private static final int MAX_INSERTED = 16;
  private static final int MAX_IN_CACHE = 1 << 12;
  private static final int BARS_PER_LARGE_BUCKET = 1 << 9;
  private static final int MAX_LARGE_BUCKETS = 1 << 11;
  // Values that still crowd into one bucket after so many rounds are compared instead.
  private static final int MAX_ROUNDS = 6;

  double[] births;
  double[] deaths;

  /** Empty unless the pixels were asked for. */
  long[] pixels;

  int count;

  private final boolean named;
  private final Workspace workspace;

  /** An empty pile that can grow. */
  BarPile(boolean named, Workspace workspace) {
    this.named = named;
    this.workspace = workspace;
    births = workspace.doubles(0);
    deaths = workspace.doubles(0);
    pixels = workspace.longs(0);
  }

  /** An empty pile for exactly so many bars, whose arrays outlive the computation. */
  BarPile(int capacity, boolean named, Workspace workspace) {
    this.named = named;
    this.workspace = workspace;
    births = workspace.budget().doubles(capacity);
    deaths = workspace.budget().doubles(capacity);
    pixels = workspace.budget().longs(named ? capacity : 0);
  }

  void makeRoom(long bars) {
    births = workspace.grow(births, bars);
    deaths = workspace.grow(deaths, bars);
    pixels = workspace.grow(pixels, named ? bars : 0);
  }

  void add(double birth, double death, int birthPixel, int deathPixel) {
    if (count == births.length) {
      makeRoom(count + 1L);
    }
    births[count] = birth;
    deaths[count] = death;
    if (named) {
      pixels[count] = PixelBars.pack(birthPixel, deathPixel);
    }
    count++;
  }

  /** Appends another pile's bars by birth and then by death, and leaves that pile spoiled. */
  void addSorted(BarPile source) {
    place(source, source.count, count, 0);
    count += source.count;
  }

  /** Sorts the source's first bars into this pile. The source then serves as scratch space. */
  private void place(BarPile source, int size, int start, int round) {
    int buckets =
        size <= MAX_IN_CACHE ? 2 * size : Math.min(MAX_LARGE_BUCKETS, size / BARS_PER_LARGE_BUCKET);
    double[] keys = source.births;
    Range range = Range.of(keys, size);
    if (range.isPoint()) {
      keys = source.deaths;
      range = Range.of(keys, size);
    }
    double scale = (buckets - 1) / (range.high - range.low);
    workspace.budget().work(size);
    if (size <= MAX_INSERTED || range.isPoint()) {
      copy(source, 0, this, start, size);
      insert(start, start + size);
    } else if (round == MAX_ROUNDS || scale == 0 || scale == Double.POSITIVE_INFINITY) {
      copy(source, 0, this, start, size);
      quickSort(start, start + size, this::compare, this::swap);
    } else {
      int[] ends = workspace.ints(buckets);
      boolean crowded = findStarts(keys, size, range.low, scale, ends, buckets, start);
      spread(source, keys, size, range.low, scale, ends);
      int sorted = start;
      for (int bucket = 0, from = start; crowded && bucket < buckets; from = ends[bucket++]) {
        if (ends[bucket] - from > MAX_INSERTED) {
          insert(sorted, from);
          copy(this, from, source, 0, ends[bucket] - from);
          place(source, ends[bucket] - from, from, round + 1);
          sorted = ends[bucket];
        }
      }
      insert(sorted, start + size);
      workspace.free(ends);
    }
  }

  /** Finds where each bucket starts. Returns whether one is too large to be sorted by insertion. */
  private static boolean findStarts(
      double[] keys, int size, double low, double scale, int[] starts, int buckets, int start) {
    Arrays.fill(starts, 0, buckets, 0);
    for (int i = 0; i < size; i++) {
      starts[(int) ((keys[i] - low) * scale)]++;
    }
    int crowded = 0;
    for (int bucket = 0, at = start; bucket < buckets; bucket++) {
      int bars = starts[bucket];
      starts[bucket] = at;
      at += bars;
      crowded |= MAX_INSERTED - bars;
    }
    return crowded < 0;
  }

  private void spread(
      BarPile source, double[] keys, int size, double low, double scale, int[] next) {
    for (int i = 0; i < size; i++) {
      int at = next[(int) ((keys[i] - low) * scale)]++;
      births[at] = source.births[i];
      deaths[at] = source.deaths[i];
      if (named) {
        pixels[at] = source.pixels[i];
      }
    }
  }

  private void insert(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      if (births[i] <= births[i - 1]) {
        for (int at = i; at > from && compare(at, at - 1) < 0; at--) {
          swap(at, at - 1);
        }
      }
    }
  }

  private int compare(int one, int other) {
    double[] keys = births[one] == births[other] ? deaths : births;
    return keys[one] < keys[other] ? -1 : keys[one] == keys[other] ? 0 : 1;
  }

  private void swap(int one, int other) {
    double birth = births[one];
    births[one] = births[other];
    births[other] = birth;
    double death = deaths[one];
    deaths[one] = deaths[other];
    deaths[other] = death;
    if (named) {
      long pixel = pixels[one];
      pixels[one] = pixels[other];
      pixels[other] = pixel;
    }
  }

  private static void copy(BarPile source, int from, BarPile target, int to, int size) {
    System.arraycopy(source.births, from, target.births, to, size);
    System.arraycopy(source.deaths, from, target.deaths, to, size);
    if (source.named) {
      System.arraycopy(source.pixels, from, target.pixels, to, size);
    }
  }

  private record Range(double low, double high) {
    static Range of(double[] keys, int size) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < size; i++) {
        if (keys[i] < low) {
          low = keys[i];
        }
        if (keys[i] > high) {
          high = keys[i];
        }
      }
      return new Range(low, high);
    }

    boolean isPoint() {
      return low == high;
    }
  }
}
