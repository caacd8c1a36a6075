package org.redzed.filtration.rips.implicit;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeBuffer;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.filtration.rips.edges.Forest;
import org.redzed.filtration.rips.geometry.BallTree;
import org.redzed.filtration.rips.geometry.PointTree;
import org.redzed.filtration.rips.geometry.SpaceSkeleton;
import org.redzed.reduce.Classes;
import org.redzed.reduce.Reduction;

/**
 * H0 and H1 of a cloud. The skeleton gives H0 and the births, and one of two searches gives the
 * deaths: that of stars while the loops are small, and that of cells once it would be quicker.
 */
@Internal
public final class LoopSweep {
  /**
   * When the stars give way to cells. Tests force each way with it.
   *
   * @param nanosPerVertex the stars' work before the question is first asked
   * @param nanosPerCell what the search of cells is expected to take
   */
  public record Tuning(long nanosPerVertex, long nanosPerCell) {
    public static final Tuning USUAL = new Tuning(1000, 30_000);
    static final Tuning STARS_ALONE = new Tuning(Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  // A net is tried only with these factors in the key to the births before and after.
  private static final double MIN_CALM = 1.15;
  private static final double MIN_LULL = 2;
  private static final double BAND_GROWTH = 2;

  private final PointTree tree;
  private final double lastKey;
  private final Tuning tuning;
  private final Workspace workspace;
  private final ImplicitComplex complex;
  private final Classes classes;
  private final NetBound nets;

  private final EdgeBuffer skeleton;
  // Positions in the skeleton.
  private final int[] births;
  private int birthCount;
  private int born;

  private final StarSearch stars;
  private long startWork;
  private long reviewWork;

  // While cells are searched: the edges of the band at which a loop may die, and the band's end.
  private boolean byCells;
  private @Nullable BallTree balls;
  private final EdgeBuffer band;
  private int bandPosition;
  private double bandEnd;

  public LoopSweep(
      PointTree tree,
      double lastKey,
      Reduction reduction,
      ImplicitComplex.Joiner joiner,
      DoubleUnaryOperator values,
      Tuning tuning,
      Workspace workspace) {
    this.tree = tree;
    this.lastKey = lastKey;
    this.tuning = tuning;
    this.workspace = workspace;
    complex = new ImplicitComplex(tree, 1, reduction, joiner, values, workspace);
    classes = complex.loops().classes();
    nets = new NetBound(tree, reduction.field().modulus(), workspace.budget());
    skeleton = SpaceSkeleton.of(tree, lastKey, workspace);
    births = workspace.ints(skeleton.size());
    for (int position = 0; position < skeleton.size(); position++) {
      long edge = skeleton.sortedEdge(position);
      if (joiner.join(Edges.low(edge), Edges.high(edge), skeleton.sortedKey(position))) {
        reduction.countReduced();
      } else {
        births[birthCount++] = position;
      }
      workspace.budget().work(16);
    }
    stars = new StarSearch(tree, complex, workspace);
    band = new EdgeBuffer(workspace);
  }

  /** One that reports no H0, and whose values are keys. */
  public static LoopSweep ofLoopsAlone(
      PointTree tree, double lastKey, Reduction reduction, Tuning tuning, Workspace workspace) {
    Forest forest = new Forest(tree.size(), workspace);
    return new LoopSweep(
        tree,
        lastKey,
        reduction,
        (first, second, key) -> forest.join(first, second),
        key -> key,
        tuning,
        workspace);
  }

  public ImplicitComplex complex() {
    return complex;
  }

  /** The number of edges that it has looked at one by one. */
  public long edgeCount() {
    return skeleton.size() - birthCount + complex.moves();
  }

  /** Lets in the edges up to a key. Returns true if it stopped after a step that left it done. */
  public boolean advance(double upTo, BooleanSupplier isDone) {
    while ((byCells && classes.anyAlive()) ? stepByCells(upTo) : stepByStars(upTo)) {
      if (isDone.getAsBoolean()) {
        return true;
      }
    }
    return false;
  }

  private boolean stepByStars(double upTo) {
    boolean bears = birthKey(born) <= upTo;
    long edge = bears ? skeleton.sortedEdge(births[born]) : Long.MAX_VALUE;
    if (stars.startsBefore(bears ? birthKey(born) : upTo, edge)) {
      if (stars.work() >= reviewWork) {
        review(stars.nextKey());
      } else {
        stars.step();
      }
      return true;
    }
    if (bears) {
      if (!classes.anyAlive()) {
        byCells = false;
        startWork = stars.work();
        reviewWork = startWork + 1 + tuning.nanosPerVertex() * tree.size();
      }
      complex.moveTo(birthKey(born), edge);
      stars.noteBirth(complex.startLoop(birthKey(born++), edge));
    }
    return bears;
  }

  // It comes each time that the stars' work has doubled, so it costs a small part of that.
  private void review(double key) {
    long spent = stars.work() - startWork;
    reviewWork = stars.work() + spent;
    double quiet = quietUntil(key);
    double cellKey = CellSearch.RADIUS * CellSearch.RADIUS * quiet;
    if (quiet > MIN_LULL * key || spent >= tuning.nanosPerCell() * tree.countCells(cellKey)) {
      stars.stop();
      byCells = true;
      band.clear();
      bandEnd = quiet;
    }
  }

  private boolean stepByCells(double upTo) {
    boolean hasEdge = bandPosition < band.size();
    if ((hasEdge ? band.sortedKey(bandPosition) : bandEnd) > upTo) {
      return false;
    }
    if (!hasEdge) {
      openBand(quietUntil(bandEnd));
    } else if (complex.moveTo(band.sortedKey(bandPosition), band.sortedEdge(bandPosition++))) {
      complex.attachTriangles();
    }
    return true;
  }

  // A death takes the youngest loop in its image, so the loops of the band can be born ahead.
  private void openBand(double start) {
    bandEnd = Math.min(BAND_GROWTH * start + Double.MIN_NORMAL, Math.nextUp(lastKey));
    for (; birthKey(born) < bandEnd; born++) {
      complex.startLoop(birthKey(born), skeleton.sortedEdge(births[born]));
    }
    if (balls == null) {
      balls = new BallTree(tree, workspace);
    }
    band.clear();
    bandPosition = 0;
    new CellSearch(balls, complex, start, bandEnd, workspace).addEdgesTo(band);
    band.sort();
  }

  private double quietUntil(double key) {
    double end = Math.min(lastKey, birthKey(born));
    boolean isLull = MIN_CALM * birthKey(born - 1) < key && MIN_LULL * key < end;
    return isLull ? nets.quietUntil(key, classes.liveCount(), end) : key;
  }

  private double birthKey(int birth) {
    return birth < birthCount ? skeleton.sortedKey(births[birth]) : Double.POSITIVE_INFINITY;
  }
}
