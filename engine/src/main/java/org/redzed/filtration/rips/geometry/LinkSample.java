package org.redzed.filtration.rips.geometry;

import it.unimi.dsi.fastutil.HashCommon;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;

/**
 * Foresees what the links that are no cones will cost. Around a void most long edges have such
 * links, and they are large, so bit matrices do better than coordinates.
 */
@Internal
public final class LinkSample {
  private static final int PAIRS = 2000;
  private static final int APEX_TRIES = 16;
  private static final double NANOS_PER_LINK = 5000;
  private static final double NANOS_PER_PAIR_IN_LINK = 0.5;

  private LinkSample() {}

  /** The mean over all edges up to a key, cones included. */
  public static double nanosPerEdge(PointTree tree, double lastKey, Workspace workspace) {
    Lune lune = new Lune(tree, workspace);
    double nanos = 0;
    int edges = 0;
    for (int i = 1; i <= 64 * PAIRS && edges < PAIRS; i++) {
      int first = Math.floorMod(HashCommon.murmurHash3(2 * i), tree.size());
      int second = Math.floorMod(HashCommon.murmurHash3(2 * i + 1), tree.size());
      if (first != second && tree.key(first, second) <= lastKey) {
        edges++;
        lune.open(first, second);
        if (lune.apex(lune.centre(), APEX_TRIES) == Lune.NONE) {
          double size = lune.findAll();
          nanos += NANOS_PER_LINK + NANOS_PER_PAIR_IN_LINK * size * size;
        }
      }
    }
    return nanos / Math.max(1, edges);
  }
}
