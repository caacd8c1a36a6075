package org.redzed.filtration.discrete;

import java.util.List;
import org.redzed.core.Enumeration;
import org.redzed.core.Internal;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;
import org.redzed.filtration.rips.RipsPersistence;
import org.redzed.filtration.rips.edges.EdgeOrder;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.filtration.rips.edges.Skeleton;
import org.redzed.filtration.rips.graph.Components;
import org.redzed.space.Space;

/**
 * Persistent discrete homology, after Kapulkin and Kershaw (arXiv 2506.15020). H0 is that of the
 * Rips filtration. An edge that starts a discrete loop starts a Rips loop too, so the same skeleton
 * tells where births can be, and when the last one has passed.
 */
@Internal
public final class DiscretePersistence {
  private DiscretePersistence() {}

  /**
   * Computes the bars, ascending by dimension, birth and death.
   *
   * @throws IllegalArgumentException if the options ask for more than H1, or for an approximation
   */
  public static List<Bar> compute(Space space, Options options, Workspace workspace) {
    requireSupported(options);
    return options.maxDimension() == 0
        ? RipsPersistence.compute(space, options, workspace).bars()
        : withLoops(new EdgeOrder(space, options, workspace), options, workspace);
  }

  static void requireSupported(Options options) {
    if (options.maxDimension() > 1) {
      throw new IllegalArgumentException(
          "discrete homology is computed in dimensions 0 and 1; lower Options.maxDimension");
    }
    if (options.approximation() > 0) {
      throw new IllegalArgumentException("Options.approximation applies to the Rips filtration");
    }
  }

  private static List<Bar> withLoops(EdgeOrder order, Options options, Workspace workspace) {
    DiscreteComplex complex = new DiscreteComplex(order.vertexCount(), options, workspace);
    Skeleton skeleton = order.findSkeleton();
    Components components = new Components(order, complex.reduction.bars(), workspace);
    if (skeleton != null) {
      components.joinUpTo(skeleton, skeleton.size());
      order.expectEndAfterLastBirth(skeleton);
    }
    while (!isComplete(order, complex)) {
      if (skeleton != null && !complex.anyLoopAlive() && order.rankQuietBand(skeleton)) {
        for (int rank = complex.edgeCount(); rank < order.count(); rank++) {
          complex.addQuietly(Edges.low(order.edge(rank)), Edges.high(order.edge(rank)));
        }
      } else if (order.rankNextBand()) {
        while (complex.edgeCount() < order.count() && !isComplete(order, complex)) {
          long edge = order.edge(complex.edgeCount());
          double value = order.value(complex.edgeCount());
          if (skeleton == null) {
            components.join(edge, value);
          }
          complex.add(Edges.low(edge), Edges.high(edge), value);
        }
      } else {
        break;
      }
    }
    components.reportOpenBars();
    return complex
        .reduction
        .finish(Enumeration.ACTIVE, complex.edgeCount(), 0, order::isCutShort)
        .bars();
  }

  private static boolean isComplete(EdgeOrder order, DiscreteComplex complex) {
    return order.isPastLastBirth(complex.edgeCount()) && !complex.anyLoopAlive();
  }
}
