package org.redzed.filtration.rips;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Enumeration;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeOrder;
import org.redzed.filtration.rips.graph.Components;
import org.redzed.filtration.rips.graph.Graph;
import org.redzed.filtration.rips.link.Simplices;
import org.redzed.reduce.Cells;
import org.redzed.reduce.Chain;
import org.redzed.reduce.Reduction;
import org.redzed.space.Space;

/** The state of one Rips computation. A simplex's age is the rank of its youngest edge. */
final class RipsComplex implements Cells {
  final Workspace workspace;
  final int topDimension;
  final EdgeOrder order;
  final Graph graph;
  final Reduction reduction;
  final Components components;
  final Enumerator enumerator;
  final @Nullable ShortLoops loops;

  RipsComplex(Space space, Options options, Workspace workspace) {
    this.workspace = workspace;
    topDimension = options.maxDimension();
    order = new EdgeOrder(space, options, workspace);
    graph = new Graph(order, options.approximation() > 0 && collapsesLinks(options), workspace);
    reduction = new Reduction(options, workspace, this);
    components = new Components(order, reduction.bars(), workspace);
    boolean keepsPartners = options.cycles() && topDimension > 1;
    // Link enumeration was the fastest on every input measured; see docs/performance.md.
    enumerator =
        switch (options.enumeration()) {
          case AUTO, LINK -> new LinkEnumerator(this, keepsPartners);
          case ACTIVE -> new ActiveEnumerator(this, keepsPartners);
          case ALL -> new FullEnumerator(this);
        };
    loops = options.cycles() ? new ShortLoops(this, enumerator) : null;
  }

  static boolean collapsesLinks(Options options) {
    return options.enumeration() == Enumeration.AUTO || options.enumeration() == Enumeration.LINK;
  }

  @Override
  public int nameLength(int dimension) {
    return dimension + 1;
  }

  @Override
  public List<Integer> vertices(IntList simplex) {
    return simplex;
  }

  @Override
  public int age(IntList simplex) {
    int youngest = 0;
    for (int j = 1; j < simplex.size(); j++) {
      for (int i = 0; i < j; i++) {
        youngest = Math.max(youngest, graph.ranks().rank(simplex.getInt(i), simplex.getInt(j)));
      }
    }
    return youngest;
  }

  @Override
  public void addBoundary(IntList simplex, Chain target) {
    int[] vertices = simplex.toIntArray();
    for (int dropped = 0; dropped < vertices.length; dropped++) {
      int[] face = new int[vertices.length - 1];
      Simplices.face(vertices, 0, vertices.length, dropped, face, 0);
      target.add(new IntImmutableList(face), dropped % 2 == 0 ? 1 : -1);
    }
  }

  @Override
  public @Nullable IntList partner(IntList simplex) {
    int[] coface = Arrays.copyOf(simplex.toIntArray(), simplex.size() + 1);
    int vertex = enumerator.partner(coface, simplex.size() - 1);
    if (vertex == Enumerator.NO_PARTNER) {
      return null;
    }
    Simplices.insert(coface, 0, simplex.size(), vertex);
    return new IntImmutableList(coface);
  }

  @Override
  public @Nullable Chain loop(int birthAge, boolean open) {
    return loops == null ? null : loops.cycle(birthAge, open);
  }
}
