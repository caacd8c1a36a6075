package org.redzed.spark.report;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.diagram.Bar;

/**
 * Aggregates over every diagram, drawn or not, in a size that does not grow with their number.
 * Public because Spark encodes only public classes.
 */
@Internal
public final class Overview implements Serializable {
  private static final long serialVersionUID = 1;

  private final Map<String, Long> statusCounts = new TreeMap<>();
  private final Map<Integer, Dimension> dimensions = new TreeMap<>();

  void add(String status, @Nullable List<Bar> bars) {
    statusCounts.merge(status, 1L, Long::sum);
    if (bars != null) {
      bars.stream()
          .collect(Collectors.groupingBy(Bar::dimension))
          .forEach((dimension, its) -> dimension(dimension).add(its));
    }
  }

  /** Takes in another overview, and returns this one. */
  Overview merge(Overview other) {
    other.statusCounts.forEach((status, count) -> statusCounts.merge(status, count, Long::sum));
    other.dimensions.forEach((dimension, its) -> dimension(dimension).merge(its));
    return this;
  }

  long diagramCount() {
    return statusCounts.values().stream().mapToLong(Long::longValue).sum();
  }

  long count(String status) {
    return statusCounts.getOrDefault(status, 0L);
  }

  Json toJson() {
    return new Json()
        .put("counts", statusCounts)
        .put(
            "dimensions",
            dimensions.entrySet().stream()
                .map(entry -> entry.getValue().toJson().put("dimension", entry.getKey()))
                .toList());
  }

  private Dimension dimension(int dimension) {
    return dimensions.computeIfAbsent(dimension, unused -> new Dimension());
  }

  private static final class Dimension implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int BIN_BITS = 6;

    private long barCount;
    private long openCount;
    private double longest;
    // Diagrams by their longest finite bar. A bin is 2^widthExponent wide, so that histograms
    // merge exactly though no one knows the range beforehand.
    private long[] bins = new long[1 << BIN_BITS];
    private int widthExponent = Double.MIN_EXPONENT;

    void add(List<Bar> bars) {
      double longestHere = 0;
      for (Bar bar : bars) {
        barCount++;
        if (bar.isOpen()) {
          openCount++;
        } else {
          longestHere = Math.max(longestHere, bar.persistence());
        }
      }
      if (longestHere > 0) {
        longest = Math.max(longest, longestHere);
        widenTo(Math.getExponent(longestHere) + 1 - BIN_BITS);
        bins[(int) Math.scalb(longestHere, -widthExponent)]++;
      }
    }

    void merge(Dimension other) {
      barCount += other.barCount;
      openCount += other.openCount;
      longest = Math.max(longest, other.longest);
      widenTo(other.widthExponent);
      pour(other.bins, other.widthExponent);
    }

    private void widenTo(int exponent) {
      if (exponent > widthExponent) {
        long[] narrow = bins;
        int narrowExponent = widthExponent;
        bins = new long[narrow.length];
        widthExponent = exponent;
        pour(narrow, narrowExponent);
      }
    }

    private void pour(long[] narrow, int narrowExponent) {
      int shift = Math.min(BIN_BITS, widthExponent - narrowExponent);
      for (int bin = 0; bin < narrow.length; bin++) {
        bins[bin >> shift] += narrow[bin];
      }
    }

    Json toJson() {
      return new Json()
          .put("bars", barCount)
          .put("open", openCount)
          .put("longest", longest)
          .put("binWidth", Math.scalb(1.0, widthExponent))
          .put("bins", Arrays.stream(bins).boxed().toList());
    }
  }
}
