package org.redzed.diagram;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The interval [birth, death) in which a homology class lives. The last four fields are null unless
 * they were asked for.
 *
 * @param dimension the homology dimension
 * @param birth the value at which the class appears
 * @param death the value at which it dies; infinite for an open bar
 * @param censored whether the bar is open and a threshold cut the filtration short
 * @param birthSimplex ascending vertices
 * @param deathSimplex ascending vertices; empty for an open bar
 * @param cycle exists at the birth, and becomes a boundary exactly at the death; null in H0
 * @param cocycle a cocycle of the complex just before the death; null outside H1
 */
public record Bar(
    int dimension,
    double birth,
    double death,
    boolean censored,
    @Nullable List<Integer> birthSimplex,
    @Nullable List<Integer> deathSimplex,
    @Nullable List<Term> cycle,
    @Nullable List<Term> cocycle) {

  /** A bar that is not censored and carries no simplices. */
  public Bar(int dimension, double birth, double death) {
    this(dimension, birth, death, false, null, null, null, null);
  }

  public double persistence() {
    return death - birth;
  }

  public boolean isOpen() {
    return death == Double.POSITIVE_INFINITY;
  }
}
