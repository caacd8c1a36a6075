package org.redzed.dataset;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Term;
import org.redzed.value.JsonText;

/** Leads from the numbers in a diagram's simplices and chains back to the input's names. */
final class VertexLegend {
  private VertexLegend() {}

  /** A message with one more line, if the bars mention named vertices: their names, as JSON. */
  static @Nullable String append(@Nullable String message, List<Bar> bars, List<String> names) {
    if (names.isEmpty()) {
      return message;
    }
    Map<String, String> legend = new LinkedHashMap<>();
    bars.stream()
        .flatMap(VertexLegend::simplices)
        .flatMap(List::stream)
        .distinct()
        .sorted()
        .filter(vertex -> vertex < names.size())
        .forEach(vertex -> legend.put(vertex.toString(), names.get(vertex)));
    if (legend.isEmpty()) {
      return message;
    }
    return (message == null ? "" : message + "\n") + "vertices: " + JsonText.EXACT.write(legend);
  }

  private static Stream<List<Integer>> simplices(Bar bar) {
    return Stream.concat(
        Stream.of(bar.birthSimplex(), bar.deathSimplex()).filter(Objects::nonNull),
        Stream.of(bar.cycle(), bar.cocycle())
            .filter(Objects::nonNull)
            .flatMap(List::stream)
            .map(Term::vertices));
  }
}
