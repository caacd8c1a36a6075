package org.redzed.spark.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Term;
import org.redzed.space.PointCloud;

/** The longest-lived H1 cycles of a diagram, over its points seen in a plane. */
final class Loops {
  private static final int MAX_LOOPS = 8;
  private static final int MAX_BACKGROUND_POINTS = 5000;

  private Loops() {}

  /** The bars whose cycles are drawn, longest first. */
  static List<Bar> among(List<Bar> bars) {
    return bars.stream()
        .filter(bar -> bar.dimension() == 1 && bar.cycle() != null)
        .sorted(Entry.BY_LENGTH)
        .limit(MAX_LOOPS)
        .toList();
  }

  /** Point i of the cloud is vertex {@code vertices[i]} of the cycles. */
  static Json draw(List<Bar> loops, PointCloud cloud, int[] vertices) {
    Map<Integer, Integer> pointOf = new HashMap<>();
    TreeSet<Integer> drawn = new TreeSet<>();
    int stride = 1 + (cloud.size() - 1) / MAX_BACKGROUND_POINTS;
    for (int point = 0; point < cloud.size(); point++) {
      pointOf.put(vertices[point], point);
      if (point % stride == 0) {
        drawn.add(point);
      }
    }
    List<Json> cycles = new ArrayList<>();
    for (Bar loop : loops) {
      List<List<Integer>> edges =
          Objects.requireNonNull(loop.cycle()).stream().map(Term::vertices).toList();
      edges.forEach(edge -> edge.forEach(vertex -> drawn.add(pointOf.get(vertex))));
      cycles.add(new Json().put("bar", Entry.cells(loop)).put("edges", edges));
    }
    Plane plane = new Plane(cloud);
    return new Json()
        .put("projected", cloud.dimension() > 2)
        .put("cycles", cycles)
        .put(
            "points",
            drawn.stream()
                .map(point -> List.<Object>of(plane.x(point), plane.y(point), vertices[point]))
                .toList());
  }
}
