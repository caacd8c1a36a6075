package org.redzed.spark.compute;

import java.io.Serializable;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Counts messages and keeps the first few in the alphabet, whatever order they come in. */
final class Examples implements Serializable {
  private static final long serialVersionUID = 1;

  private final int limit;
  private final NavigableSet<String> kept = new TreeSet<>();
  private long count;

  Examples(int limit) {
    this.limit = limit;
  }

  void add(String message) {
    count++;
    keep(message);
  }

  void addAll(Examples other) {
    count += other.count;
    other.kept.forEach(this::keep);
  }

  long count() {
    return count;
  }

  List<String> list() {
    return List.copyOf(kept);
  }

  private void keep(String message) {
    kept.add(message);
    if (kept.size() > limit) {
      kept.pollLast();
    }
  }
}
