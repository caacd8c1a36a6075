package org.redzed.dataset;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.diagram.Bar;
import org.redzed.rows.Status;

/**
 * The result of computing a {@link DiagramHeader}.
 *
 * @param status how it ended
 * @param message why it failed, or else the dataset's warnings; it names the dataset
 * @param bars null on failure; vertices are numbered as in the dataset before it was cut
 * @param coverRadius the farthest that a point lies from the sample; null without one
 * @param seconds the time spent on cutting and computing
 * @param vertexNames the input's names for the vertices, by their numbers; empty if it gave none
 */
@Internal
public record Outcome(
    Status status,
    @Nullable String message,
    @Nullable List<Bar> bars,
    @Nullable Double coverRadius,
    double seconds,
    List<String> vertexNames) {
  public Outcome(
      Status status,
      @Nullable String message,
      @Nullable List<Bar> bars,
      @Nullable Double coverRadius,
      double seconds) {
    this(status, message, bars, coverRadius, seconds, List.of());
  }
}
