package org.redzed.reduce;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/**
 * What the reduction needs to know of a filtration to report its bars. A cell is named by a list of
 * numbers: a simplex by its ascending vertices.
 */
@Internal
public interface Cells {
  /** The length of a cell's name. */
  int nameLength(int dimension);

  /** The cell as users see it. */
  List<Integer> vertices(IntList cell);

  /** When the cell entered. Cells that never reach the reduction share another cell's age. */
  int age(IntList cell);

  void addBoundary(IntList cell, Chain target);

  /** The coface that killed the cell at its birth without the reduction's seeing it, if any. */
  @Nullable IntList partner(IntList cell);

  /** A cycle for an H1 class that is open or has just died; null leaves it to the reduction. */
  default @Nullable Chain loop(int birthAge, boolean open) {
    return null;
  }
}
