package org.redzed.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.redzed.core.Options;
import org.redzed.diagram.Term;
import org.redzed.rows.Status;
import org.redzed.testing.Read;

class CheckedDatasetTest {
  @Test
  void cutsWindowsAndThenEmbedsThem() {
    Read read =
        Read.text(
            counting(12), "--kind series --window 5 --stride 3 --embed-dim 2 --embed-delay 3");
    assertThat(read.dataset().diagramCount()).isEqualTo(3);
    assertThat(read.rows(2)).isDeepEqualTo(new double[][] {{6, 9}, {7, 10}});
    DiagramHeader last = read.dataset().header(2);
    assertThat(List.of(last.windowIndex(), last.pointCount())).containsExactly(2, 2);
    assertThat(last.windowStart()).isEqualTo(6L);
    assertThat(last.windowEnd()).isEqualTo(10L);
  }

  @Test
  void embedsOneColumnByDefaultAndSeveralOnlyWhenAsked() {
    assertThat(Read.text(counting(4), "--kind series").rows())
        .isDeepEqualTo(new double[][] {{0, 1, 2}, {1, 2, 3}});
    assertThat(Read.text("1 2\n3 4\n", "--kind series").rows())
        .isDeepEqualTo(new double[][] {{1, 2}, {3, 4}});
    assertThat(Read.text("1 2\n3 4\n", "--kind series --embed-dim 2").rows())
        .isDeepEqualTo(new double[][] {{1, 2, 3, 4}});
  }

  @Test
  void windowsAMatrixAndAnEdgeList() {
    assertThat(Read.text("1\n2 3\n4 5 6\n", "--kind lower-distance --window 2").rows(1)[0])
        .containsExactly(0, 6);
    assertThat(Read.text("0 1 5\n0 1 7\n", "--kind sparse --window 1").rows(1)[0])
        .containsExactly(0, 1, 7);
  }

  @Test
  void aSeriesShorterThanItsWindowIsOneInvalidDiagram() {
    Read read = Read.text(counting(4), "--kind series --window 5");
    assertThat(read.refusal()).contains("too short", "at least 5");
    assertThat(read.dataset().diagramCount()).isEqualTo(1);
  }

  @Test
  void aHashChangesOnlyWithItsOwnRowsAndLabels() {
    String options = "--order t --keep k --window 2";
    String text = "t,k,v\n1,a,1\n2,a,2\n3,b,3\n4,b,4\n";
    List<String> before = hashes(text, options);
    assertThat(hashes(text + "4.5,c,5\n6,c,6\n", options))
        .hasSize(3)
        .startsWith(before.get(0), before.get(1));
    assertThat(hashes("t;k;v\n4;b;4,0\n3;b;3\n2;a;2\n1;a;1\n", options)).isEqualTo(before);
    for (String change : List.of("3,b,3.5", "3,c,3", "2.5,b,3")) {
      assertThat(hashes(text.replace("3,b,3", change), options))
          .startsWith(before.get(0))
          .doesNotContain(before.get(1));
    }
  }

  @Test
  void aSliceStandsForTheSameDiagramsWithFewerRows() {
    Read read =
        Read.text(
            counting(100),
            "--kind series --window 10 --stride 5 --sample 4 --sampler random --repeats 3 --simplices");
    CheckedDataset whole = read.dataset();
    CheckedDataset slice = whole.slice(IntStream.range(7, 20).toArray()).slice(new int[] {1, 2, 6});
    assertThat(slice.rowCount()).isEqualTo(20);
    int[] indices = {8, 9, 13};
    for (int i = 0; i < indices.length; i++) {
      assertThat(slice.header(i)).isEqualTo(whole.header(indices[i]));
      assertThat(read.calculator().compute(slice, i).bars())
          .isNotEmpty()
          .isEqualTo(read.outcome(indices[i]).bars());
    }
  }

  @Test
  void verticesAreNumberedAsInTheWholeDataset() {
    String farPoints = "50,50\n".repeat(6);
    String squareWithTwins = "0,0\n0,0\n3,0\n3,0\n3,3\n0,3\n";
    Outcome outcome =
        Read.text(farPoints + squareWithTwins, "--window 6 --sample 4 --cycles --modulus 5")
            .outcome(1);
    List<Term> cycle =
        Objects.requireNonNull(Objects.requireNonNull(outcome.bars()).get(4).cycle());
    assertThat(cycle)
        .extracting(Term::vertices)
        .containsExactlyInAnyOrder(List.of(6, 8), List.of(8, 10), List.of(10, 11), List.of(6, 11));
    int[] boundary = new int[12];
    for (Term term : cycle) {
      boundary[term.vertices().get(1)] += term.coefficient();
      boundary[term.vertices().get(0)] -= term.coefficient();
    }
    assertThat(Arrays.stream(boundary).map(sum -> sum % 5)).containsOnly(0);
  }

  @Test
  void limitsGiveOutcomesThatNameTheDiagram() {
    Read read = Read.text(counting(4000), "--kind series --window 2000");
    Outcome large =
        new Calculator(read.settings(), 1000, Options.NO_TIME_LIMIT, () -> false)
            .compute(read.dataset(), 1);
    assertThat(large.status()).isEqualTo(Status.TOO_LARGE);
    assertThat(large.message())
        .startsWith("a.csv, window 1 (1,998 points)")
        .contains("--memory-limit");
    Outcome slow =
        new Calculator(read.settings(), Long.MAX_VALUE, Duration.ofNanos(1), () -> false)
            .compute(read.dataset(), 0);
    assertThat(slow.status()).isEqualTo(Status.TIMED_OUT);
    assertThat(slow.bars()).isNull();
  }

  private static List<String> hashes(String text, String options) {
    CheckedDataset dataset = Read.text(text, options).dataset();
    return IntStream.range(0, dataset.diagramCount())
        .mapToObj(i -> dataset.header(i).inputHash())
        .toList();
  }

  private static String counting(int rows) {
    return IntStream.range(0, rows).mapToObj(i -> i + "\n").collect(Collectors.joining());
  }
}
