package org.redzed.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redzed.core.InvalidInputException;

class SpaceTest {
  // Between (1, 2, 3) and (7, 2, 3): the cosine is 20 / sqrt(868), and r is -2 / sqrt(7).
  @ParameterizedTest
  @CsvSource({
    "EUCLIDEAN, 6",
    "MANHATTAN, 6",
    "CHEBYSHEV, 6",
    "HAMMING, 1",
    "COSINE, 0.321155766697869",
    "CORRELATION_ONE_MINUS, 1.755928946018454",
    "CORRELATION_SQRT, 1.873995168626885",
    "CORRELATION_ABSOLUTE, 0.244071053981546"
  })
  void metricsFollowTheirDefinitions(Metric metric, double expected) {
    PointCloud cloud = PointCloud.of(new double[][] {{1, 2, 3}, {7, 2, 3}, {1, 2, 3}}, metric);
    assertThat(cloud.distance(0, 1)).isCloseTo(expected, within(1e-12));
    assertThat(cloud.distance(0, 2)).isZero();
  }

  @Test
  void sumsAndMaximaDiffer() {
    double[][] points = {{0, 0}, {3, -4}};
    assertThat(PointCloud.of(points).distance(0, 1)).isEqualTo(5);
    assertThat(PointCloud.of(points, Metric.MANHATTAN).distance(0, 1)).isEqualTo(7);
    assertThat(PointCloud.of(points, Metric.CHEBYSHEV).distance(0, 1)).isEqualTo(4);
  }

  @Test
  void haversineMeasuresArcsInKilometres() {
    PointCloud places = PointCloud.of(new double[][] {{60, 10}, {60, -170}}, Metric.HAVERSINE);
    assertThat(places.distance(0, 1)).isCloseTo(6371.0088 * Math.PI / 3, within(1e-9));
  }

  @Test
  void squareMatricesKeepTheirValues() {
    assertThat(DistanceMatrix.ofSquare(new float[][] {{0, 0.1f}, {0.1f, 0}}).distance(0, 1))
        .isEqualTo(0.1f);
    assertThat(DistanceMatrix.ofSquare(new double[][] {{0, 0.1}, {0.1, 0}}).distance(1, 0))
        .isEqualTo(0.1);
  }

  @Test
  void refusalsNameThePlace() {
    refused(() -> PointCloud.of(new double[][] {{0}, {Double.NaN}}), "point 1 is NaN");
    refused(() -> PointCloud.of(new double[][] {{0}, {1, 2}}), "point 1 has 2");
    refused(() -> PointCloud.of(new double[][] {{1, 1}, {0, 0}}, Metric.COSINE), "point 1 is all");
    refused(
        () -> PointCloud.of(new double[][] {{0.1, 0.1, 0.1}}, Metric.CORRELATION_SQRT), "constant");
    refused(() -> PointCloud.of(new double[][] {{120, 40}}, Metric.HAVERSINE), "latitude");
    refused(() -> DistanceMatrix.ofLowerTriangle(new double[5]), "no triangle");
    refused(() -> DistanceMatrix.ofLowerTriangle(new double[] {1, -1, 1}), "2 and 0 is negative");
    refused(() -> DistanceMatrix.ofSquare(new double[][] {{0, 1}, {2, 0}}), "symmetric");
    refused(() -> DistanceMatrix.ofSquare(new double[][] {{1, 1}, {1, 1}}), "diagonal");
    refused(
        () -> EdgeList.of(2, new int[] {0, 1}, new int[] {1, 0}, new double[2]), "listed twice");
    refused(() -> EdgeList.of(2, new int[] {0}, new int[] {2}, new double[1]), "joins 0 and 2");
  }

  private static void refused(ThrowingCallable attempt, String words) {
    assertThatThrownBy(attempt)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(words);
  }
}
