package org.redzed.settings;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.space.Metric;

/**
 * How a dataset's numbers become lengths.
 *
 * @param measure the distance between points
 * @param correlation the distance that a correlation stands for
 * @param asymmetry which of two lengths a pair gets; null forgives only rounding
 * @param vertexBirths whether the diagonal holds birth values
 * @param vertexCount the vertices of an edge list; null for its largest vertex plus one
 */
@Internal
public record Geometry(
    Measure measure,
    Correlation correlation,
    @Nullable Asymmetry asymmetry,
    boolean vertexBirths,
    @Nullable Integer vertexCount)
    implements Serializable {
  public static final Geometry DEFAULT =
      new Geometry(Measure.EUCLIDEAN, Correlation.SQRT, null, false, null);

  /** The values of {@code --metric}. */
  public enum Measure {
    EUCLIDEAN,
    MANHATTAN,
    CHEBYSHEV,
    COSINE,
    CORRELATION,
    HAVERSINE,
    HAMMING
  }

  /** The values of {@code --correlation-distance}. */
  public enum Correlation {
    SQRT,
    ONE_MINUS,
    ABSOLUTE;

    public double distance(double r) {
      return switch (this) {
        case SQRT -> Math.sqrt(2 * (1 - r));
        case ONE_MINUS -> 1 - r;
        case ABSOLUTE -> 1 - Math.abs(r);
      };
    }
  }

  /** The values of {@code --asymmetric}. */
  public enum Asymmetry {
    REFUSE,
    MEAN,
    MIN,
    MAX,
    LOWER,
    UPPER
  }

  public Geometry {
    SettingsException.require(
        vertexCount == null || vertexCount > 0,
        "--vertex-count must be 1 or more, not " + vertexCount);
  }

  public Metric metric() {
    return Metric.valueOf(
        measure == Measure.CORRELATION ? "CORRELATION_" + correlation.name() : measure.name());
  }
}
