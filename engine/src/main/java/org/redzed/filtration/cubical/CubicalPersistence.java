package org.redzed.filtration.cubical;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Enumeration;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Diagram;
import org.redzed.diagram.Statistics;
import org.redzed.image.Image;

/**
 * The diagram of an image's level sets. Cells are paired within each pixel's star, and only the
 * critical ones are sorted. Union-find pairs the lowest and the highest dimension, which leaves the
 * loops of a volume for a reduction.
 */
@Internal
public final class CubicalPersistence {
  private final Image image;
  private final Options options;
  private final Workspace workspace;
  private final Torus torus;

  private CubicalPersistence(Image image, Options options, Workspace workspace) {
    this.image = image;
    this.options = options;
    this.workspace = workspace;
    torus = new Torus(image, !image.hasVertexPixels());
  }

  public static Diagram compute(Image image, Options options, Workspace workspace) {
    if (options.dtmNeighbours() > 0) {
      throw new InvalidInputException(
          "an image has no distances to weight; leave out Options.dtmNeighbours");
    }
    if (options.cocycles()) {
      throw new InvalidInputException(
          "the bars of an image carry cycles, but no cocycles; leave out Options.cocycles");
    }
    workspace.budget().poll();
    List<Bar> bars = new CubicalPersistence(image, options, workspace).bars();
    long peakBytes = workspace.budget().peakBytes();
    return new Diagram(bars, new Statistics(Enumeration.LINK, 0, 0, 0, 0, peakBytes));
  }

  private List<Bar> bars() {
    double[] values =
        image.distanceLevel().isPresent() ? SignedDistance.of(image, workspace) : image.values();
    boolean cutShort = isCutShort(values);
    if (options.cycles() && options.maxDimension() > 0) {
      requireDistinctCorners();
      return CycleTracer.bars(torus, levels(values), options, cutShort, workspace);
    }
    BarCollector bars = new BarCollector(torus.axes, options, workspace);
    GridPairs pairs = new GridPairs(torus, bars);
    int pixels = image.values().length;
    if (torus.axes == 1 && !torus.wraps(0)) {
      LinePersistence.compute(values, pixels, sign(), options.threshold(), bars, workspace);
    } else if (torus.axes < Directions.AXES) {
      pairInPlane(levels(values), pairs);
    } else {
      pairInVolume(values, pairs);
    }
    return bars.finish(cutShort);
  }

  // The edges that do not join two minima are those that join two maxima, or go round the torus.
  private void pairInPlane(double[] levels, GridPairs pairs) {
    Gradient gradient = new Gradient(torus, levels, workspace);
    Saddles edges = Saddles.find(gradient, gradient.table.down, levels, workspace);
    if (pairs.wants(0)) {
      Basins.join(gradient, true, levels, edges, pairs, workspace);
    }
    if (torus.axes == 2 && pairs.wants(1)) {
      Basins.join(gradient, false, levels, edges, pairs, workspace);
    }
    pairs.unpaired(1, edges);
    edges.free(workspace);
    gradient.free(workspace);
    workspace.free(levels);
  }

  // Each step is a method of its own, so that its large arrays can be collected when it returns.
  private void pairInVolume(double[] values, GridPairs pairs) {
    VolumeLoops loops = traceLoops(values, pairs);
    if (loops != null) {
      loops.pair(pairs);
    }
  }

  private @Nullable VolumeLoops traceLoops(double[] values, GridPairs pairs) {
    Leftovers left = joinBasins(values, pairs);
    if (left == null) {
      return null;
    }
    VolumeLoops loops =
        new VolumeLoops(left.gradient, left.edges, left.squares, options.modulus(), workspace);
    left.gradient.free(workspace);
    return loops;
  }

  private @Nullable Leftovers joinBasins(double[] values, GridPairs pairs) {
    double[] levels = levels(values);
    Gradient gradient = new Gradient(torus, levels, workspace);
    if (!pairs.wants(1)) {
      join(gradient, !torus.dual, levels, pairs);
      return null;
    }
    Saddles edges = join(gradient, true, levels, pairs).remainder(workspace);
    Saddles squares = join(gradient, false, levels, pairs).remainder(workspace);
    workspace.free(levels);
    return new Leftovers(gradient, edges, squares);
  }

  private Saddles join(Gradient gradient, boolean minima, double[] levels, GridPairs pairs) {
    StarTable.Slope slope = minima ? gradient.table.down : gradient.table.up;
    Saddles saddles = Saddles.find(gradient, slope, levels, workspace);
    Basins.join(gradient, minima, levels, saddles, pairs, workspace);
    return saddles;
  }

  private double[] levels(double[] values) {
    return torus.levels(values, options.threshold(), workspace);
  }

  private double sign() {
    return image.isSuperlevel() ? -1 : 1;
  }

  private boolean isCutShort(double[] values) {
    if (options.threshold() == Double.POSITIVE_INFINITY) {
      return false;
    }
    for (int i = 0; i < image.values().length; i++) {
      double value = Torus.entry(values[i], sign(), Double.POSITIVE_INFINITY);
      if (value > options.threshold() && value != Torus.ABSENT) {
        return true;
      }
    }
    return false;
  }

  private void requireDistinctCorners() {
    for (int axis = 0; axis < torus.axes; axis++) {
      if (torus.wraps(axis) && torus.periods[axis] < 3) {
        throw new InvalidInputException(
            "corners cannot name the cells along a periodic axis of fewer than 3 pixels;"
                + " leave out Options.cycles");
      }
    }
  }

  private record Leftovers(Gradient gradient, Saddles edges, Saddles squares) {}
}
