package org.redzed.filtration.rips.link;

import org.redzed.core.Internal;

/** Tells how the link of a simplex's youngest edge was collapsed. */
@Internal
public interface EdgeFates {
  /** What {@link #ofYoungest} returns for a simplex that entered before the age. */
  long TOO_OLD = -1;

  /**
   * The edge's {@linkplain CollapseTrees tree} in the high half. The low half holds the positions
   * of its two ends in the simplex, in 16 bits each.
   */
  long ofYoungest(int[] simplex, int offset, int width, int fromAge);
}
