package org.redzed.reduce;

import java.util.Arrays;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;

/**
 * A sum of classes while it is being added up. A finished sum is a <em>vector</em>: pairs of a
 * block number and that block's word of coefficients, ascending, with no zero word.
 */
@Internal
public final class ClassSum {
  private final Field field;
  private final Workspace workspace;
  // Every block whose word is not zero has its bit set in touched, between the two bounds.
  private long[] words;
  private long[] touched;
  private int capacity;
  private int lowBound = Integer.MAX_VALUE;
  private int highBound = -1;

  ClassSum(Field field, Workspace workspace) {
    this.field = field;
    this.workspace = workspace;
    words = workspace.longs(0);
    touched = workspace.longs(0);
  }

  /** The youngest class with a coefficient other than zero, or -1. */
  public int youngest() {
    for (; highBound >= lowBound; highBound--) {
      while (touched[highBound] != 0) {
        int block = highBound << 6 | 63 - Long.numberOfLeadingZeros(touched[highBound]);
        if (words[block] != 0) {
          return field.indexOf(block, field.lastLane(words[block]));
        }
        touched[highBound] ^= 1L << block;
      }
    }
    lowBound = Integer.MAX_VALUE;
    highBound = -1;
    return -1;
  }

  public int coefficient(int homologyClass) {
    return field.coefficient(words[field.blockOf(homologyClass)], field.laneOf(homologyClass));
  }

  void makeRoom(int blocks) {
    if (blocks > capacity) {
      int grown = Math.max(blocks, 2 * capacity) + 63 & -64;
      words = workspace.grow(words, grown);
      touched = workspace.grow(touched, grown >> 6);
      Arrays.fill(words, capacity, grown, 0);
      Arrays.fill(touched, capacity >> 6, grown >> 6, 0);
      capacity = grown;
    }
  }

  void add(long[] vector, int factor) {
    long[] sums = words;
    int group = (int) vector[0] >> 6;
    lowBound = Math.min(lowBound, group);
    long marks = 0;
    for (int i = 0; i < vector.length; i += 2) {
      int block = (int) vector[i];
      sums[block] = field.addMultiple(sums[block], vector[i + 1], factor);
      if (block >> 6 != group) {
        touched[group] |= marks;
        group = block >> 6;
        marks = 0;
      }
      marks |= 1L << block;
    }
    touched[group] |= marks;
    highBound = Math.max(highBound, group);
  }

  void remove(int homologyClass) {
    words[field.blockOf(homologyClass)] &= ~field.laneBits(field.laneOf(homologyClass));
  }

  /** Empties the sum into a vector, scaled and without the masked lanes. Returns its length. */
  int drain(long[] vector, long[] maskedLanes, int factor) {
    int length = 0;
    for (int group = lowBound; group <= highBound; group++) {
      for (long marks = touched[group]; marks != 0; marks &= marks - 1) {
        int block = group << 6 | Long.numberOfTrailingZeros(marks);
        long word = words[block] & ~maskedLanes[block];
        words[block] = 0;
        vector[length] = block;
        vector[length + 1] = field.addMultiple(0, word, factor);
        length += word == 0 ? 0 : 2;
      }
      touched[group] = 0;
    }
    lowBound = Integer.MAX_VALUE;
    highBound = -1;
    return length;
  }
}
