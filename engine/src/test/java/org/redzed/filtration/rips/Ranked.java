package org.redzed.filtration.rips;

import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Diagram;
import org.redzed.space.Space;

/** The route that ranks every edge, forced on a space that might take another. */
final class Ranked {
  private Ranked() {}

  static Diagram compute(Space space, Options options) {
    return RipsPersistence.byRanks(space, options, new Workspace());
  }
}
