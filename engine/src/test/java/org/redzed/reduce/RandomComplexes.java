package org.redzed.reduce;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.redzed.testing.Textbook.Simplex;

/** Random filtered complexes that are no flag complexes. */
final class RandomComplexes {
  private RandomComplexes() {}

  /** Random simplices with all their faces, shuffled, with many equal values. */
  static List<Simplex> simplices(Random random) {
    int vertices = 4 + random.nextInt(7);
    Map<Integer, Double> values = new LinkedHashMap<>();
    for (int top = 0; top < 5 * vertices; top++) {
      int set = random.ints(1 + random.nextInt(5), 0, vertices).reduce(0, (a, v) -> a | 1 << v);
      double value = random.nextInt(12) - 3;
      for (int face = set; face > 0; face = face - 1 & set) {
        values.merge(face, value - (Integer.bitCount(set) - Integer.bitCount(face)), Math::min);
      }
    }
    List<Simplex> simplices = new ArrayList<>();
    values.forEach(
        (set, value) ->
            simplices.add(
                new Simplex(
                    IntStream.range(0, vertices).filter(v -> (set >> v & 1) == 1).boxed().toList(),
                    value)));
    Collections.shuffle(simplices, random);
    return simplices;
  }

  static SimplicialComplex of(List<Simplex> simplices) {
    return SimplicialComplex.of(
        simplices.stream()
            .map(simplex -> simplex.vertices().stream().mapToInt(v -> v).toArray())
            .toArray(int[][]::new),
        simplices.stream().mapToDouble(Simplex::value).toArray());
  }
}
