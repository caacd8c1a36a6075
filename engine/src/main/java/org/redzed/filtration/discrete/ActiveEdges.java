package org.redzed.filtration.discrete;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.redzed.core.Budget;
import org.redzed.core.Workspace;
import org.redzed.reduce.Images;

/** The images of the edges. Only those that were not zero when they entered are stored. */
final class ActiveEdges {
  // An entry of 12 bytes, in a table that is a quarter full after it has doubled, beside the old.
  private static final int BYTES_PER_EDGE = 72;

  private final Images images;
  private final Budget budget;
  // By vertex: the latest epoch in which one of its edges was stored.
  private final int[] epochs;
  private Long2IntOpenHashMap stored = emptyTable();
  private int storedEpoch;

  ActiveEdges(int vertexCount, Images images, Workspace workspace) {
    this.images = images;
    budget = workspace.budget();
    epochs = workspace.ints(vertexCount);
    Arrays.fill(epochs, -1);
  }

  /** The image of an edge in this direction. */
  int image(int from, int to) {
    int epoch = images.epoch();
    if (epochs[from] != epoch || epochs[to] != epoch) {
      return Images.ZERO;
    }
    return images.signed(stored.get(key(from, to)), from < to ? 0 : 1);
  }

  void put(int from, int to, int image) {
    if (image == Images.ZERO) {
      return;
    }
    if (storedEpoch != images.epoch()) {
      storedEpoch = images.epoch();
      budget.release((long) BYTES_PER_EDGE * stored.size());
      stored = emptyTable();
    }
    budget.reserve(BYTES_PER_EDGE);
    stored.put(key(from, to), images.signed(image, from < to ? 0 : 1));
    epochs[from] = storedEpoch;
    epochs[to] = storedEpoch;
  }

  private static long key(int from, int to) {
    return (long) Math.max(from, to) << 32 | Math.min(from, to);
  }

  private static Long2IntOpenHashMap emptyTable() {
    return new Long2IntOpenHashMap(16, 0.5f);
  }
}
