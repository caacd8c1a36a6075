package org.redzed.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.dataset.CheckedDataset;
import org.redzed.dataset.DiagramHeader;
import org.redzed.rows.Status;
import org.redzed.testing.Read;
import org.redzed.testing.TestSettings;

class TimeWindowsTest {
  private static final Instant DAY = Instant.parse("2024-03-01T00:00:00Z");
  private static final String HOURLY = "--kind series --embed-dim 1 --order t --window 1h";

  @Test
  void aWindowIsKnownByItsTimeAlone() {
    List<DiagramHeader> both = headers(minutes(0, 240), HOURLY + " --stride 30m");
    assertThat(both).hasSize(7);
    assertThat(both.get(1).windowIndex()).isEqualTo(DAY.getEpochSecond() / 1800 + 1);
    assertThat(both.get(1).windowStart()).isEqualTo(DAY.plusSeconds(1800));
    assertThat(both.get(1).windowEnd()).isEqualTo(DAY.plusSeconds(5400));
    assertThat(both).allMatch(window -> window.pointCount() == 60);
    assertThat(headers(minutes(0, 120), HOURLY + " --stride 30m")).isEqualTo(both.subList(0, 3));
    assertThat(headers(minutes(120, 240), HOURLY + " --stride 30m")).isEqualTo(both.subList(4, 7));
  }

  @Test
  void unfinishedWindowsWaitAtBothEnds() {
    assertThat(headers(minutes(1, 179), HOURLY))
        .extracting(DiagramHeader::windowStart)
        .containsExactly(DAY.plusSeconds(3600));
    CheckedDataset fresh = Read.text(minutes(0, 59), HOURLY).dataset();
    assertThat(fresh.status()).isEqualTo(Status.OK);
    assertThat(fresh.diagramCount()).isZero();
    assertThat(fresh.warnings()).singleElement().asString().contains("do not fill a window of 1h");
  }

  @Test
  void randomRowsFallInTheWindowsThatArithmeticGives() {
    Random random = new Random(13);
    for (int trial = 0; trial < 200; trial++) {
      int length = 1 + random.nextInt(20);
      int stride = 1 + random.nextInt(25);
      int origin = random.nextInt(100) - 50;
      // Even rows at both ends make the coverage certain.
      int[] times =
          IntStream.range(-150, 150)
              .filter(t -> Math.abs(t) > 60 || (t / 25 % 2 == 0 && random.nextBoolean()))
              .toArray();
      Read read =
          Read.text(
              table(Arrays.stream(times).mapToObj(t -> t + "," + t)),
              "--order t --window-by value --window %d --stride %d --window-origin %d"
                  .formatted(length, stride, origin));
      int position = 0;
      for (int index = -300; index < 300; index++) {
        int start = origin + index * stride;
        double[][] rows =
            Arrays.stream(times)
                .filter(t -> t >= start && t < start + length)
                .mapToObj(t -> new double[] {t})
                .toArray(double[][]::new);
        if (rows.length > 0 && start >= -150 && start + length <= 150) {
          assertThat(read.dataset().header(position).windowIndex()).isEqualTo(index);
          assertThat(read.rows(position)).isDeepEqualTo(rows);
          CheckedDataset slice = read.dataset().slice(new int[] {position});
          assertThat(slice.header(0)).isEqualTo(read.dataset().header(position++));
        }
      }
      assertThat(read.dataset().diagramCount()).isEqualTo(position);
    }
  }

  @Test
  void decimalBoundsAreTheOnesThatPeopleMean() {
    List<DiagramHeader> windows =
        headers(
            table(IntStream.range(0, 100).mapToObj(t -> t / 100.0 + ",1")),
            "--order t --window-by value --window 0.1");
    assertThat(windows).hasSize(10).allMatch(window -> window.pointCount() == 10);
    assertThat(windows.get(3).windowStart()).isEqualTo(0.3);
  }

  @Test
  void datesStayDates() {
    String days = table(IntStream.range(0, 15).mapToObj(d -> LocalDate.of(2024, 1, 1 + d) + ",1"));
    assertThat(headers(days, "--order t --window 7d --window-origin 2024-01-01"))
        .extracting(DiagramHeader::windowIndex, DiagramHeader::windowEnd)
        .containsExactly(
            Tuple.tuple(0, LocalDate.of(2024, 1, 8)), Tuple.tuple(1, LocalDate.of(2024, 1, 15)));
  }

  @Test
  void anIndexThatWouldOverflowIsRefusedWithTheRemedy() {
    String options = "--order t --window 2m --stride 100ms";
    assertThat(Read.text(minutes(0, 3), options).refusal()).contains("--window-origin");
    assertThat(headers(minutes(0, 3), options + " --window-origin 2024-03-01")).isNotEmpty();
  }

  @Test
  void edgesAreCutByTimeToo() {
    String edges = "t,i,j,d\n0,0,1,5\n1,1,2,6\n2,0,1,7\n3,1,2,\n4,0,1,8\n5,0,2,9\n";
    Read read = Read.text(edges, "--kind sparse --order t --window-by value --window 2");
    assertThat(read.rows(0)).isDeepEqualTo(new double[][] {{0, 1, 5}, {1, 2, 6}});
    assertThat(read.outcome(1).message()).contains("line 5", "missing");
    assertThat(read.rows(2)).isDeepEqualTo(new double[][] {{0, 1, 8}, {0, 2, 9}});
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "oops", "inf"})
  void aBadRowFailsOnlyTheWindowsThatHoldIt(String value) {
    List<DiagramHeader> good = headers(minutes(0, 180), HOURLY);
    Read read = Read.text(minutes(0, 180).replace("Z,70\n", "Z," + value + "\n"), HOURLY);
    assertThat(read.dataset().diagramCount()).isEqualTo(3);
    assertThat(read.dataset().header(0)).isEqualTo(good.get(0));
    assertThat(read.dataset().header(2)).isEqualTo(good.get(2));
    assertThat(read.outcome(1).status()).isEqualTo(Status.INVALID);
    assertThat(read.outcome(1).message()).startsWith("a.csv, line 72");
  }

  @Test
  void aBadRowInNoWindowStillShows() {
    Read read = Read.text(minutes(0, 80).replace("Z,70\n", "Z,\n"), HOURLY);
    assertThat(read.outcome(0).status()).isEqualTo(Status.OK);
    assertThat(read.dataset().header(1).sampleIndex()).isEqualTo(CheckedDataset.APART);
    assertThat(read.calculator().compute(read.dataset().slice(new int[] {0, 1}), 1).message())
        .contains("line 72");
  }

  @Test
  void onlyAWindowBesideALongHoleOrAnUnevenEndIsInDoubt() {
    String text =
        table(
            IntStream.range(0, 600)
                .filter(t -> t < 150 || t >= 330 && t != 480)
                .mapToObj(TimeWindowsTest::row));
    CheckedDataset dataset = Read.text(text, HOURLY).dataset();
    assertThat(IntStream.range(0, dataset.diagramCount()).mapToObj(dataset::mayLackRows))
        .containsExactly(false, false, true, true, false, false, false, false);
    assertThat(dataset.supersedes(dataset.header(2).windowIndex() + 1)).isFalse();
  }

  @Test
  void aDateAndATimeOfDayAreOneValue() {
    String text =
        "day,time,v\n2024-03-02,00:30,4\n2024-03-01,23:30,2\n2024-03-02,00:00,3\n2024-03-01,23:00,1\n";
    Read read = Read.text(text, "--order day,time --window 1h");
    assertThat(read.dataset().header(1).windowStart()).isEqualTo(DAY.plusSeconds(86_400));
    assertThat(read.rows(0)).isDeepEqualTo(new double[][] {{1}, {2}});
    assertThat(read.rows(1)).isDeepEqualTo(new double[][] {{3}, {4}});
  }

  @Test
  void laterOrderColumnsBreakTies() {
    Read read =
        Read.text("a,b,v\n2,1,3\n1,10,2\n1,9.5,1\n", "--kind series --embed-dim 1 --order a,b");
    assertThat(read.rows()).isDeepEqualTo(new double[][] {{1}, {2}, {3}});
    assertThat(read.dataset().warnings()).isEmpty();
    assertThat(Read.text("\"a,b\",v\n2,2\n1,1\n", "--order a,b").rows())
        .isDeepEqualTo(new double[][] {{1}, {2}});
  }

  @Test
  void aWindowOfRowsAcrossAHoleDrawsAWarning() {
    String text =
        table(
            IntStream.range(0, 120).map(t -> t < 90 ? t : t + 360).mapToObj(TimeWindowsTest::row));
    assertThat(Read.text(text, "--order t --window 60").dataset().message())
        .contains("window 1 spans a hole", "01:29", "07:30");
    assertThat(Read.text(text, "--order t --window 30").dataset().warnings()).isEmpty();
    String options = "--kind series --order t --window 4";
    assertThat(Read.text("t,v\n1,1\n2,1\n3,1\n500,1\n", options).dataset().message())
        .contains("from 3 to 500");
    String newYear = "t,v\n20241229,1\n20241230,1\n20241231,1\n20250101,1\n";
    assertThat(Read.text(newYear, options).dataset().warnings()).isEmpty();
  }

  @Test
  void lengthsMustSuitTheOrderColumn() {
    assertThat(Read.text("t,v\n1,1\n", HOURLY).refusal()).contains("--window-by value");
    assertThat(Read.text("t,v\na,1\n", HOURLY).refusal()).contains("holds text");
    assertThatThrownBy(() -> TestSettings.of("--window 1h")).hasMessageContaining("--order");
    assertThatThrownBy(() -> TestSettings.of(HOURLY + " --stride 10")).hasMessageContaining("unit");
    assertThat(TestSettings.of("--order t --window 3600s --window-origin 1970-01-01").canonical())
        .isEqualTo(TestSettings.of("--order t --window 60m --stride 1h").canonical());
  }

  private static List<DiagramHeader> headers(String text, String options) {
    CheckedDataset dataset = Read.text(text, options).dataset();
    assertThat(dataset.status()).as(dataset.message()).isEqualTo(Status.OK);
    return IntStream.range(0, dataset.diagramCount()).mapToObj(dataset::header).toList();
  }

  private static String minutes(int from, int to) {
    return table(IntStream.range(from, to).mapToObj(TimeWindowsTest::row));
  }

  private static String row(int minute) {
    return DAY.plusSeconds(60L * minute) + "," + minute;
  }

  private static String table(Stream<String> rows) {
    return rows.collect(Collectors.joining("\n", "t,v\n", "\n"));
  }
}
