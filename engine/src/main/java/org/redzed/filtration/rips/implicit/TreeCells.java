package org.redzed.filtration.rips.implicit;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.filtration.rips.geometry.PointTree;
import org.redzed.filtration.rips.link.Simplices;
import org.redzed.reduce.Cells;
import org.redzed.reduce.Chain;

/**
 * Names the simplices on a tree's vertices. Most edges have no rank here, so there are no cycles.
 */
@Internal
public record TreeCells(PointTree tree) implements Cells {
  @Override
  public int nameLength(int dimension) {
    return dimension + 1;
  }

  @Override
  public List<Integer> vertices(IntList simplex) {
    int[] points = new int[simplex.size()];
    for (int i = 0; i < points.length; i++) {
      Simplices.insert(points, 0, i, tree.point(simplex.getInt(i)));
    }
    return new IntImmutableList(points);
  }

  @Override
  public int age(IntList simplex) {
    throw noCycles();
  }

  @Override
  public void addBoundary(IntList simplex, Chain target) {
    throw noCycles();
  }

  @Override
  public @Nullable IntList partner(IntList simplex) {
    throw noCycles();
  }

  private static UnsupportedOperationException noCycles() {
    return new UnsupportedOperationException("cycles need every edge ranked");
  }
}
