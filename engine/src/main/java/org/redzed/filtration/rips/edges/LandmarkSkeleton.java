package org.redzed.filtration.rips.edges;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.kernels.Kernels;
import org.redzed.filtration.rips.kernels.Landmarks;

/**
 * Finds a small space's first band, and in the same scan the later edges that may have no detour. A
 * long edge nearly always has a landmark as its detour, and a short one a ranked neighbour.
 */
@Internal
public final class LandmarkSkeleton {
  // Searches of whole rows, per vertex, that cost about as much as the usual skeleton.
  private static final int SEARCHES_PER_VERTEX = 2;

  private final PairSource source;
  private final double lastKey;
  private final Workspace workspace;
  private final int size;
  private final EdgeBuffer candidates;
  private final double[] row;
  private final double[] otherRow;
  // The last detour found for an edge at each vertex, which often serves the next one too.
  private final int[] lastDetours;
  private int searchesLeft;

  LandmarkSkeleton(PairSource source, double lastKey) {
    this.source = source;
    this.lastKey = lastKey;
    workspace = source.workspace;
    size = source.size();
    searchesLeft = SEARCHES_PER_VERTEX * size;
    candidates = new EdgeBuffer(workspace);
    row = workspace.doubles(size + Kernels.ROW_PADDING);
    otherRow = workspace.doubles(size);
    lastDetours = workspace.ints(size);
    Arrays.setAll(lastDetours, vertex -> vertex);
  }

  /** Adds the edges up to a key to the band, and keeps the others that no landmark rules out. */
  void scan(double bandEnd, EdgeBuffer band) {
    if (bandEnd >= lastKey) {
      source.collect(Double.NEGATIVE_INFINITY, bandEnd, band);
      return;
    }
    Landmarks landmarks = spreadLandmarks(Math.max(0, bandEnd));
    for (int high = 1; high < size; high++) {
      source.row(high, 0, high, row);
      band.makeRoom(high);
      candidates.makeRoom(high);
      for (int from = 0; from < high; from += Long.SIZE) {
        int to = Math.min(high, from + Long.SIZE);
        long bits = Kernels.BEST.withoutLandmark(landmarks, high, row, from, to);
        for (; bits != 0; bits &= bits - 1) {
          int low = from + Long.numberOfTrailingZeros(bits);
          int isLater = (int) (Double.doubleToRawLongBits(bandEnd + 0.0 - row[low]) >>> 63);
          band.putIf(1 - isLater, (long) high << 32 | low, row[low]);
          candidates.putIf(isLater, (long) high << 32 | low, row[low]);
        }
      }
    }
    landmarks.free(workspace);
  }

  /**
   * The skeleton of the edges above a key.
   *
   * @param neighbours for each vertex, the bit set of its edges up to that key
   * @param forest the components at that key, which the skeleton goes on to change
   */
  public Skeleton above(double reachedKey, long[] neighbours, Forest forest) {
    int words = (size + 63) / 64;
    candidates.retain(
        (edge, key) ->
            searchesLeft >= 0
                && key > reachedKey
                && key <= lastKey
                && !meet(neighbours, Edges.high(edge) * words, Edges.low(edge) * words, words)
                && !findsDetour(edge, key));
    if (searchesLeft < 0) {
      candidates.clear();
      source.collectSkeleton(lastKey, candidates);
      candidates.retain((edge, key) -> key > reachedKey);
    }
    return new Skeleton(source, candidates, forest);
  }

  private Landmarks spreadLandmarks(double above) {
    source.row(0, 0, size, row);
    double far = above;
    for (int other = 1; other < size; other++) {
      far = row[other] > far && row[other] <= lastKey ? row[other] : far;
    }
    Landmarks landmarks = new Landmarks(size, above, 2 * far, workspace);
    for (int i = 0; i < Landmarks.COUNT; i++) {
      // Even steps could all hit one phase of a periodic series.
      int landmark =
          (i * size + Math.floorMod(HashCommon.murmurHash3(i + 1), size)) / Landmarks.COUNT;
      source.row(landmark, 0, size, row);
      row[landmark] = Double.POSITIVE_INFINITY;
      landmarks.put(i, row);
    }
    return landmarks;
  }

  private static boolean meet(long[] bits, int first, int second, int words) {
    long common = 0;
    for (int word = 0; word < words; word++) {
      common |= bits[first + word] & bits[second + word];
    }
    return common != 0;
  }

  private boolean findsDetour(long edge, double key) {
    int high = Edges.high(edge);
    int low = Edges.low(edge);
    if (source.isDetour(lastDetours[low], edge, key)
        || source.isDetour(lastDetours[high], edge, key)) {
      return true;
    }
    // In a series, the points before and after an end are near it.
    return finds(edge, key, low + 1)
        || finds(edge, key, high - 1)
        || finds(edge, key, Math.max(0, low - 1))
        || finds(edge, key, Math.min(size - 1, high + 1))
        || (searchesLeft-- > 0 && finds(edge, key, nearestToBoth(high, low)));
  }

  // The third vertex with the least key to the farther of two.
  private int nearestToBoth(int first, int second) {
    source.row(first, 0, size, row);
    source.row(second, 0, size, otherRow);
    Kernels.BEST.keepGreater(row, otherRow, size);
    row[first] = Double.POSITIVE_INFINITY;
    row[second] = Double.POSITIVE_INFINITY;
    return Kernels.BEST.positionOfLeast(row, size);
  }

  private boolean finds(long edge, double key, int third) {
    lastDetours[Edges.high(edge)] = third;
    lastDetours[Edges.low(edge)] = third;
    return source.isDetour(third, edge, key);
  }
}
