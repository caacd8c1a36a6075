package org.redzed.filtration.alpha;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Options;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Term;
import org.redzed.filtration.alpha.SortedBars.Witnesses;

/** Turns pairs of powers into the bars that the options ask for, whose values are diameters. */
final class AlphaBars {
  /** In place of the simplex at which an open bar would die. */
  static final int NONE = -1;

  private static final double NEVER = Double.POSITIVE_INFINITY;
  // Powers closer than this, relative to the balls' squared radii, may differ by rounding alone.
  private static final double RESOLUTION = 1e-12;
  // A power this small beside the weights has lost too many digits to cancellation.
  private static final double CANCELLED = 4e-3;
  private static final int BYTES_PER_WITNESSES = 32;
  private static final int BYTES_PER_SIMPLEX = 112;

  /**
   * The pairs of one dimension, whose simplices are known by numbers.
   *
   * @param births gives the corners of a simplex that starts a bar
   * @param deaths gives the corners of one that ends a bar
   */
  record Pairing(
      int dimension, IntFunction<int[]> births, IntFunction<int[]> deaths, CycleFinder cycles) {}

  /** Gives the cycle of a pair. */
  interface CycleFinder {
    List<Term> cycle(int birth, int death);
  }

  private final Mesh mesh;
  private final Powers powers;
  private final Options options;
  private final Budget budget;
  private final double heaviest;
  private final SortedBars bars;

  AlphaBars(Mesh mesh, Powers powers, Options options, Budget budget) {
    this.mesh = mesh;
    this.powers = powers;
    this.options = options;
    this.budget = budget;
    heaviest = mesh.sites().heaviest();
    bars = new SortedBars(options.threshold());
  }

  void add(Pairing pairing, int birth, double birthPower, int death, double deathPower) {
    budget.work(8);
    if (deathPower <= birthPower || birthPower >= mesh.horizon()) {
      return;
    }
    boolean ends = death != NONE && deathPower < mesh.horizon();
    if (ends
        && isRounding(birthPower, deathPower, heaviest)
        && isRounding(birthPower, deathPower, weightOf(pairing.deaths().apply(death)))) {
      return;
    }
    double from = valueOf(birthPower, pairing.births(), birth);
    double to = ends ? valueOf(deathPower, pairing.deaths(), death) : NEVER;
    boolean open = !ends || to > options.threshold();
    if (from > options.threshold() || (!open && to - from <= options.minPersistence())) {
      return;
    }
    bars.append(pairing.dimension(), from, to, budget);
    if (options.simplices() || options.cycles()) {
      bars.attach(witnessesOf(pairing, birth, death, open));
    }
  }

  /** The bars, which were added by ascending dimension. */
  List<Bar> finish() {
    bars.sortEachDimension(budget);
    return bars;
  }

  private Witnesses witnessesOf(Pairing pairing, int birth, int death, boolean open) {
    budget.reserve(BYTES_PER_WITNESSES);
    if (!options.simplices()) {
      return new Witnesses(null, null, cycleOf(pairing, birth, death));
    }
    budget.reserve(2 * BYTES_PER_SIMPLEX);
    return new Witnesses(
        mesh.labels(pairing.births().apply(birth)),
        open ? List.of() : mesh.labels(pairing.deaths().apply(death)),
        cycleOf(pairing, birth, death));
  }

  private @Nullable List<Term> cycleOf(Pairing pairing, int birth, int death) {
    if (!options.cycles() || pairing.dimension() == 0) {
      return null;
    }
    List<Term> cycle = pairing.cycles().cycle(birth, death);
    budget.reserve((long) BYTES_PER_SIMPLEX * cycle.size());
    budget.work(64L * cycle.size());
    return List.copyOf(cycle);
  }

  private boolean isRounding(double birthPower, double deathPower, double weight) {
    double squaredRadius = Math.abs(deathPower) + weight;
    double excess = deathPower - birthPower - RESOLUTION * squaredRadius;
    return excess <= 0 || excess * excess < mesh.noise() * mesh.noise() * squaredRadius;
  }

  private double valueOf(double power, IntFunction<int[]> simplices, int simplex) {
    if (Math.abs(power) < CANCELLED * heaviest) {
      int[] corners = simplices.apply(simplex);
      if (Math.abs(power) < CANCELLED * weightOf(corners)) {
        return diameter(powers.exactly(corners));
      }
    }
    return diameter(power);
  }

  /** Twice the root of a power's size, with its sign. Adding zero turns -0 into 0. */
  private double diameter(double power) {
    return Math.copySign(2 * Math.sqrt(Math.abs(power)), power) * mesh.scale() + 0.0;
  }

  private double weightOf(int[] corners) {
    double weight = 0;
    for (int site : corners) {
      weight = Math.max(weight, mesh.sites().weight(site));
    }
    return weight;
  }
}
