package org.redzed.diagram;

import static org.redzed.diagram.Checks.require;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;

/**
 * The bars of one dimension, with their summaries and distances. Immutable.
 *
 * <pre>{@code
 * Barcode loops = Barcode.of(diagram.bars(), 1);
 * double[] features = loops.landscape(3, new Grid(0, 2, 50));
 * double change = loops.bottleneckDistance(Barcode.of(earlier.bars(), 1));
 * }</pre>
 *
 * <p>Summaries skip open bars, except the Betti curve, and give zeros when no bar is left. Bars of
 * length 0 never count, and the order of the bars never matters. An argument out of range gives an
 * {@link IllegalArgumentException}.
 */
public final class Barcode {
  private final Intervals finite;
  private final double[] openBirths;

  private Barcode(List<Bar> bars) {
    finite = new Intervals(bars);
    openBirths = bars.stream().filter(Bar::isOpen).mapToDouble(Bar::birth).sorted().toArray();
  }

  /**
   * Takes the bars of one dimension.
   *
   * @throws InvalidInputException if one has no finite birth, or dies before it is born
   */
  public static Barcode of(List<Bar> bars, int dimension) {
    return new Barcode(inDimension(bars, dimension));
  }

  /**
   * Ends every bar by a value, so that summaries count the open ones. Bars that are born at the
   * value or later are left out; the rest keep their order, and carry no simplices.
   */
  public static List<Bar> truncate(List<Bar> bars, double end) {
    require(!Double.isNaN(end), "t must be a number", end);
    bars.forEach(Barcode::requireInterval);
    return bars.stream()
        .map(bar -> new Bar(bar.dimension(), bar.birth(), Math.min(bar.death(), end)))
        .filter(bar -> bar.persistence() > 0)
        .toList();
  }

  /**
   * The k longest bars of one dimension, longest first. Open bars are the longest; of equally long
   * bars, the one born earlier comes first. The bars are those given, with their simplices.
   */
  public static List<Bar> longest(List<Bar> bars, int dimension, int k) {
    require(k >= 0, "k must be 0 or more", k);
    return inDimension(bars, dimension).stream()
        .filter(bar -> bar.persistence() > 0)
        .sorted(
            Comparator.comparingDouble(Bar::persistence).reversed().thenComparingDouble(Bar::birth))
        .limit(k)
        .toList();
  }

  /**
   * For each value of the grid, the Betti numbers of the even dimensions less those of the odd
   * ones. That is the Euler characteristic if the bars cover every dimension that has homology.
   */
  public static int[] eulerCurve(List<Bar> bars, Grid grid) {
    int[] curve = new int[grid.steps()];
    for (int dimension : bars.stream().mapToInt(Bar::dimension).distinct().toArray()) {
      int[] betti = of(bars, dimension).bettiCurve(grid);
      int sign = dimension % 2 == 0 ? 1 : -1;
      Arrays.setAll(curve, step -> curve[step] + sign * betti[step]);
    }
    return curve;
  }

  /** How many finite bars there are. */
  public int count() {
    return finite.size();
  }

  /** How the births of the finite bars are spread. */
  public Distribution births() {
    return Distribution.of(each(finite::birth).toArray());
  }

  /** How their deaths are spread. */
  public Distribution deaths() {
    return Distribution.of(each(finite::death).toArray());
  }

  /** How their lifetimes are spread. */
  public Distribution lifetimes() {
    return Distribution.of(each(finite::lifetime).toArray());
  }

  /** The sum of the lifetimes to the power p. No root is taken; p = 0 counts the bars. */
  public double totalPersistence(double p) {
    Checks.requireExponent(p);
    return each(finite::lifetime).map(lifetime -> Math.pow(lifetime, p)).sum();
  }

  /** The longest lifetime. */
  public double maxPersistence() {
    return finite.longestLifetime();
  }

  /** The Shannon entropy, by the natural logarithm, of the lifetimes' shares of their sum. */
  public double entropy() {
    double total = each(finite::lifetime).sum();
    return each(finite::lifetime)
        .map(lifetime -> lifetime / total)
        .filter(share -> share > 0 && share < 1)
        .map(share -> -share * Math.log(share))
        .sum();
  }

  /** For each value t of the grid, how many bars have birth &le; t &lt; death. */
  public int[] bettiCurve(Grid grid) {
    return Curves.betti(finite, openBirths, grid);
  }

  /**
   * The first levels of the landscape, one after the other. Level k at t is the k-th highest of the
   * tents max(0, min(t - birth, death - t)).
   */
  public double[] landscape(int levels, Grid grid) {
    require(levels >= 1, "levels must be at least 1", levels);
    Checks.requireVectorFits("levels * steps", (long) levels * grid.steps());
    return Curves.landscape(finite, levels, grid);
  }

  /** The mean of the tents, each weighted by its lifetime to the power p. */
  public double[] silhouette(double p, Grid grid) {
    Checks.requireExponent(p);
    return Curves.silhouette(finite, p, grid);
  }

  /**
   * The persistence image: a Gaussian at each (birth, lifetime), weighted by the lifetime and
   * integrated over each pixel. Rows come by rising lifetime, and births rise within a row.
   *
   * @param sigma the Gaussian's standard deviation
   * @param birthLo the left edge of the image
   * @param birthHi the right edge
   * @param lifeHi the top edge; the bottom edge is 0
   * @param pixels the pixels on each side
   */
  public double[] image(double sigma, double birthLo, double birthHi, double lifeHi, int pixels) {
    return new PersistenceImage(sigma, birthLo, birthHi, lifeHi, pixels).of(finite);
  }

  /**
   * The exact bottleneck distance in the max norm. Open bars match each other by birth; the
   * distance is infinite if their counts differ.
   */
  public double bottleneckDistance(Barcode other) {
    return wassersteinDistance(other, Double.POSITIVE_INFINITY);
  }

  /**
   * The exact Wasserstein distance of order p &ge; 1 in the max norm, with the p-th root taken.
   * Open bars count as in {@link #bottleneckDistance}, which is the case of infinite p.
   */
  public double wassersteinDistance(Barcode other, double p) {
    return wassersteinDistance(other, p, Budget.unlimited());
  }

  /** The same distance, stopped when the budget is cancelled. */
  @Internal
  public double wassersteinDistance(Barcode other, double p, Budget budget) {
    require(p >= 1, "p must be at least 1", p);
    if (openBirths.length != other.openBirths.length) {
      return Double.POSITIVE_INFINITY;
    }
    // On a line, matching in order is best for every p.
    DoubleStream openMoves =
        IntStream.range(0, openBirths.length)
            .mapToDouble(i -> Math.abs(openBirths[i] - other.openBirths[i]));
    double bottleneck = Bottleneck.between(finite, other.finite, budget);
    double finiteDistance =
        Double.isInfinite(p) || bottleneck == 0
            ? bottleneck
            : new Wasserstein(p, bottleneck, budget).between(finite, other.finite);
    return norm(DoubleStream.concat(openMoves, DoubleStream.of(finiteDistance)).toArray(), p);
  }

  /**
   * The sliced Wasserstein distance between the finite bars: the mean, over evenly spread
   * directions, of the 1-Wasserstein distance between their projections on a line.
   */
  public double slicedWassersteinDistance(Barcode other, int directions) {
    return slicedWassersteinDistance(other, directions, Budget.unlimited());
  }

  /** The same distance, stopped when the budget is cancelled. */
  @Internal
  public double slicedWassersteinDistance(Barcode other, int directions, Budget budget) {
    require(directions >= 1, "directions must be at least 1", directions);
    Checks.requireVectorFits("directions", directions);
    return SlicedWasserstein.between(finite, other.finite, directions, budget);
  }

  // Powers are taken of shares of the longest move, so that none overflows.
  private static double norm(double[] moves, double p) {
    if (p == 1) {
      return Arrays.stream(moves).sum();
    }
    double longest = Arrays.stream(moves).max().orElse(0);
    if (longest == 0 || Double.isInfinite(p)) {
      return longest;
    }
    double sum = Arrays.stream(moves).map(move -> Math.pow(move / longest, p)).sum();
    return longest * Math.pow(sum, 1 / p);
  }

  private DoubleStream each(IntToDoubleFunction value) {
    return IntStream.range(0, finite.size()).mapToDouble(value);
  }

  private static List<Bar> inDimension(List<Bar> bars, int dimension) {
    require(dimension >= 0, "dim must be 0 or more", dimension);
    List<Bar> chosen = bars.stream().filter(bar -> bar.dimension() == dimension).toList();
    chosen.forEach(Barcode::requireInterval);
    return chosen;
  }

  private static void requireInterval(Bar bar) {
    boolean hasLength = bar.isOpen() || Double.isFinite(bar.persistence());
    if (!Double.isFinite(bar.birth()) || !hasLength || bar.death() < bar.birth()) {
      throw new InvalidInputException(
          "[%s, %s) in dimension %s is no bar; give a finite birth, and a death no earlier than it"
              .formatted(bar.birth(), bar.death(), bar.dimension()));
    }
  }
}
