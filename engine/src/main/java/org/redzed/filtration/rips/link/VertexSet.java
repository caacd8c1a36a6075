package org.redzed.filtration.rips.link;

import org.redzed.core.Internal;
import org.redzed.core.Workspace;

/**
 * A set of a link's positions, as a bit set without its zero words, so that work on a deep level
 * follows the few vertices left. The hot loops read the fields directly.
 */
@Internal
public final class VertexSet {
  // Word i of the set stands for the positions from 64 * offsets[i]. Offsets ascend.
  public long[] words;
  public int[] offsets;
  public int length;

  private final Workspace workspace;

  public VertexSet(Workspace workspace) {
    this.workspace = workspace;
    words = workspace.longs(1);
    offsets = workspace.ints(1);
  }

  public void makeRoom(int wordCount) {
    if (wordCount > words.length) {
      words = workspace.grow(words, wordCount);
      offsets = workspace.grow(offsets, words.length);
    }
  }

  public boolean isEmpty() {
    return length == 0;
  }

  public int size() {
    int size = 0;
    for (int i = 0; i < length; i++) {
      size += Long.bitCount(words[i]);
    }
    return size;
  }

  public int first() {
    return position(0, words[0]);
  }

  /** The position of the lowest of some bits of word i. */
  public int position(int i, long bits) {
    return offsets[i] << 6 | Long.numberOfTrailingZeros(bits);
  }

  /** Becomes those of the first words, which are laid out like a parent set, that are in a row. */
  public void intersect(VertexSet parent, long[] parentWords, int wordCount, long[] rows, int row) {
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
  public static int isNonZero(long word) {
    return (int) ((word | -word) >>> 63);
  }
}
