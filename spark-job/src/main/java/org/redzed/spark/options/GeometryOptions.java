package org.redzed.spark.options;

import org.jspecify.annotations.Nullable;
import org.redzed.settings.Geometry;
import picocli.CommandLine.Option;

/** How numbers become lengths. */
final class GeometryOptions {
  @Option(
      names = "--metric",
      paramLabel = "METRIC",
      description =
          "euclidean (default), manhattan, chebyshev, cosine (1-cos), correlation, "
              + "haversine (latitude and longitude in degrees; km) or hamming (a count).")
  private Geometry.Measure metric = Geometry.DEFAULT.measure();

  @Option(
      names = "--correlation-distance",
      paramLabel = "RULE",
      description = "sqrt for sqrt(2(1-r)) (default), one-minus for 1-r, or absolute for 1-|r|.")
  private Geometry.Correlation correlation = Geometry.DEFAULT.correlation();

  @Option(
      names = "--asymmetric",
      paramLabel = "RULE",
      description =
          "refuse, mean, min, max, lower or upper. Default: lower where the halves differ "
              + "only by rounding (2e-4 relative), else refuse.")
  private Geometry.@Nullable Asymmetry asymmetry;

  @Option(
      names = "--vertex-births",
      description = "Take the diagonal, or rows 'i i d', as the births of the vertices.")
  private boolean vertexBirths;

  @Option(
      names = "--vertex-count",
      paramLabel = "N",
      description = "The vertices of a sparse input. Default: the largest plus one.")
  private @Nullable Integer vertexCount;

  Geometry geometry() {
    return new Geometry(metric, correlation, asymmetry, vertexBirths, vertexCount);
  }
}
