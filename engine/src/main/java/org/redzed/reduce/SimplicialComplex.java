package org.redzed.reduce;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenCustomHashMap;
import java.util.Arrays;
import java.util.List;
import org.redzed.core.InvalidInputException;

/** Simplices with values, ordered by value, then dimension, then vertices. */
public final class SimplicialComplex implements FilteredComplex {
  private final int[][] simplices;
  private final double[] values;
  private final int[][] faces;

  private SimplicialComplex(int[][] simplices, double[] values) {
    this.simplices = simplices;
    this.values = values;
    this.faces = new int[simplices.length][];
    var cells = new Object2IntOpenCustomHashMap<int[]>(simplices.length, IntArrays.HASH_STRATEGY);
    cells.defaultReturnValue(-1);
    for (int cell = 0; cell < simplices.length; cell++) {
      if (cells.put(simplices[cell], cell) >= 0) {
        throw refusal(simplices[cell], "is listed twice; list it once");
      }
    }
    for (int cell = 0; cell < simplices.length; cell++) {
      faces[cell] = findFaces(cell, cells);
    }
  }

  /**
   * Simplices, and the vertices in each, may come in any order.
   *
   * @throws InvalidInputException if a face is missing or has a higher value than its coface
   */
  public static SimplicialComplex of(int[][] simplices, double[] values) {
    if (simplices.length != values.length) {
      throw new InvalidInputException("a complex needs one value for each simplex");
    }
    int[][] sorted = new int[simplices.length][];
    Arrays.setAll(sorted, i -> ascending(simplices[i], values[i]));
    int[] order = new int[sorted.length];
    Arrays.setAll(order, i -> i);
    IntArrays.quickSort(
        order,
        (a, b) -> {
          if (values[a] != values[b]) {
            return Double.compare(values[a], values[b]);
          }
          int byDimension = sorted[a].length - sorted[b].length;
          return byDimension != 0 ? byDimension : Arrays.compare(sorted[a], sorted[b]);
        });
    return new SimplicialComplex(
        Arrays.stream(order).mapToObj(i -> sorted[i]).toArray(int[][]::new),
        Arrays.stream(order).mapToDouble(i -> values[i]).toArray());
  }

  @Override
  public int size() {
    return simplices.length;
  }

  @Override
  public int dimension(int cell) {
    return simplices[cell].length - 1;
  }

  @Override
  public double value(int cell) {
    return values[cell];
  }

  @Override
  public int[] faces(int cell) {
    return faces[cell].clone();
  }

  @Override
  public int[] coefficients(int cell) {
    int[] signs = new int[faces[cell].length];
    Arrays.setAll(signs, i -> i % 2 == 0 ? 1 : -1);
    return signs;
  }

  @Override
  public List<Integer> vertices(int cell) {
    return new IntImmutableList(simplices[cell]);
  }

  private int[] findFaces(int cell, Object2IntOpenCustomHashMap<int[]> cells) {
    int[] simplex = simplices[cell];
    int[] found = new int[simplex.length == 1 ? 0 : simplex.length];
    int[] face = Arrays.copyOfRange(simplex, 1, simplex.length);
    for (int dropped = 0; dropped < found.length; dropped++) {
      if (dropped > 0) {
        face[dropped - 1] = simplex[dropped - 1];
      }
      found[dropped] = cells.getInt(face);
      if (found[dropped] < 0) {
        throw refusal(simplex, "has a missing face, " + Arrays.toString(face) + "; add that face");
      }
      if (found[dropped] > cell) {
        throw refusal(
            simplex,
            "enters at %s, before its face %s at %s; give no face a later value than its coface"
                .formatted(values[cell], Arrays.toString(face), values[found[dropped]]));
      }
    }
    return found;
  }

  private static int[] ascending(int[] simplex, double value) {
    int[] sorted = simplex.clone();
    Arrays.sort(sorted);
    if (sorted.length == 0 || sorted[0] < 0) {
      throw refusal(simplex, "needs at least one vertex, numbered from 0");
    }
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        throw refusal(simplex, "repeats a vertex; list each once");
      }
    }
    if (!(value > Double.NEGATIVE_INFINITY)) {
      throw refusal(simplex, "has the value " + value + "; give a number");
    }
    return sorted;
  }

  private static InvalidInputException refusal(int[] simplex, String fault) {
    return new InvalidInputException("simplex " + Arrays.toString(simplex) + " " + fault);
  }
}
