package org.redzed.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redzed.io.table.Tables.assertCertain;
import static org.redzed.io.table.Tables.read;
import static org.redzed.io.table.Tables.warning;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.redzed.testing.Read;

class SeriesInRowsTest {
  private static final String IN_ROWS = "--series-in-rows --embed-dim 1";

  @Test
  void eachRowIsADatasetWithItsLabel() {
    Read read = read("2\t.5\t.25\tNaN / 1\t3\t1\t2 / 1\t7\t6\t5\t4 / 2\t9", IN_ROWS + " --keep 1");
    assertThat(read.ids()).containsExactly("a.csv#0", "a.csv#1", "a.csv#2", "a.csv#3");
    assertCertain(read.part(0), new double[][] {{0.5}, {0.25}});
    assertCertain(read.part(2), new double[][] {{7}, {6}, {5}, {4}});
    assertCertain(read.part(3), new double[][] {{9}});
    assertThat(read.part(0).dataset().header(0).labels()).containsExactly("2");
    assertThat(read.part(2).dataset().header(0).labels()).containsExactly("1");
  }

  @Test
  void aWideTableNamesItsSeries() {
    Read read = read("country,2019,2020 / LABELLED / Source: us", IN_ROWS + " --id country");
    assertThat(read.ids()).containsExactly("p", "q", "r", "s", "t");
    assertCertain(read.part(1), new double[][] {{4.25}, {0.5}});
    assertThat(read("k,a,b / p,1,2 / p,3,4", IN_ROWS + " --id k").refusal())
        .contains("two datasets");
  }

  @Test
  void aBadRowFailsAlone() {
    Read read = read("1,2,5 / 4,,6 / 7,x,1 / 3,1,2", IN_ROWS);
    assertThat(read.part(1).refusal()).contains("a.csv#1", "line 2", "sample 2");
    assertThat(read.part(2).refusal()).contains("line 3", "'x'");
    assertCertain(read.part(3), new double[][] {{3}, {1}, {2}});
  }

  @Test
  void anArchiveFileReadInAnotherWayDrawsAWarning() {
    Random random = new Random(1);
    String table =
        IntStream.range(0, 36)
            .mapToObj(
                row ->
                    random
                        .doubles(24)
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining("\t", row % 3 + "\t", "")))
            .collect(Collectors.joining(" / "));
    assertThat(warning(read(table, ""))).contains("--series-in-rows --keep 1");
    assertThat(warning(read(table, "--kind series"))).contains("--series-in-rows --keep 1");
    assertThat(warning(read(table, IN_ROWS).part(7))).contains("--keep 1");
    assertThat(read(table, IN_ROWS + " --keep 1").datasets())
        .hasSize(36)
        .allMatch(series -> series.rowCount() == 24 && series.warnings().isEmpty());
  }
}
