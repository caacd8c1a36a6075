package org.redzed.filtration.cubical;

import java.util.Arrays;
import org.redzed.core.Workspace;

/**
 * Pairs the critical edges and squares of a volume that union-find has left over, by reducing the
 * squares' boundaries. Nearly every one of them ends a loop, so no work is spent on reaching zero.
 */
final class VolumeLoops {
  private static final int NONE = 0;

  private final Saddles edges;
  private final Saddles squares;
  private final Workspace workspace;
  private final EdgeSums sums;
  private final int[] boundaries;

  VolumeLoops(Gradient gradient, Saddles edges, Saddles squares, int modulus, Workspace workspace) {
    this.edges = edges;
    this.squares = squares;
    this.workspace = workspace;
    sums = new EdgeSums(edges.count, modulus, workspace);
    boundaries = EdgeFlow.boundaries(gradient, edges, squares, sums, workspace);
  }

  void pair(GridPairs pairs) {
    // By the rank of an edge: the reduced boundary whose youngest edge it is.
    int[] killers = workspace.ints(edges.count);
    Arrays.fill(killers, NONE);
    int[] inOrder = workspace.ints(squares.count);
    for (int rank = 0; rank < squares.count; rank++) {
      inOrder[rank] = boundaries[squares.unpaired[rank]];
    }
    workspace.free(boundaries);
    for (int rank = 0; rank < squares.count; rank++) {
      inOrder[rank] = reduce(inOrder[rank], killers, sums);
      workspace.budget().work(16);
    }
    sums.free();
    pairs.expect(1, Math.max(edges.count, squares.count));
    for (int rank = 0; rank < squares.count; rank++) {
      int square = squares.unpaired[rank];
      if (inOrder[rank] < 0) {
        pairs.unpaired(2, squares.levels[square], squares.pixel(square));
      } else {
        int edge = edges.unpaired[inOrder[rank]];
        pairs.pair(
            1,
            edges.levels[edge],
            squares.levels[square],
            edges.pixel(edge),
            squares.pixel(square));
      }
    }
    for (int rank = 0; rank < edges.count; rank++) {
      if (killers[rank] == NONE) {
        int edge = edges.unpaired[rank];
        pairs.unpaired(1, edges.levels[edge], edges.pixel(edge));
      }
    }
    workspace.free(killers);
    workspace.free(inOrder);
    edges.free(workspace);
    squares.free(workspace);
  }

  /** The rank of the edge whose loop the boundary fills, or -1. */
  private static int reduce(int boundary, int[] killers, EdgeSums sums) {
    if (boundary == EdgeSums.ZERO) {
      return -1;
    }
    int pivot = sums.youngest(boundary);
    if (killers[pivot] == NONE) {
      killers[pivot] = boundary;
      return pivot;
    }
    sums.add(boundary, 1);
    while (pivot >= 0 && killers[pivot] != NONE) {
      sums.cancelWith(killers[pivot]);
      pivot = sums.pivot();
    }
    if (pivot >= 0) {
      killers[pivot] = sums.keep();
    }
    return pivot;
  }
}
