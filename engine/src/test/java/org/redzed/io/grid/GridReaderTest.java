package org.redzed.io.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.dataset.CheckedDataset;
import org.redzed.diagram.Bar;
import org.redzed.testing.Read;

class GridReaderTest {
  private static final double[][] MATRIX = {{0, 5, 3, 7}, {5, 0, 4, 2}, {3, 4, 0, 6}, {7, 2, 6, 0}};

  static Stream<Arguments> spellings() {
    Stream<String> squares =
        Stream.of(
            "0,5,3,7\n5,0,4,2\n3,4,0,6\n7,2,6,0\n",
            "Distances of 2024\n\n0 5 3 7\n5 0 4 2\n3 4 0 6\n7 2 6 0\n",
            ",5,3,7\n5,,4,2\n3,4,,6\n7,2,6,\n",
            "NA,5,3,7\n5,NA,4,2\n3,4,NA,6\n7,2,6,NA\n",
            "1e-17,5,3,7.0001\n5,-1e-16,4,2\n3,4,0,6\n7,2,6,0\n",
            "0\n5,0\n3,4,0\n7,2,6,0\n",
            "0,,,\n5,0,,\n3,4,0,\n7,2,6,0\n",
            "0,5,3,7\n,0,4,2\n,,0,6\n,,,0\n",
            "a,b,c,d\n0,5,3,7\n5,0,4,2\n3,4,0,6\n7,2,6,0\n",
            "0,1,2,3\n0,5,3,7\n5,0,4,2\n3,4,0,6\n7,2,6,0\n",
            ",a,b,c,d\na,0,5,3,7\nb,5,0,4,2\nc,3,4,0,6\nd,7,2,6,0\n",
            "Miles,2024\nCity,a,b,c,d\na,,5,3,7\nb,5,,4,2\nc,3,4,,6\nd,7,2,6,\n",
            "a,id,b,c,d,note\n0,a,5,3,7,ok\n5,b,0,4,2,ok\n3,c,4,0,6,ok\n7,d,2,6,0,ok\n",
            ",a,b,c,d\na,,,,\nb,5,,,\nc,3,4,,\nd,7,2,6,\n",
            ",a,b,c,d\na,,5,3,7\nb,,,4,2\nc,,,,6\nd,,,,\n",
            "4\n0 5 3 7\n5 0 4 2\n3 4 0 6\n7 2 6 0\n",
            "   4\na 0 5 3 7\nb 5 0 4 2\nc 3 4 0 6\nd 7 2 6 0\n",
            "4\n11 0 5 3 7\n12 5 0 4 2\n13 3 4 0 6\n14 7 2 6 0\n",
            "4\na\nb 5\nc 3 4\nd 7 2 6\n",
            "4\nHomo sap  0.0 5.0\n 3.0 7.0\nChimpanzee5.0000 0.0\n 4.0 2.0\n"
                + "Strain 12 3.0 4.0\n 0.0 6.0\nd         7.0 2.0\n 6.0 0.0\n",
            "id,a,b,c,d\n1,0,5,3,7\n2,5,0,4,2\n3,3,4,0,6\n4,7,2,6,0\n",
            ",a,#b,c,d\na,0,5,3,7\n#b,5,0,4,2\n# a remark\nc,3,4,0,6\nd,7,2,6,0\n",
            "0,5,3,7\n0,4,2\n0,6\n0\n",
            "a 0 5 3 7\nb 5 0 4 2\nc 3 4 0 6\nd 7 2 6 0\n",
            ",0,1,2,3\n0,0,5,3,7\n1,5,0,4,2\n2,3,4,0,6\n3,7,2,6,0\n",
            ",0,1,2,3\n0,,5,3,7\n1,5,,4,2\n2,3,4,,6\n3,7,2,6,\n",
            "id,17,4,9,8\n17,0,5,3,7\n4,5,0,4,2\n9,3,4,0,6\n8,7,2,6,0\n",
            ",a,b,c,d\n0,0,5,3,7\n1,5,0,4,2\n2,3,4,0,6\n3,7,2,6,0\n",
            ",a,7,c,d\na,0,5,3,7\n7,5,0,4,2\nc,3,4,0,6\nd,7,2,6,0\n",
            ",a,b,c,9\na,0,5,3,7\nb,5,0,4,2\nc,3,4,0,6\n9,7,2,6,0\n",
            "\"1\" \"2\" \"3\" \"4\"\n\"1\" 0 5 3 7\n\"2\" 5 0 4 2\n\"3\" 3 4 0 6\n\"4\" 7 2 6 0\n",
            "\"\",\"V1\",\"V2\",\"V3\",\"V4\"\n\"1\",0,5,3,7\n\"2\",5,0,4,2\n\"3\",3,4,0,6\n\"4\",7,2,6,0\n");
    return Stream.concat(
        squares.map(text -> arguments("distance", text)),
        Stream.of(
            arguments("lower-distance", "\n5,\n3,4,\n7,2,6,\n"),
            arguments("lower-distance", "5 3 4 7 2 6"),
            arguments("lower-distance", "5\n3\n4\n7\n2\n6\n"),
            arguments("lower-distance", "a\nb 5\nc 3 4\nd 7 2 6\n"),
            arguments("lower-distance", ",a,b,c\na\nb,5\nc,3,4\nd,7,2,6\n"),
            arguments("lower-distance", "4\na\nb 5\nc 3 4\nd 7 2 6\n"),
            arguments("lower-distance", "0\n5 0\n3 4 0\n7 2 6 0\n"),
            arguments("upper-distance", "0,5,3,7\n,0,4,2\n,,0,6\n,,,0\n"),
            arguments("upper-distance", "rownames,x\n1,5\n2,3\n3,7\n4,4\n5,2\n6,6\n"),
            arguments("upper-distance", ",x\n1,5\n2,3\n3,7\n4,4\n5,2\n6,6\n"),
            arguments("upper-distance", "x,id\n5,0\n3,1\n7,2\n4,3\n2,4\n6,5\n"),
            arguments(
                "upper-distance", "\"x\"\n\"1\" 5\n\"2\" 3\n\"3\" 7\n\"4\" 4\n\"5\" 2\n\"6\" 6\n"),
            arguments("upper-distance", "5,3,7\n4,2\n6\n"),
            arguments("upper-distance", ",5,3,7\n,,4,2\n,,,6\n,,,\n"),
            arguments("upper-distance", "5,3,7,4,2,6\n")));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsEverySpellingAlike(String kind, String text) {
    Read read = Read.text(text, "--kind " + kind);
    assertThat(read.rows()).isDeepEqualTo(MATRIX);
    assertThat(read.dataset().warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,5,3,7\n5,0,4,2\n3,4,0,6\n7,2,6,0\n\nSource: atlas, 2019\n",
        ",a,b,c,d\na,0,5,3,7\nb,5,0,4,2\nc,3,4,0,6\nd,7,2,6,0\n,,,,\nBy road,,,,\nin miles,,,,\n"
      })
  void leavesOutNotesBelowAMatrix(String text) {
    Read read = Read.text(text, "--kind distance --strict");
    assertThat(read.rows()).isDeepEqualTo(MATRIX);
    assertThat(read.dataset().warnings()).singleElement().asString().contains("notes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1\n.5 1\n0 -1 1\n",
        ".5\n0 -1\n",
        "1 .5 0\n1 -1\n1\n",
        ".5 0\n-1\n",
        ",a,b,c\na,1\nb,.5,1\nc,0,-1,1\n"
      })
  void readsHalvesOfCorrelations(String text) {
    assertThat(Read.text(text, "--kind correlation --correlation-distance one-minus").rows())
        .isDeepEqualTo(new double[][] {{0, 0.5, 1}, {0.5, 0, 2}, {1, 2, 0}});
  }

  @Test
  void readsTheSmallestMatricesOfPhylipAndR() {
    double[][] matrix = {{0, 5, 2}, {5, 0, 4}, {2, 4, 0}};
    assertThat(Read.text("3\nC 0 5 2\nH 5 0 4\nO 2 4 0\n", "--kind distance").rows())
        .isDeepEqualTo(matrix);
    assertThat(Read.text("1,5\n2,2\n3,4\n", "--kind upper-distance").rows()).isDeepEqualTo(matrix);
  }

  @Test
  void pairsRowsWithColumnsByTheirLabels() {
    String shuffled = "a,b,c,d,city\n7,2,6,0,d\n0,5,3,7,a\n3,4,0,6,c\n5,0,4,2,b\n";
    assertThat(Read.text(shuffled, "--kind distance").rows()).isDeepEqualTo(MATRIX);
    assertThat(Read.text(shuffled.replace("city", ""), "--kind distance").rows())
        .isDeepEqualTo(MATRIX);
    assertThat(Read.text(",b,a\na,5,0\nb,0,5\n", "--kind distance").rows()[0])
        .containsExactly(0, 5);
  }

  @Test
  void halfOfCorrelationsMayHaveAnOrderThoughItHasARowTooFew() {
    Read ordered = Read.text("t,a,b\n8,0.25,0.5\n7,0.75,\n", "--kind correlation --order t");
    assertThat(ordered.rows())
        .isDeepEqualTo(Read.text("0.75\n0.25,0.5\n", "--kind correlation").rows());
    assertThat(ordered.rows()).hasDimensions(3, 3);
    assertThat(ordered.dataset().header(0).windowStart()).isEqualTo(7L);
    assertThat(ordered.dataset().header(0).windowEnd()).isEqualTo(8L);
  }

  @Test
  void neverTakesARowOfAPlainMatrixForLabels() {
    Random random = new Random(3);
    for (int trial = 0; trial < 1500; trial++) {
      int size = 2 + random.nextInt(4);
      double[][] matrix = new double[size][size];
      StringBuilder square = new StringBuilder();
      StringBuilder lower = new StringBuilder();
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < i; j++) {
          matrix[i][j] = random.nextInt(3);
          matrix[j][i] = matrix[i][j];
          lower.append((int) matrix[i][j]).append(j == i - 1 ? "\n" : ",");
        }
      }
      for (double[] row : matrix) {
        square.append(
            Arrays.stream(row)
                .mapToObj(d -> "" + (int) d)
                .collect(Collectors.joining(",", "", "\n")));
      }
      assertThat(Read.text(square.toString(), "--kind distance").rows())
          .as("%s", square)
          .isDeepEqualTo(matrix);
      // Rows that all end in 0 are a triangle with its diagonal.
      if (!lower.toString().lines().allMatch(row -> row.endsWith("0"))) {
        assertThat(Read.text(lower.toString(), "--kind lower-distance").rows())
            .as("%s", lower)
            .isDeepEqualTo(matrix);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"inf", "Inf", "+INF", "Infinity", "\u221e", "1.#INF", ".inf"})
  void readsInfinityInItsSpellings(String infinity) {
    assertThat(Read.text(infinity + "\n1,2\n", "--kind lower-distance").rows()[1][0])
        .isEqualTo(Double.POSITIVE_INFINITY);
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        arguments("distance", "0,1\n2,0\n", "line 1: the matrix is not symmetric"),
        arguments("distance", "3\na 0 1\nb 1 0\n", "3 as the number of rows"),
        arguments("distance", "0,inf\n2,0\n", "not symmetric"),
        arguments("distance --asymmetric refuse", "0,1\n1.00001,0\n", "not symmetric"),
        arguments("distance", "0,1,2\n1,0\n2,3,0\n", "line 2: the row has 2 values"),
        arguments(
            "distance",
            "0,1,2\n1,0,3\n",
            "line 1: the row has 3 values, but the matrix has 2 rows"),
        arguments("distance", "0,1,2\n1,0,3\n2,,0\n", "line 3: value 2 is missing"),
        arguments("distance", "0,1\n1,x\n", "line 2: 'x' is not a number"),
        arguments("distance", "1,1e9\n1e9,1\n", "--vertex-births"),
        arguments("distance", "1\n2,3\n", "--kind lower-distance"),
        arguments("distance --vertex-births", "0,1\n1,\n", "line 2: the diagonal holds no birth"),
        arguments("correlation", "1,1.5\n1.5,1\n", "no correlation"),
        arguments("correlation", "4,0.5\n0.5,4\n", "covariances"),
        arguments("lower-distance", "1\n2,-3\n", "line 2: value 2 is negative"),
        arguments("lower-distance", "1,2\n3\n", "--kind upper-distance"),
        arguments("lower-distance", "0 0 0 0 0 0\n".repeat(6), "--kind distance"),
        arguments("sparse", "0 1 1\n1 2.5 1\n", "line 2: 2.5 is no vertex"),
        arguments("sparse", "0 1 1\n1 1 4\n", "line 2: vertex 1 is 4 from itself"),
        arguments("sparse", "0 1\n1 2\n", "an edge needs 3"),
        arguments("sparse --vertex-count 2", "0 2 1\n", "--vertex-count 2"),
        arguments("complex", "0 0\n7\n", "line 2: a simplex needs"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void namesTheFileAndTheFault(String kind, String text, String fault) {
    assertThat(Read.text(text, "--kind " + kind).refusal()).startsWith("a.csv").contains(fault);
  }

  @ParameterizedTest
  @CsvSource({"mean, 3", "min, 2", "max, 4", "lower, 4", "upper, 2"})
  void reconcilesHalvesAsAsked(String rule, double length) {
    assertThat(Read.text("0,2\n4,0\n", "--kind distance --asymmetric " + rule).rows()[0][1])
        .isEqualTo(length);
    assertThat(Read.text("0 1 2\n1 0 4\n", "--kind sparse --asymmetric " + rule).rows())
        .isDeepEqualTo(new double[][] {{0, 1, length}});
  }

  @ParameterizedTest
  @CsvSource({"sqrt, 1.7320508075688772", "one-minus, 1.5", "absolute, 0.5"})
  void turnsCorrelationsIntoDistances(String rule, double length) {
    Read read = Read.text("1,-0.5\n-0.5,1\n", "--kind correlation --correlation-distance " + rule);
    assertThat(read.rows()[0][1]).isEqualTo(length);
  }

  @Test
  void takesBirthsFromTheDiagonalOrFromLoops() {
    List<Bar> bars = List.of(new Bar(0, -2, Double.POSITIVE_INFINITY), new Bar(0, -1, 3));
    assertThat(Read.text("-2,3\n3,-1\n", "--kind distance --vertex-births").outcome(0).bars())
        .isEqualTo(bars);
    assertThat(
            Read.text("1 1 -1\n0 1 3\n0 0 -2\n", "--kind sparse --vertex-births").outcome(0).bars())
        .isEqualTo(bars);
  }

  @Test
  void countsTheVerticesOfAnEdgeList() {
    CheckedDataset fromOne = Read.text("1 2 1\n", "--kind sparse").dataset();
    assertThat(fromOne.pointCount(0)).isEqualTo(3);
    assertThat(fromOne.message()).contains("vertex 0 never appears");
    CheckedDataset counted = Read.text("1 2 1\n", "--kind sparse --vertex-count 5").dataset();
    assertThat(counted.pointCount(0)).isEqualTo(5);
    assertThat(counted.warnings()).isEmpty();
  }

  @Test
  void readsGroupedMatricesOfSeveralSizes() {
    Read read =
        Read.text(
            "id,a,b,c\np,0,1,\np,1,0,\nq,0,2,3\nq,2,0,4\nq,3,4,0\n", "--kind distance --id id");
    assertThat(read.part(0).rows()).isDeepEqualTo(new double[][] {{0, 1}, {1, 0}});
    assertThat(read.part(1).rows()[2]).containsExactly(3, 4, 0);
  }

  @Test
  void readsSimplicesInAnyOrder() {
    String triangle = "2 1 0 5\n0 1 1\n0 0\n1 2 2\n2 0 3\n1 0\n2 0\n";
    assertThat(Read.text(triangle, "--kind complex").outcome(0).bars())
        .containsExactly(
            new Bar(0, 0, 1),
            new Bar(0, 0, 2),
            new Bar(0, 0, Double.POSITIVE_INFINITY),
            new Bar(1, 3, 5));
    assertThat(Read.text("0 0\n0 1 1\n", "--kind complex").outcome(0).message())
        .contains("a.csv", "missing face, [1]");
  }
}
