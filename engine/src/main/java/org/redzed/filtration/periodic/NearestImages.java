package org.redzed.filtration.periodic;

import java.util.Arrays;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.core.Options;
import org.redzed.space.DistanceMatrix;
import org.redzed.space.EdgeList;
import org.redzed.space.Metric;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;

/**
 * The distances from each point to the nearest image of each other one. Under a threshold that is
 * short beside the cell, only the pairs in neighbouring bins are looked at.
 */
@Internal
public final class NearestImages {
  private static final int BINNED_AXES = 3;
  // With fewer bins along an axis, each is the neighbour of all others.
  private static final int FEWEST_BINS = 4;
  // Bins are a little wider than the threshold, so that rounding loses no pair.
  private static final double SLACK = 1 + 1e-6;

  private final PointCloud cloud;
  private final Lattice lattice;
  private final double threshold;
  private final Budget budget;
  private final double[] difference;
  private final int[] bins = {1, 1, 1};
  private int[] from = {};
  private int[] to = {};
  private double[] lengths = {};
  private int count;

  private NearestImages(PointCloud cloud, Lattice lattice, double threshold, Budget budget) {
    this.cloud = cloud;
    this.lattice = lattice;
    this.threshold = threshold;
    this.budget = budget;
    difference = new double[cloud.dimension()];
    int axes = Math.min(BINNED_AXES, lattice.rank());
    double most = Math.pow(2.0 * cloud.size(), 1.0 / axes);
    for (int axis = 0; axis < axes; axis++) {
      int fitting = (int) Math.min(most, lattice.thickness(axis) / (SLACK * threshold));
      bins[axis] = fitting < FEWEST_BINS ? 1 : fitting;
    }
  }

  /** A space on the same vertices, with at least the lengths that the options can ask for. */
  public static Space of(PointCloud cloud, Lattice lattice, Options options, Budget budget) {
    if (cloud.embedding().metric() != Metric.EUCLIDEAN) {
      throw new InvalidInputException("a periodic cell is Euclidean; leave out the Metric");
    }
    if (cloud.size() < 2) {
      return cloud;
    }
    // The distance to measure reads neighbours beyond the threshold.
    double reach = options.dtmNeighbours() > 0 ? Double.POSITIVE_INFINITY : options.threshold();
    NearestImages images = new NearestImages(cloud, lattice, Math.max(0, reach), budget);
    boolean binned = images.bins[0] * images.bins[1] * images.bins[2] > 1;
    boolean tooMany = cloud.size() > DistanceMatrix.MAX_SIZE && Double.isFinite(reach);
    return binned || tooMany ? images.edges() : images.matrix();
  }

  private DistanceMatrix matrix() {
    double[] triangle = budget.doubles((long) cloud.size() * (cloud.size() - 1) / 2);
    int next = 0;
    for (int first = 1; first < cloud.size(); first++) {
      for (int second = 0; second < first; second++) {
        triangle[next++] = distance(first, second);
      }
      budget.work(8L * first);
    }
    return DistanceMatrix.ofLowerTriangle(triangle);
  }

  private EdgeList edges() {
    int[] latestInBin = budget.ints((long) bins[0] * bins[1] * bins[2]);
    int[] earlierInBin = budget.ints(cloud.size());
    Arrays.fill(latestInBin, -1);
    int[] place = new int[BINNED_AXES];
    for (int point = 0; point < cloud.size(); point++) {
      locate(point, place);
      for (int around = 0; around < 27; around++) {
        int bin = binAt(place, around);
        for (int other = bin < 0 ? -1 : latestInBin[bin]; other >= 0; other = earlierInBin[other]) {
          double length = distance(point, other);
          if (length <= threshold) {
            add(point, other, length);
          }
          budget.work(8);
        }
      }
      int own = binAt(place, 0);
      earlierInBin[point] = latestInBin[own];
      latestInBin[own] = point;
    }
    budget.free(latestInBin);
    budget.free(earlierInBin);
    addOneLongerEdge();
    return trimmedList();
  }

  /** It shows the engine that the threshold cuts the filtration short. */
  private void addOneLongerEdge() {
    for (int first = 1; first < cloud.size(); first++) {
      for (int second = 0; second < first; second++) {
        double length = distance(first, second);
        if (length > threshold) {
          add(first, second, length);
          return;
        }
      }
      budget.work(8L * first);
    }
  }

  private EdgeList trimmedList() {
    // The copies, and the pairs that the list sorts to check itself.
    budget.reserve(24L * count);
    EdgeList list =
        EdgeList.of(
            cloud.size(),
            Arrays.copyOf(from, count),
            Arrays.copyOf(to, count),
            Arrays.copyOf(lengths, count));
    budget.release(8L * count);
    budget.free(from);
    budget.free(to);
    budget.free(lengths);
    return list;
  }

  private void locate(int point, int[] place) {
    Arrays.setAll(difference, axis -> cloud.coordinate(point, axis));
    lattice.wrap(difference);
    for (int axis = 0; axis < BINNED_AXES; axis++) {
      double fraction = bins[axis] == 1 ? 0 : lattice.fraction(axis, difference);
      place[axis] = Math.floorMod((int) Math.floor(fraction * bins[axis]), bins[axis]);
    }
  }

  /** A neighbouring bin, by a ternary digit for each axis: 0 stays. Returns -1 for a repeat. */
  private int binAt(int[] place, int around) {
    int bin = 0;
    int digits = around;
    for (int axis = 0; axis < BINNED_AXES; axis++) {
      int step = (digits + 1) % 3 - 1;
      if (step != 0 && bins[axis] == 1) {
        return -1;
      }
      bin = bin * bins[axis] + Math.floorMod(place[axis] + step, bins[axis]);
      digits /= 3;
    }
    return bin;
  }

  private double distance(int first, int second) {
    for (int axis = 0; axis < difference.length; axis++) {
      difference[axis] = cloud.coordinate(first, axis) - cloud.coordinate(second, axis);
    }
    return lattice.shortest(difference);
  }

  private void add(int first, int second, double length) {
    from = budget.grow(from, count + 1L);
    to = budget.grow(to, count + 1L);
    lengths = budget.grow(lengths, count + 1L);
    from[count] = first;
    to[count] = second;
    lengths[count++] = length;
  }
}
