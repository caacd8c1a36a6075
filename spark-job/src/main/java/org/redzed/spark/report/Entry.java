package org.redzed.spark.report;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redzed.dataset.DiagramHeader;
import org.redzed.dataset.Outcome;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Barcode;
import org.redzed.diagram.Grid;

/**
 * One diagram on the page.
 *
 * @param labelNames those of the diagram's labels
 */
record Entry(DiagramHeader header, Outcome outcome, List<String> labelNames) {
  /** More bars than this in one dimension would make a plot slow, and show nothing new. */
  static final int MAX_BARS_PER_DIMENSION = 3000;

  /** Longest first. */
  static final Comparator<Bar> BY_LENGTH = Comparator.comparingDouble(Bar::persistence).reversed();

  private static final int BETTI_STEPS = 100;

  /** Keeps the longest bars, as many as a budget allows. Summaries still count them all. */
  Json toJson(int barBudget) {
    Json json =
        new Json()
            .put("id", header.datasetId())
            .put("window", header.windowIndex())
            .put("sample", header.sampleIndex())
            .put("status", outcome.status().label())
            .put("message", outcome.message())
            .put("points", header.pointCount())
            .put("start", asText(header.windowStart()))
            .put("end", asText(header.windowEnd()))
            .put("coverRadius", outcome.coverRadius())
            .put("labels", header.labels().isEmpty() ? null : header.labelsByName(labelNames));
    List<Bar> bars = outcome.bars();
    if (bars == null) {
      return json;
    }
    Map<Integer, List<Bar>> byDimension =
        bars.stream()
            .collect(Collectors.groupingBy(Bar::dimension, TreeMap::new, Collectors.toList()));
    int barsPerDimension = fairShare(byDimension.values(), barBudget);
    return json.put(
        "dimensions",
        byDimension.entrySet().stream()
            .map(its -> describe(its.getKey(), its.getValue(), barsPerDimension))
            .toList());
  }

  /** An equal share of the budget, with what the small dimensions leave going to the others. */
  private static int fairShare(Collection<List<Bar>> dimensions, int budget) {
    int[] sizes = dimensions.stream().mapToInt(List::size).sorted().toArray();
    int left = budget;
    for (int i = 0; i < sizes.length; i++) {
      int share = Math.max(1, left / (sizes.length - i));
      if (sizes[i] > share) {
        return Math.min(share, MAX_BARS_PER_DIMENSION);
      }
      left -= sizes[i];
    }
    return MAX_BARS_PER_DIMENSION;
  }

  private static Json describe(int dimension, List<Bar> bars, int barLimit) {
    Barcode barcode = Barcode.of(bars, dimension);
    return new Json()
        .put("dimension", dimension)
        .put("count", bars.size())
        .put("longest", barcode.maxPersistence())
        .put("total", barcode.totalPersistence(1))
        .put("entropy", barcode.entropy())
        .put("bars", bars.stream().sorted(BY_LENGTH).limit(barLimit).map(Entry::cells).toList())
        .put("betti", bars.size() > barLimit ? sampledBettiCurve(barcode, bars) : null);
  }

  /** Birth and death; an open bar has a word in place of its death. */
  static List<Object> cells(Bar bar) {
    String ending = bar.censored() ? "censored" : "open";
    return List.of(bar.birth(), bar.isOpen() ? ending : (Object) bar.death());
  }

  private static List<List<Object>> sampledBettiCurve(Barcode barcode, List<Bar> bars) {
    double[] events =
        bars.stream()
            .flatMapToDouble(bar -> Arrays.stream(new double[] {bar.birth(), bar.death()}))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    Grid grid = new Grid(events[0], events[events.length - 1], BETTI_STEPS);
    int[] counts = barcode.bettiCurve(grid);
    return IntStream.range(0, BETTI_STEPS)
        .mapToObj(step -> List.<Object>of(grid.at(step), counts[step]))
        .toList();
  }

  // Order values stay text: a timestamp in nanoseconds is more than JavaScript's numbers hold.
  private static @Nullable String asText(@Nullable Object value) {
    return value == null ? null : value.toString();
  }
}
