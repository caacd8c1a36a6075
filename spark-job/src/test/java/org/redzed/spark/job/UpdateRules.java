package org.redzed.spark.job;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;

/** The rules of docs/updates.md, as a model of what the tables hold. It uses no product code. */
public final class UpdateRules {
  private static final int LENGTH = 6;
  private static final int STRIDE = 4;

  /** How the series are cut. */
  public enum Cut {
    BY_TIME("m"),
    BY_ROWS("");

    final Map<String, Object> options;

    Cut(String unit) {
      options = Map.of("window", LENGTH + unit, "stride", STRIDE + unit);
    }
  }

  /** The key of a diagram. A failure that belongs to no window has the index -1. */
  record Key(String sensor, int window) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      return Comparator.comparing(Key::sensor).thenComparingInt(Key::window).compare(this, other);
    }
  }

  /** The values, by minute, that a diagram was made from. A failure may have none. */
  record Rows(NavigableMap<Integer, Integer> values) {
    static final Rows FAILURE = new Rows(new TreeMap<>());

    boolean failed() {
      return values.isEmpty() || values.containsValue(SensorLake.BROKEN);
    }

    /** Points on a line merge at the gaps between neighbours, and one component lives on. */
    String diagram() {
      if (failed()) {
        return "invalid";
      }
      List<Integer> sorted = values.values().stream().distinct().sorted().toList();
      List<Double> deaths = new ArrayList<>(List.of(Double.POSITIVE_INFINITY));
      for (int point = 1; point < sorted.size(); point++) {
        deaths.add((double) sorted.get(point) - sorted.get(point - 1));
      }
      return values.size() + " points " + deaths.stream().sorted().toList();
    }
  }

  private final Cut cut;
  private final SortedMap<Key, Rows> stored = new TreeMap<>();

  UpdateRules(Cut cut) {
    this.cut = cut;
  }

  SortedMap<Key, Rows> stored() {
    return new TreeMap<>(stored);
  }

  /** A night on which every file can be read. */
  void update(Map<String, NavigableMap<Integer, Integer>> input, boolean prune) {
    input.forEach(
        (sensor, series) -> {
          stored.remove(new Key(sensor, -1));
          if (cut == Cut.BY_TIME) {
            updateByTime(sensor, series, prune);
          } else {
            updateByRows(sensor, series, prune);
          }
        });
  }

  /** Takes over a diagram that a run added while a file was unreadable, from the rows it saw. */
  void adopt(Key key, NavigableMap<Integer, Integer> series) {
    stored.put(key, windows(key.sensor(), series).getOrDefault(key, Rows.FAILURE));
  }

  private void updateByTime(String sensor, NavigableMap<Integer, Integer> series, boolean prune) {
    Map<Key, Rows> whole = windows(sensor, series);
    if (prune) {
      of(sensor).clear();
    }
    stored.putAll(whole);
    boolean stray =
        series.entrySet().stream()
            .filter(row -> row.getValue() == SensorLake.BROKEN)
            .anyMatch(
                bad ->
                    whole.values().stream().noneMatch(w -> w.values().containsKey(bad.getKey())));
    if (stray) {
      stored.put(new Key(sensor, -1), Rows.FAILURE);
    }
  }

  private void updateByRows(String sensor, NavigableMap<Integer, Integer> series, boolean prune) {
    boolean elsewhere =
        !of(sensor).isEmpty()
            && of(sensor).values().stream()
                .allMatch(window -> window.values().lastKey() <= series.firstKey());
    if (series.containsValue(SensorLake.BROKEN) || (elsewhere && !prune)) {
      stored.put(new Key(sensor, -1), Rows.FAILURE);
    } else {
      of(sensor).clear();
      stored.putAll(windows(sensor, series));
    }
  }

  private SortedMap<Key, Rows> of(String sensor) {
    return stored.subMap(new Key(sensor, 0), new Key(sensor, Integer.MAX_VALUE));
  }

  private Map<Key, Rows> windows(String sensor, NavigableMap<Integer, Integer> series) {
    List<Integer> minutes = List.copyOf(series.keySet());
    Map<Key, Rows> windows = new HashMap<>();
    for (int start = 0; start + LENGTH - 1 <= series.lastKey(); start += STRIDE) {
      int last = start + LENGTH - 1;
      Key key = new Key(sensor, start / STRIDE);
      if (cut == Cut.BY_TIME && start >= series.firstKey()) {
        windows.put(key, new Rows(series.subMap(start, true, last, true)));
      } else if (cut == Cut.BY_ROWS && last < minutes.size()) {
        windows.put(
            key, new Rows(series.subMap(minutes.get(start), true, minutes.get(last), true)));
      }
    }
    return windows;
  }
}
