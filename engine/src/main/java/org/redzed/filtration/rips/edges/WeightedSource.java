package org.redzed.filtration.rips.edges;

import org.jspecify.annotations.Nullable;

/** Another source under {@link VertexWeights}. Its keys are values. */
final class WeightedSource extends PairSource {
  private final PairSource plain;
  private final VertexWeights weights;

  WeightedSource(PairSource plain, VertexWeights weights) {
    super(plain.size(), plain.workspace);
    this.plain = plain;
    this.weights = weights;
  }

  @Override
  public double @Nullable [] births() {
    return weights.births();
  }

  @Override
  public double scanCost() {
    return plain.scanCost() + 2 * super.scanCost();
  }

  @Override
  double key(int first, int second) {
    return weights.edgeValue(plain.value(plain.key(first, second)), first, second);
  }

  @Override
  void row(int vertex, int from, int to, double[] row) {
    plain.row(vertex, from, to, row);
    for (int other = from; other < to; other++) {
      row[other] = weights.edgeValue(plain.value(row[other]), vertex, other);
    }
  }
}
