package org.redzed.filtration.explicit;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Enumeration;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Diagram;
import org.redzed.reduce.Cells;
import org.redzed.reduce.Chain;
import org.redzed.reduce.FilteredComplex;
import org.redzed.reduce.Images;
import org.redzed.reduce.Reduction;

/**
 * Feeds every cell of a filtered complex to the reduction. A cell's name and age are its number.
 */
@Internal
public final class ComplexPersistence {
  private ComplexPersistence() {}

  public static Diagram compute(FilteredComplex complex, Options options, Workspace workspace) {
    if (options.dtmNeighbours() > 0) {
      throw new InvalidInputException(
          "a complex has no distances to weight; leave out Options.dtmNeighbours");
    }
    Reduction reduction = new Reduction(options, workspace, new NumberedCells(complex));
    ComplexCheck.check(complex, reduction.field(), workspace.budget());
    double lastValue = Math.min(options.threshold(), Double.MAX_VALUE);
    int[] imageOfCell = workspace.ints(complex.size());
    int[] terms = workspace.ints(0);
    int[] name = new int[1];
    long edges = 0;
    int cell = 0;
    for (; cell < complex.size() && complex.value(cell) <= lastValue; cell++) {
      int dimension = complex.dimension(cell);
      workspace.budget().work(16);
      if (dimension - 1 > options.maxDimension()) {
        continue;
      }
      int[] faces = complex.faces(cell);
      int[] coefficients = complex.coefficients(cell);
      terms = workspace.grow(terms, faces.length);
      int count = 0;
      for (int i = 0; i < faces.length; i++) {
        Images images = reduction.images(dimension - 1);
        int coefficient = reduction.field().of(coefficients[i]);
        if (coefficient != 0 && faces[i] >= images.classes().oldestLiveAge()) {
          terms[count++] = images.multiple(imageOfCell[faces[i]], coefficient);
        }
      }
      name[0] = cell;
      imageOfCell[cell] =
          reduction.reduce(dimension, name, cell, complex.value(cell), terms, count);
      if (dimension == 1) {
        edges++;
        reduction.noteEdge(name, complex.value(cell), imageOfCell[cell]);
      }
    }
    boolean cutShort = cell < complex.size() && Double.isFinite(complex.value(cell));
    return reduction.finish(Enumeration.ALL, edges, 0, () -> cutShort);
  }

  private record NumberedCells(FilteredComplex complex) implements Cells {
    @Override
    public int nameLength(int dimension) {
      return 1;
    }

    @Override
    public List<Integer> vertices(IntList cell) {
      return complex.vertices(cell.getInt(0));
    }

    @Override
    public int age(IntList cell) {
      return cell.getInt(0);
    }

    @Override
    public void addBoundary(IntList cell, Chain target) {
      ComplexCheck.addBoundary(complex, cell.getInt(0), 1, target);
    }

    @Override
    public @Nullable IntList partner(IntList cell) {
      return null;
    }
  }
}
