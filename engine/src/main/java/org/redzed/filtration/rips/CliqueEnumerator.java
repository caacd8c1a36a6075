package org.redzed.filtration.rips;

import java.util.Arrays;
import org.redzed.filtration.rips.graph.Links;
import org.redzed.filtration.rips.link.Simplices;
import org.redzed.filtration.rips.link.VertexSet;

/**
 * Walks the cliques of each link, faces before cofaces: a simplex is extended only by positions
 * below those it has. Those are the cofaces that have the simplex as their youngest face.
 */
abstract class CliqueEnumerator extends Enumerator {
  private VertexSet[] extensionsByDimension = {};
  private int[] path;
  private int[] simplex;

  CliqueEnumerator(RipsComplex complex) {
    super(complex);
    path = workspace.ints(2);
    simplex = workspace.ints(2);
  }

  /** Takes in the current simplex, and calls {@link #visitCofaces} if it wants them. */
  abstract void visit(int dimension, VertexSet extensions);

  @Override
  final void attach(int high, int low) {
    path[0] = low;
    path[1] = high;
    graph.links().open(high, low, extensions(1));
    visit(1, extensions(1));
  }

  @Override
  final int image(int[] vertices, int dimension) {
    return stored(dimension).getOrZero(vertices, 0);
  }

  /**
   * The current simplex, in an array with room for one more vertex. The next call overwrites it.
   */
  final int[] simplex(int dimension) {
    simplex = workspace.grow(simplex, dimension + 2L);
    Simplices.sort(path, 0, dimension + 1, simplex);
    return simplex;
  }

  final void visitCofaces(int dimension, VertexSet extensions, boolean skipFirst) {
    Links links = graph.links();
    VertexSet next = extensions(dimension + 1);
    path = workspace.grow(path, dimension + 2L);
    for (int i = 0; i < extensions.length; i++) {
      long word = extensions.words[i];
      for (long bits = skipFirst && i == 0 ? word & word - 1 : word; bits != 0; bits &= bits - 1) {
        int position = extensions.position(i, bits);
        path[dimension + 1] = links.vertexAt(position);
        next.length = 0;
        if (dimension < topDimension) {
          extensions.words[i] = word & ~bits;
          next.intersect(extensions, extensions.words, i + 1, links.rows, links.row(position));
          extensions.words[i] = word;
        }
        workspace.budget().work(i + 4L);
        visit(dimension + 1, next);
      }
    }
  }

  private VertexSet extensions(int dimension) {
    while (dimension >= extensionsByDimension.length) {
      int next = extensionsByDimension.length;
      extensionsByDimension = Arrays.copyOf(extensionsByDimension, next + 1);
      extensionsByDimension[next] = new VertexSet(workspace);
    }
    return extensionsByDimension[dimension];
  }
}
