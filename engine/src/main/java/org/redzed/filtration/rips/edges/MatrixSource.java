package org.redzed.filtration.rips.edges;

import org.redzed.core.Workspace;
import org.redzed.space.DistanceMatrix;

/** A matrix, whose entries are the keys. */
final class MatrixSource extends PairSource {
  private final DistanceMatrix matrix;

  MatrixSource(DistanceMatrix matrix, Workspace workspace) {
    super(matrix.size(), workspace);
    this.matrix = matrix;
  }

  @Override
  double key(int first, int second) {
    return matrix.distance(first, second);
  }

  @Override
  void row(int vertex, int from, int to, double[] row) {
    matrix.copyRow(vertex, from, to, row);
    workspace.budget().work(to - from);
  }
}
