package org.redzed.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Term;

/** Checks a bar's simplices, cycle and cocycle against the textbook's matrix. */
public final class Representatives {
  private Representatives() {}

  public static void check(Bar bar, Textbook textbook, int modulus) {
    assertThat(bar.birthSimplex()).hasSize(bar.dimension() + 1);
    assertThat(textbook.value(textbook.indexOf(bar.birthSimplex()))).isEqualTo(bar.birth());
    assertThat(bar.deathSimplex()).hasSize(bar.isOpen() ? 0 : bar.dimension() + 2);
    if (!bar.isOpen()) {
      assertThat(textbook.value(textbook.indexOf(bar.deathSimplex()))).isEqualTo(bar.death());
    }
    if (bar.dimension() == 0) {
      assertThat(bar.cycle()).isNull();
      return;
    }
    TreeMap<Integer, Long> cycle = chain(bar.cycle(), bar, textbook, modulus);
    assertThat(textbook.boundary(cycle)).as("boundary of the cycle of %s", bar).isEmpty();
    assertThat(textbook.value(cycle.lastKey())).as("birth of %s", bar).isEqualTo(bar.birth());
    assertThat(textbook.becomesBoundaryAt(cycle)).as("death of %s", bar).isEqualTo(bar.death());
    if (bar.dimension() == 1) {
      checkCocycle(chain(bar.cocycle(), bar, textbook, modulus), cycle, bar, textbook, modulus);
    }
  }

  // It starts at the birth, is closed until the death, and is not zero on the bar's cycle.
  private static void checkCocycle(
      TreeMap<Integer, Long> cocycle,
      Map<Integer, Long> cycle,
      Bar bar,
      Textbook textbook,
      int modulus) {
    assertThat(textbook.value(cocycle.firstKey())).isEqualTo(bar.birth());
    assertThat(textbook.value(cocycle.lastKey())).isLessThan(bar.death());
    assertThat(evaluate(cocycle, cycle, modulus)).as("on the cycle of %s", bar).isNotZero();
    IntStream trianglesThatBreakIt =
        IntStream.range(cocycle.firstKey(), textbook.simplices().size())
            .takeWhile(i -> textbook.value(i) < bar.death())
            .filter(i -> textbook.simplices().get(i).dimension() == 2)
            .filter(i -> evaluate(cocycle, textbook.boundaryOf(i), modulus) != 0);
    assertThat(trianglesThatBreakIt).isEmpty();
  }

  private static long evaluate(Map<Integer, Long> cochain, Map<Integer, Long> chain, int modulus) {
    long sum = 0;
    for (Map.Entry<Integer, Long> term : chain.entrySet()) {
      sum = (sum + term.getValue() * cochain.getOrDefault(term.getKey(), 0L)) % modulus;
    }
    return sum;
  }

  private static TreeMap<Integer, Long> chain(
      List<Term> terms, Bar bar, Textbook textbook, int modulus) {
    TreeMap<Integer, Long> chain = new TreeMap<>();
    for (Term term : terms) {
      assertThat(term.vertices()).hasSize(bar.dimension() + 1);
      assertThat(term.coefficient()).isBetween(1, modulus - 1);
      assertThat(chain.put(textbook.indexOf(term.vertices()), (long) term.coefficient())).isNull();
    }
    return chain;
  }
}
