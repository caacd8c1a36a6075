package org.redzed.filtration.rips.edges;

import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.space.Space;

/**
 * Ranks a space's edges by value, ties by their ends. They are found and sorted a band at a time,
 * since a diagram is often complete long before the last edge.
 */
@Internal
public final class EdgeOrder {
  // A band may always hold this many edges; a larger one only an eighth of all pairs.
  private static final int BAND_EDGES = 1 << 19;
  private static final int SMALL_BAND_EDGES = 1 << 12;
  private static final int SCANS_PER_SMALL_BAND = 3;
  private static final int MIN_VERTICES_FOR_SKELETON = 48;
  // A threshold that leaves fewer of the pairs than one in this many makes a skeleton pointless.
  private static final int SPARSE_SHARE = 256;
  private static final int MAX_SWELLING = 3;

  private final EdgeSource source;
  private final double threshold;
  private final double thresholdKey;
  private double lastKey = Double.NaN;
  private final long pairs;
  private final EdgeBuffer band;
  private final RankedEdges edges;
  private int bandStart;
  private int count;
  private double reachedKey = Double.NEGATIVE_INFINITY;
  private double lastBirthKey = Double.POSITIVE_INFINITY;
  private long edgesToLastBirth;
  private int birthsEnd = Integer.MAX_VALUE;

  public EdgeOrder(Space space, Options options, Workspace workspace) {
    source = EdgeSources.of(space, options, workspace);
    threshold = Math.min(options.threshold(), Double.MAX_VALUE);
    thresholdKey = source.lastKey(threshold);
    pairs = (long) source.size() * (source.size() - 1) / 2;
    band = new EdgeBuffer(workspace);
    edges = new RankedEdges(source.size(), workspace);
  }

  /** Whether a Euclidean cloud of this size keeps a key for each pair, if memory allows. */
  public static boolean keepsTable(int points, int dimension) {
    return WideCloudSource.pays(points, dimension);
  }

  public int vertexCount() {
    return source.size();
  }

  public double birth(int vertex) {
    double[] births = source.births();
    return births == null ? 0 : births[vertex];
  }

  public boolean isWithinThreshold(int vertex) {
    return birth(vertex) <= threshold;
  }

  /** Whether the threshold leaves out an edge. */
  public boolean isCutShort() {
    return thresholdKey < Double.MAX_VALUE && source.hasEdgeAbove(thresholdKey);
  }

  /** No edge with a greater key is within the threshold and can change a bar. */
  public double lastKey() {
    if (Double.isNaN(lastKey)) {
      lastKey =
          source instanceof PairSource all && pairs > 0
              ? Math.min(thresholdKey, all.coneKey())
              : thresholdKey;
    }
    return lastKey;
  }

  /** No edge with a greater key is within the threshold. */
  public double thresholdKey() {
    return thresholdKey;
  }

  /** About how many edges there are up to the last key. */
  public long estimateEdges() {
    return source.estimateEdges(lastKey());
  }

  /** About how many edges up to a key are still to be ranked. */
  public long estimateUnranked(double upTo) {
    return source.estimateEdges(upTo) - source.estimateEdges(reachedKey);
  }

  /** All edges up to this key are ranked. */
  public double reachedKey() {
    return reachedKey;
  }

  public double valueOf(double key) {
    return source.value(key);
  }

  /** See {@link EdgeSource#retirements}. A space that has them has only one band. */
  public double[] retirements() {
    return source.retirements();
  }

  /** The number of edges ranked so far. */
  public int count() {
    return count;
  }

  public long edge(int rank) {
    return edges.get(rank);
  }

  /** The value of an edge in the current band. */
  public double value(int rank) {
    return source.value(band.sortedKey(rank - bandStart));
  }

  /** The skeleton, unless it would be quicker to sort all the edges. */
  public @Nullable Skeleton findSkeleton() {
    if (!(source instanceof PairSource all) || all.size() < MIN_VERTICES_FOR_SKELETON) {
      return null;
    }
    boolean sparse =
        lastKey() == thresholdKey && all.estimateEdges(lastKey()) < pairs / SPARSE_SHARE;
    if (sparse) {
      return null;
    }
    EdgeBuffer found = new EdgeBuffer(all.workspace);
    all.collectSkeleton(lastKey(), found);
    return new Skeleton(all, found, new Forest(all.size(), all.workspace));
  }

  /**
   * Ranks a first band of about so many edges, with the start of the later ones' skeleton. Returns
   * null and ranks nothing if the space is a list of edges, or ties would swell the band.
   */
  public @Nullable LandmarkSkeleton rankFirstBand(int wanted) {
    if (!(source instanceof PairSource all) || pairs == 0 || wanted == 0) {
      return null;
    }
    double end = Math.min(thresholdKey, source.bandEnd(reachedKey, wanted));
    if (source.estimateEdges(end) > (long) MAX_SWELLING * wanted) {
      return null;
    }
    LandmarkSkeleton later = new LandmarkSkeleton(all, thresholdKey);
    band.makeRoom(Math.min(pairs, 2L * wanted));
    later.scan(end, band);
    reachedKey = end;
    band.sort();
    giveRanks();
    return later;
  }

  /** Ranks about so many more edges. Returns false if none can be left. */
  public boolean rankBand(long wanted) {
    if (reachedKey >= thresholdKey) {
      return false;
    }
    collectBand(Math.min(thresholdKey, source.bandEnd(reachedKey, wanted)));
    band.sort();
    giveRanks();
    return true;
  }

  /** Makes the bands small, for a computation that may end soon after the last loop is born. */
  public void expectEndAfterLastBirth(Skeleton skeleton) {
    lastBirthKey = skeleton.lastBirthKey();
    edgesToLastBirth = source.estimateEdges(lastBirthKey);
    findBirthsEnd();
  }

  /** An estimate, once {@link #expectEndAfterLastBirth} has been called. */
  public long edgesToLastBirth() {
    return edgesToLastBirth;
  }

  /** Whether it is known that no loop is born from this rank on. */
  public boolean isPastLastBirth(int rank) {
    return rank >= birthsEnd;
  }

  /** Ranks the next band, which may be empty. Returns false if no edge can be left. */
  public boolean rankNextBand() {
    if (reachedKey >= lastKey() || pairs == 0) {
      return false;
    }
    long wanted = largestBand();
    if (lastBirthKey < Double.POSITIVE_INFINITY) {
      long soFar = Math.max(count, edgesToLastBirth);
      wanted = Math.min(smallBand(), 2 * soFar + 2L * vertexCount());
    }
    collectBand(endOfBand(wanted));
    band.sort();
    giveRanks();
    return true;
  }

  /** Ranks a {@linkplain #rankBandBelow band} of the edges before the next birth of a loop. */
  public boolean rankQuietBand(Skeleton skeleton) {
    int birth = skeleton.firstBirthAbove(reachedKey);
    return rankBandBelow(birth < skeleton.size() ? skeleton.key(birth) : Double.POSITIVE_INFINITY);
  }

  /**
   * Ranks edges below a key in any order, if there are enough for a band. They have no {@link
   * #value}.
   */
  public boolean rankBandBelow(double key) {
    double end = Math.min(lastKey(), Math.nextDown(key));
    long quiet = estimateUnranked(end);
    if (quiet < smallBand() / 2) {
      return false;
    }
    collectBand(quiet > largestBand() ? Math.min(end, endOfBand(largestBand())) : end);
    band.keepOrder();
    giveRanks();
    return true;
  }

  /** How many ranked edges enter before an edge, which is not in a band before the current one. */
  public int countBefore(double key, long edge) {
    return bandStart + band.countBefore(key, edge);
  }

  private long largestBand() {
    return Math.max(BAND_EDGES, pairs / 8);
  }

  // Each band takes a scan of all pairs, and its edges should cost a few such scans.
  private long smallBand() {
    long repaysScan = (long) (pairs * source.scanCost() * SCANS_PER_SMALL_BAND);
    return Math.min(largestBand(), Math.max(SMALL_BAND_EDGES, repaysScan));
  }

  private double endOfBand(long wanted) {
    return wanted >= pairs ? lastKey() : Math.min(lastKey(), source.bandEnd(reachedKey, wanted));
  }

  private void collectBand(double end) {
    band.clear();
    if (pairs > BAND_EDGES) {
      long expected = estimateUnranked(end);
      band.makeRoom(expected + expected / 8);
    }
    source.collect(reachedKey, end, band);
    reachedKey = end;
  }

  private void giveRanks() {
    bandStart = count;
    edges.put(band, count);
    count += band.size();
    findBirthsEnd();
  }

  private void findBirthsEnd() {
    if (birthsEnd == Integer.MAX_VALUE && reachedKey >= lastBirthKey) {
      birthsEnd = bandStart + band.countBefore(lastBirthKey, Long.MAX_VALUE);
    }
  }
}
