package org.redzed.filtration.rips;

import org.redzed.core.Workspace;

/**
 * A set of a link's positions, as a bit set without its zero words, so that work on a deep level
 * follows the few vertices left. The hot loops read the fields directly.
 */
final class VertexSet {
  // Word i of the set stands for the positions from 64 * offsets[i]. Offsets ascend.
  long[] words;
  int[] offsets;
  int length;

  private final Workspace workspace;

  VertexSet(Workspace workspace) {
    this.workspace = workspace;
    words = workspace.longs(1);
    offsets = workspace.ints(1);
  }

  void makeRoom(int wordCount) {
    if (wordCount > words.length) {
      words = workspace.grow(words, wordCount);
      offsets = workspace.grow(offsets, words.length);
    }
  }

  boolean isEmpty() {
    return length == 0;
  }

  int size() {
    int size = 0;
    for (int i = 0; i < length; i++) {
      size += Long.bitCount(words[i]);
    }
    return size;
  }

  int first() {
    return position(0, words[0]);
  }

  /** The position of the lowest of some bits of word i. */
  int position(int i, long bits) {
    return offsets[i] << 6 | Long.numberOfTrailingZeros(bits);
  }

  /** Becomes those of the first words, which are laid out like a parent set, that are in a row. */
  void intersect(VertexSet parent, long[] parentWords, int wordCount, long[] rows, int row) {
    makeRoom(wordCount);
    int[] parentOffsets = parent.offsets;
    int kept = 0;
    for (int i = 0; i < wordCount; i++) {
      long word = parentWords[i] & rows[row + parentOffsets[i]];
      words[kept] = word;
      offsets[kept] = parentOffsets[i];
      kept += isNonZero(word);
    }
    length = kept;
  }

  /** 1 or 0, without a branch. */
  static int isNonZero(long word) {
    return (int) ((word | -word) >>> 63);
  }
}
