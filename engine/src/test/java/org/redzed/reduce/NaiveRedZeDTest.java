package org.redzed.reduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.redzed.RedZeD;
import org.redzed.core.Options;
import org.redzed.diagram.Bar;

class NaiveRedZeDTest {
  private final Random random = new Random(1);

  @Test
  void reducedBoundariesAreTheColumnsOfTheMatrixReading() {
    for (int round = 0; round < 100; round++) {
      FilteredComplex complex = RandomComplexes.of(RandomComplexes.simplices(random));
      assertThat(NaiveRedZeD.reducedBoundaries(complex)).isEqualTo(matrixColumns(complex));
    }
  }

  @Test
  void theTunedReductionFindsTheSamePairs() {
    for (int round = 0; round < 100; round++) {
      FilteredComplex complex = Numbered.of(RandomComplexes.of(RandomComplexes.simplices(random)));
      List<BitSet> boundaries = NaiveRedZeD.reducedBoundaries(complex);
      List<Bar> pairs =
          IntStream.range(0, complex.size())
              .filter(cell -> !boundaries.get(cell).isEmpty())
              .mapToObj(
                  cell ->
                      new Bar(complex.dimension(cell) - 1, boundaries.get(cell).length() - 1, cell))
              .toList();
      assertThat(new RedZeD().compute(complex, Options.builder().maxDimension(4).build()).bars())
          .filteredOn(bar -> !bar.isOpen())
          .containsExactlyInAnyOrderElementsOf(pairs);
    }
  }

  // Each column as it stands after its own step.
  private static List<BitSet> matrixColumns(FilteredComplex complex) {
    List<BitSet> snapshots = new ArrayList<>();
    Map<Integer, BitSet> columnsByPivot = new HashMap<>();
    BitSet deathRows = new BitSet();
    for (int cell = 0; cell < complex.size(); cell++) {
      BitSet column = new BitSet();
      IntStream.of(complex.faces(cell)).forEach(column::set);
      column.andNot(deathRows); // Compression.
      for (int row = column.length() - 1; row >= 0; row = column.previousSetBit(row - 1)) {
        column.xor(columnsByPivot.getOrDefault(row, new BitSet())); // Exhaustive reduction.
      }
      snapshots.add((BitSet) column.clone());
      if (!column.isEmpty()) {
        int pivot = column.length() - 1;
        for (BitSet earlier : columnsByPivot.values()) {
          if (earlier.get(pivot)) {
            earlier.xor(column); // Retrospective reduction.
          }
        }
        columnsByPivot.put(pivot, column);
        deathRows.set(cell);
      }
    }
    return snapshots;
  }
}
