package org.redzed.filtration.discrete;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Term;
import org.redzed.testing.Textbook;

/** Lists every triangle and 4-cycle of a filtered graph, and reduces them from left to right. */
final class FilledGraph {
  private final Textbook graph;
  private final int modulus;
  private final double[][] lengths;
  private final double threshold;
  // A cell is its boundary, by the edges' indices in the graph.
  private final List<TreeMap<Integer, Long>> cells = new ArrayList<>();
  private final Map<Integer, TreeMap<Integer, Long>> columns = new HashMap<>();
  private final Map<Integer, Double> deaths = new HashMap<>();

  FilledGraph(double[][] lengths, double threshold, int modulus) {
    this.lengths = lengths;
    this.threshold = threshold;
    this.modulus = modulus;
    graph = new Textbook(Textbook.rips(lengths, 1, threshold), modulus);
    for (int start = 0; start < lengths.length; start++) {
      listCycles(new ArrayList<>(List.of(start)));
    }
    cells.sort(Comparator.comparing(TreeMap::lastKey));
    for (TreeMap<Integer, Long> cell : cells) {
      TreeMap<Integer, Long> column = new TreeMap<>(cell);
      reduce(column);
      if (!column.isEmpty()) {
        columns.put(column.lastKey(), column);
        deaths.put(column.lastKey(), graph.value(cell.lastKey()));
      }
    }
  }

  List<Bar> loops() {
    List<Bar> bars = new ArrayList<>();
    List<Double> open =
        new ArrayList<>(
            graph.bars(1).stream().filter(bar -> bar.dimension() == 1).map(Bar::birth).toList());
    deaths.forEach(
        (edge, death) -> {
          open.remove((Double) graph.value(edge));
          bars.add(new Bar(1, graph.value(edge), death));
        });
    open.forEach(birth -> bars.add(new Bar(1, birth, Double.POSITIVE_INFINITY)));
    return bars.stream().filter(bar -> bar.persistence() > 0).sorted(Textbook.BAR_ORDER).toList();
  }

  void checkRepresentatives(Bar bar) {
    assertThat(graph.value(graph.indexOf(bar.birthSimplex()))).isEqualTo(bar.birth());
    assertThat(bar.deathSimplex()).hasSize(bar.isOpen() ? 0 : 4).isSorted();
    TreeMap<Integer, Long> cycle = chain(bar.cycle());
    TreeMap<Integer, Long> cocycle = chain(bar.cocycle());
    assertThat(graph.boundary(cycle)).isEmpty();
    assertThat(graph.value(cycle.lastKey())).isEqualTo(bar.birth());
    assertThat(evaluate(cocycle, cycle)).isNotZero();
    assertThat(cells)
        .noneMatch(
            cell -> graph.value(cell.lastKey()) < bar.death() && evaluate(cocycle, cell) != 0);
    double filledAt = reduce(cycle);
    assertThat(cycle.isEmpty() ? filledAt : Double.POSITIVE_INFINITY).isEqualTo(bar.death());
  }

  /** Extends a path from its least vertex. Each cycle is taken in one of its two directions. */
  private void listCycles(List<Integer> path) {
    int last = path.get(path.size() - 1);
    if (path.size() > 2 && path.get(1) < last && lengths[last][path.get(0)] <= threshold) {
      TreeMap<Integer, Long> cell = new TreeMap<>();
      for (int i = 0; i < path.size(); i++) {
        int from = path.get(i);
        int to = path.get((i + 1) % path.size());
        cell.put(
            graph.indexOf(List.of(Math.min(from, to), Math.max(from, to))),
            from < to ? 1L : modulus - 1);
      }
      cells.add(cell);
    }
    for (int next = path.get(0) + 1; next < lengths.length && path.size() < 4; next++) {
      if (lengths[last][next] <= threshold && !path.contains(next)) {
        path.add(next);
        listCycles(path);
        path.remove(path.size() - 1);
      }
    }
  }

  /** Returns the latest death that it needed. */
  private double reduce(TreeMap<Integer, Long> column) {
    double latest = 0;
    while (!column.isEmpty() && columns.containsKey(column.lastKey())) {
      latest = Math.max(latest, deaths.get(column.lastKey()));
      TreeMap<Integer, Long> other = columns.get(column.lastKey());
      long inverse =
          BigInteger.valueOf(other.lastEntry().getValue())
              .modInverse(BigInteger.valueOf(modulus))
              .longValue();
      long factor = -column.lastEntry().getValue() * inverse;
      other.forEach(
          (row, entry) -> {
            long sum = Math.floorMod(column.getOrDefault(row, 0L) + factor * entry, modulus);
            column.compute(row, (key, old) -> sum == 0 ? null : sum);
          });
    }
    return latest;
  }

  private long evaluate(Map<Integer, Long> cochain, Map<Integer, Long> chain) {
    long sum = 0;
    for (Map.Entry<Integer, Long> term : chain.entrySet()) {
      sum += term.getValue() * cochain.getOrDefault(term.getKey(), 0L);
    }
    return sum % modulus;
  }

  private TreeMap<Integer, Long> chain(List<Term> terms) {
    TreeMap<Integer, Long> chain = new TreeMap<>();
    terms.forEach(term -> chain.put(graph.indexOf(term.vertices()), (long) term.coefficient()));
    return chain;
  }
}
