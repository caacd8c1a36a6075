package org.redzed.filtration.periodic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.redzed.RedZeD;
import org.redzed.core.Options;
import org.redzed.diagram.Bar;
import org.redzed.space.DistanceMatrix;
import org.redzed.space.EdgeList;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;
import org.redzed.testing.NearestImage;
import org.redzed.testing.Read;

class NearestImagesTest {
  private static final Options PLAIN = Options.builder().build();

  private final Random random = new Random(1);

  @Test
  void distancesAreThoseOfTheNearestImagesInAnySpellingOfACell() {
    for (int round = 0; round < 30; round++) {
      double[][] cell = cell(1 + round % 3);
      double[][] points = points(10);
      double[][] skewed = Arrays.stream(cell).map(double[]::clone).toArray(double[][]::new);
      double[][] strayed = Arrays.stream(points).map(double[]::clone).toArray(double[][]::new);
      for (int i = 1; i < cell.length; i++) {
        addMultiple(skewed[i], skewed[i - 1]);
      }
      Arrays.stream(strayed).forEach(point -> addMultiple(point, cell[0]));
      DistanceMatrix matrix =
          (DistanceMatrix) RedZeD.periodic(PointCloud.of(strayed), skewed, PLAIN);
      for (int i = 0; i < points.length; i++) {
        for (int j = 0; j < i; j++) {
          assertThat(matrix.distance(i, j))
              .isCloseTo(
                  NearestImage.length(NearestImage.difference(points[i], points[j], cell)),
                  within(1e-11));
        }
      }
    }
  }

  @Test
  void binsLoseNoPairBelowTheThreshold() {
    RedZeD engine = new RedZeD();
    for (int edges = 1; edges <= 3; edges++) {
      double[][] cell = cell(edges);
      PointCloud cloud = PointCloud.of(points(500));
      Options options = PLAIN.toBuilder().threshold(0.15).build();
      Space binned = RedZeD.periodic(cloud, cell, options);
      assertThat(binned).isInstanceOf(EdgeList.class);
      List<Bar> expected = engine.compute(RedZeD.periodic(cloud, cell, PLAIN), options).bars();
      assertThat(engine.compute(binned, options).bars())
          .isEqualTo(expected)
          .anyMatch(Bar::censored);
    }
  }

  @Test
  void aTableGivesItsCellInColumns() {
    String table = "id,x,y,a,b\np,0.5,0,10,7\np,9.5,0,10,7\nq,0.5,0,12,7\nq,9.5,0,12,7\n";
    Read read = Read.text(table, "--id id --periodic a,b");
    assertThat(read.part(0).outcome(0).bars().get(0).death()).isEqualTo(1);
    assertThat(read.part(1).outcome(0).bars().get(0).death()).isEqualTo(3);
    assertThat(Read.text("x,y\n1,2\n3,4\n", "--periodic 5,5,5").outcome(0).message())
        .contains("the cell has 3 numbers, and a point has 2");
  }

  @Test
  void refusesSettingsThatNoCellSuits() {
    for (String options :
        List.of("5,0", "-1", "5,a", "5 --metric manhattan", "5 --kind distance")) {
      assertThat(Read.text("0,1\n1,0\n", "--periodic " + options).refusal()).contains("--periodic");
    }
  }

  private double[][] cell(int edges) {
    return IntStream.range(0, edges)
        .mapToObj(
            edge ->
                IntStream.range(0, 3)
                    .mapToDouble(axis -> axis == edge ? 1.1 : random.nextDouble(-0.3, 0.3))
                    .toArray())
        .toArray(double[][]::new);
  }

  private double[][] points(int count) {
    return Stream.generate(() -> random.doubles(3).toArray()).limit(count).toArray(double[][]::new);
  }

  private void addMultiple(double[] target, double[] vector) {
    int times = random.nextInt(-9, 10);
    Arrays.setAll(target, axis -> target[axis] + times * vector[axis]);
  }
}
