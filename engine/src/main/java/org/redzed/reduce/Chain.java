package org.redzed.reduce;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.diagram.Term;

/** A sum of cells, for representatives only: it is too slow for the reduction itself. */
@Internal
public final class Chain {
  static final int BYTES_PER_TERM = 112;

  private final Field field;
  private final Budget budget;
  private final Object2IntLinkedOpenHashMap<IntList> terms = new Object2IntLinkedOpenHashMap<>(4);

  public Chain(Field field, Budget budget) {
    this.field = field;
    this.budget = budget;
  }

  public void add(IntList cell, long coefficient) {
    int before = terms.getInt(cell);
    int after = field.of(before + coefficient);
    if (before == 0 && after != 0) {
      budget.reserve(BYTES_PER_TERM);
    }
    if (after != 0) {
      terms.put(cell, after);
    } else if (before != 0) {
      terms.removeInt(cell);
      budget.release(BYTES_PER_TERM);
    }
    budget.work(16);
  }

  public void addMultiple(Chain other, int factor) {
    other.forEach((cell, coefficient) -> add(cell, (long) coefficient * factor));
  }

  /** Visits the terms in the order in which they were added. */
  public void forEach(ObjIntConsumer<IntList> action) {
    terms
        .object2IntEntrySet()
        .fastForEach(term -> action.accept(term.getKey(), term.getIntValue()));
  }

  int coefficient(IntList cell) {
    return terms.getInt(cell);
  }

  /** Empties the chain, which returns its memory to the budget. */
  void clear() {
    budget.release((long) terms.size() * BYTES_PER_TERM);
    terms.clear();
  }

  List<Term> toTerms(Cells cells) {
    return terms.object2IntEntrySet().stream()
        .map(term -> new Term(cells.vertices(term.getKey()), term.getIntValue()))
        .toList();
  }
}
