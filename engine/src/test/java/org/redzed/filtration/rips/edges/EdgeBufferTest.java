package org.redzed.filtration.rips.edges;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.redzed.core.Workspace;

class EdgeBufferTest {
  private record Keyed(double key, long edge) {}

  @Test
  void sortsKeysOfAnySpreadAndBreaksTiesByEnds() {
    Random random = new Random(1);
    List<DoubleSupplier> spreads =
        List.of(
            random::nextDouble,
            () -> random.nextInt(3),
            () -> 7,
            () -> random.nextInt(500) == 0 ? 1e300 : random.nextDouble(),
            () -> Math.scalb(1.0, random.nextInt(2000) - 1000),
            () -> (2 * random.nextDouble() - 1) * Double.MAX_VALUE,
            () -> random.nextInt(100) * Double.MIN_VALUE,
            () -> 1 + random.nextInt(100) * Math.ulp(1.0));
    for (DoubleSupplier spread : spreads) {
      for (int size : new int[] {0, 1, 48, 49, 700, 20_000}) {
        EdgeBuffer buffer = new EdgeBuffer(new Workspace());
        List<Keyed> expected = new ArrayList<>();
        for (int i = 0; i < size; i++) {
          expected.add(new Keyed(spread.getAsDouble(), Edges.of(random.nextInt(1 << 30), i)));
          buffer.add(expected.get(i).edge(), expected.get(i).key());
        }
        expected.sort(Comparator.comparingDouble(Keyed::key).thenComparingLong(Keyed::edge));
        buffer.sort();
        assertThat(
                IntStream.range(0, size)
                    .mapToObj(i -> new Keyed(buffer.sortedKey(i), buffer.sortedEdge(i)))
                    .toList())
            .isEqualTo(expected);
      }
    }
  }
}
