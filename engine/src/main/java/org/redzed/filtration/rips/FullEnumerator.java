package org.redzed.filtration.rips;

import org.redzed.filtration.rips.link.VertexSet;

/** Reduces every simplex: plain RedZeD on the Rips filtration. */
final class FullEnumerator extends CliqueEnumerator {
  FullEnumerator(RipsComplex complex) {
    super(complex);
  }

  @Override
  void visit(int dimension, VertexSet extensions) {
    reduce(simplex(dimension), dimension);
    if (!extensions.isEmpty()) {
      visitCofaces(dimension, extensions, false);
    }
  }

  @Override
  int partner(int[] simplex, int dimension) {
    return NO_PARTNER;
  }
}
