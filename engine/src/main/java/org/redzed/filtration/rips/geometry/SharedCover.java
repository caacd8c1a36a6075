package org.redzed.filtration.rips.geometry;

/**
 * Shows that links are connected, for all the edges between two leaves at once. Their lunes nearly
 * coincide, so one walk of the tree serves them all. It picks a few seeds around the middle, and
 * lists the suspects: the vertices that may be in a link and adjacent to no seed. An edge's link is
 * connected if it holds the seeds, these are adjacent to the first, and it holds no such vertex.
 */
final class SharedCover {

  private static final int MAX_SEEDS = 5;
  private static final int MAX_SUSPECTS = 512;
  private static final int SIDE = PointTree.MAX_LEAF_SIZE;
  // How far from the first seed towards a suspect another seed is sought.
  private static final double STEP = 0.45;
  // A suspect this near to one that got no seed gets none either.
  private static final double HOPELESS_SHARE = 0.25;

  private final PointTree tree;
  private final Lune lune;
  private final double[] xyz;
  private final double[] keys = new double[SIDE * SIDE];
  private final double[] columnKeys = new double[SIDE];
  private final int[] seeds = new int[MAX_SEEDS];
  private final int[] suspects = new int[MAX_SUSPECTS];
  private final int[] doubtful = new int[SIDE];
  private int seedCount;
  private int suspectCount;
  private int hopeless;

  private int first;
  private int second;
  private int rows;
  private int columns;
  private int rowCount;
  private int columnCount;
  private double leastKey;
  private double greatestKey;

  SharedCover(PointTree tree, Lune lune) {
    this.lune = lune;
    this.tree = tree;
    xyz = tree.xyz;
  }

  /**
   * Clears the bits of edges whose links it shows to be connected.
   *
   * @param open per vertex of the first leaf, a bit for each vertex of the second
   */
  void dropConnected(int firstLeaf, int secondLeaf, int[] open) {
    first = firstLeaf;
    second = secondLeaf;
    rows = tree.leafStart(first);
    columns = tree.leafStart(second);
    rowCount = tree.leafStart(first + 1) - rows;
    columnCount = tree.leafStart(second + 1) - columns;
    measure(open);
    seeds[0] = lune.centre();
    seedCount = 1;
    if (seeds[0] != Lune.NONE && listSuspects()) {
      doubtBySeeds(open);
      for (int i = 0; i < suspectCount; i++) {
        doubtBySuspect(suspects[i], open);
      }
      System.arraycopy(doubtful, 0, open, 0, rowCount);
    }
  }

  // Also opens the shortest edge, in whose link the seeds are sought.
  private void measure(int[] open) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = 0;
    int shortest = 0;
    for (int i = 0; i < rowCount; i++) {
      for (int bits = open[i]; bits != 0; bits &= bits - 1) {
        int j = Integer.numberOfTrailingZeros(bits);
        double key = tree.key(rows + i, columns + j);
        keys[SIDE * i + j] = key;
        if (key < least) {
          least = key;
          shortest = SIDE * i + j;
        }
        greatest = key > greatest ? key : greatest;
      }
    }
    leastKey = least;
    greatestKey = greatest;
    lune.open(rows + shortest / SIDE, columns + shortest % SIDE);
  }

  // Returns false if there are too many.
  private boolean listSuspects() {
    suspectCount = 0;
    hopeless = Lune.NONE;
    int node = PointTree.ROOT;
    do {
      double gap = Math.max(tree.leastKey(node, first), tree.leastKey(node, second));
      if (gap <= greatestKey && !isCovered(node, Math.max(gap, leastKey))) {
        if (node < tree.firstLeaf) {
          node *= 2;
          continue;
        }
        if (suspectCount + SIDE > MAX_SUSPECTS) {
          return false;
        }
        scan(node);
      }
      node = PointTree.after(node);
    } while (node != PointTree.ROOT);
    return true;
  }

  private boolean isCovered(int node, double key) {
    for (int i = 0; i < seedCount; i++) {
      int at = 3 * seeds[i];
      if (tree.greatestKey(node, xyz[at], xyz[at + 1], xyz[at + 2]) < key) {
        return true;
      }
    }
    return false;
  }

  private void scan(int leaf) {
    for (int vertex = tree.leafStart(leaf), end = tree.leafStart(leaf + 1);
        vertex < end;
        vertex++) {
      double toSeeds = keyToSeeds(vertex);
      if (toSeeds >= leastKey) {
        double x = xyz[3 * vertex];
        double y = xyz[3 * vertex + 1];
        double z = xyz[3 * vertex + 2];
        double gap = Math.max(tree.leastKey(first, x, y, z), tree.leastKey(second, x, y, z));
        if (gap <= greatestKey && gap <= toSeeds && !addSeedFor(vertex)) {
          suspects[suspectCount++] = vertex;
        }
      }
    }
  }

  private boolean addSeedFor(int suspect) {
    if (seedCount == MAX_SEEDS
        || (hopeless != Lune.NONE && tree.key(suspect, hopeless) < HOPELESS_SHARE * leastKey)) {
      return false;
    }
    int seed = lune.nearestTo(towards(suspect, 0), towards(suspect, 1), towards(suspect, 2));
    if (tree.key(seed, suspect) < leastKey && tree.key(seed, seeds[0]) < leastKey) {
      seeds[seedCount++] = seed;
      return true;
    }
    hopeless = suspect;
    return false;
  }

  private double towards(int suspect, int axis) {
    return (1 - STEP) * xyz[3 * seeds[0] + axis] + STEP * xyz[3 * suspect + axis];
  }

  private void doubtBySeeds(int[] open) {
    for (int j = 0; j < columnCount; j++) {
      columnKeys[j] = keyToAllSeeds(columns + j);
    }
    for (int i = 0; i < rowCount; i++) {
      doubtful[i] = 0;
      double rowKey = open[i] == 0 ? 0 : keyToAllSeeds(rows + i);
      for (int bits = open[i]; bits != 0; bits &= bits - 1) {
        int j = Integer.numberOfTrailingZeros(bits);
        doubtful[i] |= Math.max(rowKey, columnKeys[j]) < keys[SIDE * i + j] ? 0 : 1 << j;
      }
    }
  }

  private void doubtBySuspect(int suspect, int[] open) {
    double toSeeds = keyToSeeds(suspect);
    if (toSeeds < leastKey) {
      return;
    }
    int near = 0;
    for (int j = 0; j < columnCount; j++) {
      columnKeys[j] = tree.key(suspect, columns + j);
      near |= columnKeys[j] <= greatestKey ? 1 << j : 0;
    }
    for (int i = 0; i < rowCount && near != 0; i++) {
      double rowKey = tree.key(suspect, rows + i);
      int bits = rowKey <= greatestKey ? open[i] & near & ~doubtful[i] : 0;
      for (; bits != 0; bits &= bits - 1) {
        int j = Integer.numberOfTrailingZeros(bits);
        double key = keys[SIDE * i + j];
        doubtful[i] |= Math.max(rowKey, columnKeys[j]) <= key && key <= toSeeds ? 1 << j : 0;
      }
    }
  }

  // The key to the nearest seed.
  private double keyToSeeds(int vertex) {
    double least = tree.key(vertex, seeds[0]);
    for (int i = 1; i < seedCount; i++) {
      least = Math.min(least, tree.key(vertex, seeds[i]));
    }
    return least;
  }

  // The key to the farthest seed.
  private double keyToAllSeeds(int vertex) {
    double greatest = 0;
    for (int i = 0; i < seedCount; i++) {
      greatest = Math.max(greatest, tree.key(vertex, seeds[i]));
    }
    return greatest;
  }
}
