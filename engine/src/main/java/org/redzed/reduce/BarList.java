package org.redzed.reduce;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.core.Options;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Term;

/** Collects the bars that the options ask for. */
@Internal
public final class BarList {
  private static final int BYTES_PER_BAR = 64;
  private static final int BYTES_PER_SIMPLEX_PAIR = 112;

  private final Options options;
  private final Budget budget;
  private final List<Bar> bars = new ArrayList<>();

  BarList(Options options, Budget budget) {
    this.options = options;
    this.budget = budget;
  }

  public boolean keeps(double birth, double death) {
    return death == Double.POSITIVE_INFINITY || death - birth > options.minPersistence();
  }

  /** Adds a bar that {@link #keeps} accepts. Adding zero turns a value of -0 into 0. */
  public void add(
      int dimension,
      double birth,
      double death,
      List<Integer> birthSimplex,
      List<Integer> deathSimplex,
      @Nullable List<Term> cycle,
      @Nullable List<Term> cocycle) {
    boolean simplices = options.simplices();
    budget.reserve(BYTES_PER_BAR + (simplices ? BYTES_PER_SIMPLEX_PAIR : 0));
    bars.add(
        new Bar(
            dimension,
            birth + 0.0,
            death + 0.0,
            false,
            simplices ? birthSimplex : null,
            simplices ? deathSimplex : null,
            cycle,
            cocycle));
  }

  /** Sorts the bars. If the filtration was cut short, all open ones but the oldest might end. */
  List<Bar> finish(BooleanSupplier cutShort) {
    bars.sort(BarList::compare);
    int[] mightEnd = mightEnd();
    if (mightEnd.length > 0 && cutShort.getAsBoolean()) {
      for (int i : mightEnd) {
        bars.set(i, censored(bars.get(i)));
      }
    }
    return bars;
  }

  private int[] mightEnd() {
    var open = new IntArrayList();
    for (int i = 0; i < bars.size(); i++) {
      if (bars.get(i).isOpen()) {
        open.add(i);
      }
    }
    if (!open.isEmpty() && bars.get(open.getInt(0)).dimension() == 0) {
      open.removeInt(0);
    }
    return open.toIntArray();
  }

  private static Bar censored(Bar bar) {
    return new Bar(
        bar.dimension(),
        bar.birth(),
        bar.death(),
        true,
        bar.birthSimplex(),
        bar.deathSimplex(),
        bar.cycle(),
        bar.cocycle());
  }

  /** The order of a diagram's bars. */
  public static int compare(Bar a, Bar b) {
    if (a.dimension() != b.dimension()) {
      return a.dimension() - b.dimension();
    }
    return a.birth() != b.birth()
        ? Double.compare(a.birth(), b.birth())
        : Double.compare(a.death(), b.death());
  }
}
