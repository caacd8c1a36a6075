package org.redzed.space;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;

/** A weighted graph. Each edge is listed once, in any order; an infinite length means no edge. */
public final class EdgeList implements Space {
  private final int size;
  private final int[] from;
  private final int[] to;
  private final double[] lengths;
  private final double @Nullable [] births;

  private EdgeList(int size, int[] from, int[] to, double[] lengths, double @Nullable [] births) {
    if (size < 0 || from.length != to.length || from.length != lengths.length) {
      throw new InvalidInputException(
          "an edge list needs a vertex count, and two ends and a length for each edge");
    }
    this.size = size;
    this.from = from;
    this.to = to;
    this.lengths = lengths;
    this.births = births;
    Lengths.checkBirths(births, size);
    checkEdges();
  }

  /** Edge k joins {@code from[k]} and {@code to[k]}, which are below {@code size}. */
  public static EdgeList of(int size, int[] from, int[] to, double[] lengths) {
    return new EdgeList(size, from, to, lengths, null);
  }

  /** With births, an edge enters at the largest of its length and its ends' births. */
  public static EdgeList of(
      int size, int[] from, int[] to, double[] lengths, double @Nullable [] births) {
    return new EdgeList(size, from, to, lengths, births);
  }

  @Override
  public int size() {
    return size;
  }

  public int edgeCount() {
    return lengths.length;
  }

  public int from(int edge) {
    return from[edge];
  }

  public int to(int edge) {
    return to[edge];
  }

  public double length(int edge) {
    return lengths[edge];
  }

  @Internal
  public double @Nullable [] births() {
    return births;
  }

  private void checkEdges() {
    long[] pairs = new long[lengths.length];
    for (int edge = 0; edge < pairs.length; edge++) {
      int low = Math.min(from[edge], to[edge]);
      int high = Math.max(from[edge], to[edge]);
      if (low < 0 || high >= size || low == high) {
        throw new InvalidInputException(
            "edge %d joins %d and %d; it must join two different vertices from 0 to %d"
                .formatted(edge, from[edge], to[edge], size - 1));
      }
      Lengths.check(lengths[edge], low, high, births != null);
      pairs[edge] = (long) low << 32 | high;
    }
    Arrays.sort(pairs);
    for (int i = 1; i < pairs.length; i++) {
      if (pairs[i] == pairs[i - 1]) {
        throw new InvalidInputException(
            "the edge between %d and %d is listed twice; list it once"
                .formatted(pairs[i] >> 32, (int) pairs[i]));
      }
    }
  }
}
