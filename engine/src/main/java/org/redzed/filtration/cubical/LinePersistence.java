package org.redzed.filtration.cubical;

import org.redzed.core.Workspace;

/**
 * The bars of a signal with two ends, in one pass. A neighbouring minimum and maximum whose range
 * lies within that of the extrema on either side are a bar, and taking them out changes no other.
 */
final class LinePersistence {
  private static final int BLOCK = 1 << 10;

  // In noise, each round leaves a third of the extrema.
  private static final int THINNING_ROUNDS = 2;

  private final BarCollector bars;
  private final Workspace workspace;
  // The extrema that are in no bar yet. Maxima have even places, and the first is an absent pixel.
  private double[] levels;
  private int[] pixels;
  private int depth = 1;
  // A block's extrema, and the places at which its innermost bars start.
  private final double[] turnLevels;
  private final int[] turnPixels;
  private final int[] inner;

  private LinePersistence(BarCollector bars, Workspace workspace) {
    this.bars = bars;
    this.workspace = workspace;
    levels = workspace.doubles(BLOCK);
    pixels = workspace.ints(BLOCK);
    levels[0] = Torus.ABSENT;
    turnLevels = workspace.doubles(BLOCK);
    turnPixels = workspace.ints(BLOCK);
    inner = workspace.ints(BLOCK);
  }

  static void compute(
      double[] values,
      int count,
      double sign,
      double threshold,
      BarCollector bars,
      Workspace work) {
    new LinePersistence(bars, work).scan(values, count, sign, threshold);
  }

  // Turning points are listed a block at a time, without a branch. Ties count as rising.
  private void scan(double[] values, int count, double sign, double threshold) {
    double previous = Torus.entry(values[0], sign, threshold);
    int wasFalling = 1;
    for (int start = 1; start < count; start += BLOCK) {
      int end = Math.min(count, start + BLOCK);
      int turns = 0;
      for (int i = start; i < end; i++) {
        double level = Torus.entry(values[i], sign, threshold);
        int falling = Gradient.below(level, previous);
        turnLevels[turns] = previous;
        turnPixels[turns] = i - 1;
        turns += falling ^ wasFalling;
        wasFalling = falling;
        previous = level;
      }
      if (start == 1) {
        // The first block tells roughly how many bars there will be.
        bars.expect(0, (int) Math.min(count / 2, (long) turns * count / (end - start) * 9 / 16));
      }
      for (int round = 0; round < THINNING_ROUNDS; round++) {
        turns = thin(turns);
      }
      pushAll(turns);
    }
    turnLevels[0] = previous;
    turnPixels[0] = count - 1;
    turnLevels[wasFalling] = Torus.ABSENT;
    pushAll(wasFalling + 1);
    // What is left is the lowest minimum, between two absent pixels.
    bars.add(0, levels[1], Torus.ABSENT, pixels[1], 0);
  }

  /**
   * Takes out the bars that neighbours form, without the stack's branches. Returns what is left.
   */
  private int thin(int turns) {
    int found = 0;
    int wasPassed = 1;
    for (int i = 0; i < turns - 2; i++) {
      // Whether the next extremum of the same kind goes beyond this one.
      int passed = Gradient.below(turnLevels[i + 2], turnLevels[i]) ^ (~(depth + i) & 1);
      inner[found] = i;
      found += passed & ~wasPassed;
      wasPassed = passed;
    }
    for (int bar = 0; bar < found; bar++) {
      int first = inner[bar];
      int low = first + (~(depth + first) & 1);
      int high = 2 * first + 1 - low;
      bars.add(0, turnLevels[low], turnLevels[high], turnPixels[low], turnPixels[high]);
      turnPixels[low] = -1;
      turnPixels[high] = -1;
    }
    int left = 0;
    for (int i = 0; i < turns; i++) {
      int pixel = turnPixels[i];
      turnLevels[left] = turnLevels[i];
      turnPixels[left] = pixel;
      left += ~pixel >>> 31;
    }
    return left;
  }

  private void pushAll(int turns) {
    levels = workspace.grow(levels, (long) depth + turns);
    pixels = workspace.grow(pixels, (long) depth + turns);
    int top = depth;
    for (int i = 0; i < turns; i++) {
      double level = turnLevels[i];
      // The ranges on the stack shrink towards its top, so only the new extremum needs a test.
      if ((top & 1) == 0) {
        for (; top > 2 && level >= levels[top - 2]; top -= 2) {
          bars.add(0, levels[top - 1], levels[top - 2], pixels[top - 1], pixels[top - 2]);
        }
      } else {
        for (; top > 2 && level < levels[top - 2]; top -= 2) {
          bars.add(0, levels[top - 2], levels[top - 1], pixels[top - 2], pixels[top - 1]);
        }
      }
      levels[top] = level;
      pixels[top++] = turnPixels[i];
    }
    depth = top;
    workspace.budget().work(BLOCK);
  }
}
