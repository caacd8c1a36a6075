package org.redzed.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.redzed.diagram.Bar;

/** The standard left-to-right reduction of a boundary matrix. It shares no code with the engine. */
public final class Textbook {
  public static final Comparator<Bar> BAR_ORDER =
      Comparator.comparingInt(Bar::dimension)
          .thenComparingDouble(Bar::birth)
          .thenComparingDouble(Bar::death);

  /** A simplex with ascending vertices. */
  public record Simplex(List<Integer> vertices, double value) {
    public int dimension() {
      return vertices.size() - 1;
    }
  }

  private final List<Simplex> simplices;
  private final int modulus;
  private final Map<List<Integer>, Integer> indices = new HashMap<>();
  // By pivot: the reduced column, scaled to end in 1, and the simplex whose column it is.
  private final Map<Integer, TreeMap<Integer, Long>> columns = new HashMap<>();
  private final Map<Integer, Integer> killers = new HashMap<>();
  private final List<Map<Integer, Long>> boundaries = new ArrayList<>();
  private final List<Integer> births = new ArrayList<>();

  public Textbook(List<Simplex> complex, int modulus) {
    this.modulus = modulus;
    simplices = new ArrayList<>(complex);
    simplices.sort(Comparator.comparingDouble(Simplex::value).thenComparingInt(Simplex::dimension));
    for (Simplex simplex : simplices) {
      int index = indices.size();
      indices.put(simplex.vertices(), index);
      TreeMap<Integer, Long> column = boundary(Map.of(index, 1L));
      boundaries.add(Map.copyOf(column));
      reduce(column);
      if (column.isEmpty()) {
        births.add(index);
      } else {
        long inverse =
            BigInteger.valueOf(column.lastEntry().getValue())
                .modInverse(BigInteger.valueOf(modulus))
                .longValue();
        column.replaceAll((row, entry) -> entry * inverse % modulus);
        columns.put(column.lastKey(), column);
        killers.put(column.lastKey(), index);
      }
    }
  }

  /** The cliques of a matrix, whose diagonal holds the births, up to a dimension and a value. */
  public static List<Simplex> rips(double[][] matrix, int dimension, double threshold) {
    List<Simplex> found = new ArrayList<>();
    double last = Math.min(threshold, Double.MAX_VALUE);
    int[] present = IntStream.range(0, matrix.length).filter(v -> matrix[v][v] <= last).toArray();
    extend(new Simplex(List.of(), -Double.MAX_VALUE), present, matrix, dimension, last, found);
    return found;
  }

  /** Bars with nothing but their dimension and ends. */
  public static List<Bar> plain(List<Bar> bars) {
    return bars.stream().map(bar -> new Bar(bar.dimension(), bar.birth(), bar.death())).toList();
  }

  public List<Bar> bars(int maxDimension) {
    return births.stream()
        .filter(birth -> simplices.get(birth).dimension() <= maxDimension)
        .map(
            birth ->
                new Bar(simplices.get(birth).dimension(), value(birth), value(killers.get(birth))))
        .filter(bar -> bar.persistence() > 0)
        .sorted(BAR_ORDER)
        .toList();
  }

  public List<Simplex> simplices() {
    return simplices;
  }

  public int indexOf(List<Integer> vertices) {
    return indices.get(vertices);
  }

  /** The value of a simplex by its index; infinite for null. */
  public double value(Integer index) {
    return index == null ? Double.POSITIVE_INFINITY : simplices.get(index).value();
  }

  public Map<Integer, Long> boundaryOf(int index) {
    return boundaries.get(index);
  }

  public TreeMap<Integer, Long> boundary(Map<Integer, Long> chain) {
    TreeMap<Integer, Long> sum = new TreeMap<>();
    chain.forEach(
        (index, coefficient) -> {
          List<Integer> vertices = simplices.get(index).vertices();
          for (int i = 0; i < vertices.size() && vertices.size() > 1; i++) {
            List<Integer> face = new ArrayList<>(vertices);
            face.remove(i);
            add(sum, indices.get(face), i % 2 == 0 ? coefficient : -coefficient);
          }
        });
    return sum;
  }

  /** The least value at which a cycle is a boundary; infinite if it never is. */
  public double becomesBoundaryAt(Map<Integer, Long> cycle) {
    TreeMap<Integer, Long> rest = new TreeMap<>(cycle);
    double needed = reduce(rest);
    return rest.isEmpty() ? needed : Double.POSITIVE_INFINITY;
  }

  private double reduce(TreeMap<Integer, Long> column) {
    double latest = Double.NEGATIVE_INFINITY;
    while (!column.isEmpty() && columns.containsKey(column.lastKey())) {
      TreeMap<Integer, Long> other = columns.get(column.lastKey());
      latest = Math.max(latest, value(killers.get(column.lastKey())));
      long factor = -column.lastEntry().getValue();
      other.forEach((row, entry) -> add(column, row, entry * factor));
    }
    return latest;
  }

  private void add(Map<Integer, Long> chain, int index, long amount) {
    long sum = Math.floorMod(chain.getOrDefault(index, 0L) + amount, modulus);
    chain.compute(index, (key, old) -> sum == 0 ? null : sum);
  }

  private static void extend(
      Simplex base,
      int[] common,
      double[][] matrix,
      int dimension,
      double last,
      List<Simplex> found) {
    for (int vertex : common) {
      List<Integer> vertices = new ArrayList<>(base.vertices());
      vertices.add(vertex);
      double value = base.value();
      for (int other : vertices) {
        value = Math.max(value, matrix[other][vertex]);
      }
      Simplex simplex = new Simplex(vertices, value);
      found.add(simplex);
      if (simplex.dimension() < dimension) {
        int[] later =
            IntStream.of(common).filter(v -> v > vertex && matrix[vertex][v] <= last).toArray();
        extend(simplex, later, matrix, dimension, last, found);
      }
    }
  }
}
