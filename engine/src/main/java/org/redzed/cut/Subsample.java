package org.redzed.cut;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redzed.content.Triangle;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.settings.Cutting;
import org.redzed.space.DistanceMatrix;
import org.redzed.space.EdgeList;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;

/**
 * Some points of a space.
 *
 * @param space the points on their own
 * @param vertices their numbers in the whole space; ascending, so that simplices keep their
 *     orientation
 * @param coverRadius the farthest that any point lies from them
 */
@Internal
public record Subsample(Space space, int[] vertices, double coverRadius) {
  private static final int BYTES_PER_MAPPED_EDGE = 44;

  /**
   * Draws fewer points than the space has.
   *
   * @param fromZero whether a farthest-point sample starts at point 0, and not at a drawn one
   * @param random {@link Random}, because its sequence is the same on every JDK
   */
  public static Subsample draw(
      Space whole,
      int count,
      Cutting.Sampler sampler,
      boolean fromZero,
      Random random,
      Budget budget) {
    int size = whole.size();
    Cover.Keys keys = keysOf(whole, budget);
    boolean metric = whole instanceof PointCloud;
    Cover cover;
    if (sampler == Cutting.Sampler.FARTHEST) {
      cover = new Cover(size, keys, metric, fromZero ? 0 : random.nextInt(size), budget);
      for (int i = 1; i < count; i++) {
        cover.addCentre(cover.farthest());
      }
    } else {
      int[] drawn = distinct(count, size, random, budget);
      cover = new Cover(size, keys, metric, drawn[0], budget);
      for (int i = 1; i < count; i++) {
        cover.addCentre(drawn[i]);
      }
    }
    double key = cover.radiusKey();
    int[] vertices = cover.finish();
    double radius = whole instanceof PointCloud cloud ? cloud.embedding().length(key) : key;
    return new Subsample(restrict(whole, vertices, budget), vertices, radius);
  }

  // Floyd's algorithm: every subset is equally likely.
  private static int[] distinct(int count, int size, Random random, Budget budget) {
    int[] drawn = budget.ints(count);
    IntOpenHashSet taken = new IntOpenHashSet(count);
    for (int i = 0; i < count; i++) {
      int highest = size - count + i;
      int candidate = random.nextInt(highest + 1);
      drawn[i] = taken.contains(candidate) ? highest : candidate;
      taken.add(drawn[i]);
    }
    return drawn;
  }

  private static Cover.Keys keysOf(Space space, Budget budget) {
    if (space instanceof PointCloud cloud) {
      return cloud.embedding()::key;
    } else if (space instanceof DistanceMatrix matrix) {
      return matrix::distance;
    }
    EdgeList edges = (EdgeList) space;
    budget.reserve((long) BYTES_PER_MAPPED_EDGE * edges.edgeCount());
    Long2DoubleOpenHashMap lengths = new Long2DoubleOpenHashMap(edges.edgeCount());
    lengths.defaultReturnValue(Double.POSITIVE_INFINITY);
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      lengths.put(pair(edges.from(edge), edges.to(edge)), edges.length(edge));
    }
    return (first, second) -> lengths.get(pair(first, second));
  }

  private static long pair(int first, int second) {
    return (long) Math.min(first, second) << 32 | Math.max(first, second);
  }

  private static Space restrict(Space space, int[] vertices, Budget budget) {
    if (space instanceof PointCloud cloud) {
      int dimension = cloud.dimension();
      double[] coordinates = budget.doubles((long) vertices.length * dimension);
      Arrays.setAll(coordinates, i -> cloud.coordinate(vertices[i / dimension], i % dimension));
      return PointCloud.of(coordinates, dimension, cloud.embedding().metric());
    } else if (space instanceof DistanceMatrix matrix) {
      double[] triangle = budget.doubles(Triangle.rowStart(vertices.length));
      for (int row = 1, index = 0; row < vertices.length; row++) {
        for (int column = 0; column < row; column++) {
          triangle[index++] = matrix.distance(vertices[row], vertices[column]);
        }
      }
      return DistanceMatrix.ofLowerTriangle(triangle, select(matrix.births(), vertices));
    }
    EdgeList edges = (EdgeList) space;
    IntUnaryOperator rank = vertex -> Arrays.binarySearch(vertices, vertex);
    int[] kept =
        IntStream.range(0, edges.edgeCount())
            .filter(
                edge ->
                    rank.applyAsInt(edges.from(edge)) >= 0 && rank.applyAsInt(edges.to(edge)) >= 0)
            .toArray();
    return EdgeList.of(
        vertices.length,
        Arrays.stream(kept).map(edges::from).map(rank).toArray(),
        Arrays.stream(kept).map(edges::to).map(rank).toArray(),
        Arrays.stream(kept).mapToDouble(edges::length).toArray(),
        select(edges.births(), vertices));
  }

  private static double @Nullable [] select(double @Nullable [] births, int[] vertices) {
    return births == null ? null : Arrays.stream(vertices).mapToDouble(v -> births[v]).toArray();
  }
}
