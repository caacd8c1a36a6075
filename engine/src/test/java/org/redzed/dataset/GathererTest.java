package org.redzed.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.redzed.rows.Fragment;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;
import org.redzed.testing.Read;
import org.redzed.testing.TestSettings;
import org.redzed.value.ValueType;

class GathererTest {
  private static final Settings SETTINGS = TestSettings.of("--id id --order t --keep k --window 4");

  @Test
  void theResultDoesNotDependOnHowRowsWereSpread() {
    Random random = new Random(4);
    long[] keys = random.longs(40, 0, 10).toArray();
    double[][] expected =
        IntStream.range(0, keys.length)
            .boxed()
            .sorted(Comparator.comparingLong(row -> keys[row]))
            .map(row -> new double[] {row})
            .toArray(double[][]::new);
    for (int trial = 0; trial < 50; trial++) {
      List<Integer> rows = new ArrayList<>(IntStream.range(0, keys.length).boxed().toList());
      Collections.shuffle(rows, random);
      List<Fragment> fragments = new ArrayList<>();
      List<FragmentWriter> writers =
          List.of(writer("first", fragments), writer("second", fragments));
      for (int row : rows) {
        FragmentWriter writer = writers.get(row / 20);
        writer.select("d");
        writer.labels(new String[] {"d", "row " + row});
        writer.order(ValueType.LONG, keys[row]);
        writer.row(row % 20, new double[] {row}, 1);
        if (random.nextInt(4) == 0) {
          writer.flush();
        }
      }
      writers.forEach(FragmentWriter::flush);
      Collections.shuffle(fragments, random);
      Read read = new Read(SETTINGS, List.of(gather(fragments)));
      for (int window = 0; window < 10; window++) {
        assertThat(read.rows(window))
            .isDeepEqualTo(Arrays.copyOfRange(expected, 4 * window, 4 * window + 4));
        assertThat(read.dataset().header(window).labels())
            .containsExactly("d", "row " + (int) expected[4 * window][0]);
      }
    }
  }

  @Test
  void theEarliestFailureIsReported() {
    List<Fragment> fragments = new ArrayList<>();
    FragmentWriter writer = writer("table", fragments);
    for (int position : new int[] {9, 3, 5}) {
      writer.select("d");
      writer.row(position, new double[] {Double.NaN}, 1);
      writer.flush();
    }
    assertThat(gather(fragments).message()).startsWith("d in table, row 3: value 1 is missing");
  }

  @Test
  void twoWholeDatasetsCannotShareAnId() {
    List<Fragment> fragments = new ArrayList<>();
    FragmentWriter writer = writer("table", fragments);
    for (int position = 0; position < 2; position++) {
      writer.beginWhole("d", position);
      writer.row(0, new double[] {1}, 1);
      writer.endWhole();
    }
    assertThat(gather(fragments).message()).contains("two datasets have this id");
  }

  @Test
  void fragmentsStayBounded() {
    List<Fragment> fragments = new ArrayList<>();
    FragmentWriter writer = writer("table", fragments);
    writer.select("d");
    for (int row = 0; row < 3000; row++) {
      writer.row(row, new double[1000], 1000);
    }
    writer.flush();
    assertThat(fragments).allMatch(fragment -> fragment.bytes() < 5 << 20);
    assertThat(gather(fragments).rowCount()).isEqualTo(3000);
  }

  private static FragmentWriter writer(String source, List<Fragment> sink) {
    return new FragmentWriter(SETTINGS, Kind.POINTS, source, "row", sink::add);
  }

  private static CheckedDataset gather(List<Fragment> fragments) {
    Gatherer gatherer = new Gatherer("d", SETTINGS, Long.MAX_VALUE);
    fragments.forEach(gatherer::add);
    return gatherer.finish();
  }
}
