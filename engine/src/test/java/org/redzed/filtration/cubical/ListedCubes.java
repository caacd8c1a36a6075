package org.redzed.filtration.cubical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.redzed.image.Image;
import org.redzed.reduce.FilteredComplex;

/**
 * An image's complex, cell by cell from the definition. A cell has doubled coordinates, which are
 * odd along the axes in which it extends.
 */
final class ListedCubes implements FilteredComplex {
  private final Image image;
  private final int[] shape;
  private final int[] extents;
  private final List<List<Integer>> cells = new ArrayList<>();
  private final Map<List<Integer>, Double> values = new HashMap<>();
  private final Map<List<Integer>, Integer> numbers = new HashMap<>();

  ListedCubes(Image image) {
    this.image = image;
    shape = image.shape();
    int ends = image.hasVertexPixels() ? -1 : 1;
    extents =
        IntStream.range(0, shape.length)
            .map(axis -> 2 * shape[axis] + (image.isPeriodic(axis) ? 0 : ends))
            .toArray();
    list(List.of());
    cells.sort(
        Comparator.<List<Integer>>comparingDouble(values::get)
            .thenComparingInt(cell -> oddAxes(cell).length));
    cells.forEach(cell -> numbers.put(cell, numbers.size()));
  }

  /** The value at which a pixel enters. */
  static double entry(Image image, int pixel) {
    double value = image.values()[pixel];
    return Double.isFinite(value)
        ? (image.isSuperlevel() ? -value : value) + 0.0
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public int size() {
    return cells.size();
  }

  @Override
  public int dimension(int cell) {
    return oddAxes(cells.get(cell)).length;
  }

  @Override
  public double value(int cell) {
    return values.get(cells.get(cell));
  }

  @Override
  public int[] faces(int cell) {
    List<Integer> at = cells.get(cell);
    return IntStream.of(oddAxes(at))
        .flatMap(axis -> IntStream.of(1, -1).map(step -> numbers.get(moved(at, axis, step))))
        .toArray();
  }

  @Override
  public int[] coefficients(int cell) {
    return IntStream.range(0, 2 * dimension(cell))
        .map(i -> (i / 2 + i) % 2 == 0 ? 1 : -1)
        .toArray();
  }

  /** The corners, as the cycles of an image name them. */
  @Override
  public List<Integer> vertices(int cell) {
    List<Integer> corners = List.of(0);
    for (int axis = 0; axis < shape.length; axis++) {
      int at = cells.get(cell).get(axis);
      int side = shape[axis] + (image.hasVertexPixels() ? 0 : 1);
      List<Integer> along =
          at % 2 == 0 ? List.of(at / 2) : List.of(at / 2, (at + 1) % extents[axis] / 2);
      corners = corners.stream().flatMap(c -> along.stream().map(x -> c * side + x)).toList();
    }
    return corners;
  }

  private void list(List<Integer> start) {
    if (start.size() == shape.length) {
      cells.add(start);
      values.put(start, valueOf(start, 0, 0));
      return;
    }
    for (int at = 0; at < extents[start.size()]; at++) {
      List<Integer> longer = new ArrayList<>(start);
      longer.add(at);
      list(longer);
    }
  }

  // The highest of a cell's vertices, or the lowest of the top cells around it.
  private double valueOf(List<Integer> cell, int axis, int pixel) {
    if (axis == shape.length) {
      return entry(image, pixel);
    }
    boolean vertices = image.hasVertexPixels();
    int at = cell.get(axis);
    var found =
        (at % 2 == (vertices ? 0 : 1) ? IntStream.of(at) : IntStream.of(at - 1, at + 1))
            .map(x -> image.isPeriodic(axis) ? Math.floorMod(x, extents[axis]) : x)
            .filter(x -> x >= 0 && x < extents[axis])
            .mapToDouble(x -> valueOf(cell, axis + 1, pixel * shape[axis] + x / 2));
    return (vertices ? found.max() : found.min()).orElseThrow();
  }

  private List<Integer> moved(List<Integer> cell, int axis, int step) {
    List<Integer> next = new ArrayList<>(cell);
    next.set(axis, (cell.get(axis) + step) % extents[axis]);
    return next;
  }

  private static int[] oddAxes(List<Integer> cell) {
    return IntStream.range(0, cell.size()).filter(axis -> cell.get(axis) % 2 == 1).toArray();
  }
}
