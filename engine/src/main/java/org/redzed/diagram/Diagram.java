package org.redzed.diagram;

import java.util.Collections;
import java.util.List;
import org.redzed.core.Internal;

/** The bars of one filtration. Immutable. */
public final class Diagram {
  private final List<Bar> bars;
  private final Statistics statistics;

  /** Keeps the list, which may be a compact one, so the caller must not change it. */
  @Internal
  public Diagram(List<Bar> bars, Statistics statistics) {
    this.bars = Collections.unmodifiableList(bars);
    this.statistics = statistics;
  }

  /** Ascending by dimension, then birth, then death. */
  public List<Bar> bars() {
    return bars;
  }

  /** The bars of one dimension, ascending by birth, then death. */
  public List<Bar> bars(int dimension) {
    return bars.stream().filter(bar -> bar.dimension() == dimension).toList();
  }

  @Internal
  public Statistics statistics() {
    return statistics;
  }
}
