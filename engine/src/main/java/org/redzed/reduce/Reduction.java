package org.redzed.reduce;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Enumeration;
import org.redzed.core.Internal;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Diagram;
import org.redzed.diagram.Statistics;
import org.redzed.diagram.Term;

/**
 * The RedZeD reduction. Cells come in filtration order, each with the images of its faces. If they
 * add up to zero, a class is born; otherwise the youngest class in the sum dies.
 */
@Internal
public final class Reduction {
  private final int topDimension;
  private final Workspace workspace;
  private final Cells cells;
  private final Field field;
  private final BarList bars;
  private final @Nullable Cycles cycles;
  private final @Nullable Cocycles cocycles;
  private Images[] imagesByDimension = {};
  private long reduced;
  private long topBirths;

  public Reduction(Options options, Workspace workspace, Cells cells) {
    this.workspace = workspace;
    this.cells = cells;
    topDimension = options.maxDimension();
    field = new Field(options.modulus());
    bars = new BarList(options, workspace.budget());
    cycles = options.cycles() ? new Cycles(cells, field, workspace.budget()) : null;
    cocycles = options.cocycles() ? new Cocycles(images(1), cells, workspace) : null;
  }

  public Field field() {
    return field;
  }

  public BarList bars() {
    return bars;
  }

  public Images images(int dimension) {
    while (dimension >= imagesByDimension.length) {
      int next = imagesByDimension.length;
      imagesByDimension = Arrays.copyOf(imagesByDimension, next + 1);
      imagesByDimension[next] = new Images(field, workspace, cells.nameLength(next));
    }
    return imagesByDimension[dimension];
  }

  /** Whether a class of this dimension or a higher one is alive. */
  public boolean anyAliveFrom(int dimension) {
    for (int d = dimension; d < imagesByDimension.length; d++) {
      if (imagesByDimension[d].classes().anyAlive()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Takes in a cell, and returns its image.
   *
   * @param cell starts with the cell's name
   * @param faceImages starts with the boundary's terms, which are overwritten
   */
  public int reduce(
      int dimension, int[] cell, int age, double value, int[] faceImages, int faceCount) {
    reduced++;
    int dying = faceCount == 0 ? -1 : images(dimension - 1).youngestIn(faceImages, faceCount);
    if (dying >= 0) {
      death(dimension - 1, dying, cell, value);
      return Images.ZERO;
    }
    if (dimension > topDimension) {
      topBirths++;
      return Images.ZERO;
    }
    if (cycles != null) {
      cycles.noteBirth(name(cell, dimension));
    }
    return images(dimension).birth(cell, age, value);
  }

  /** Counts a cell whose pairing the caller worked out from its boundary. */
  public void countReduced() {
    reduced++;
  }

  /** Cocycles need the image of every edge, once it has entered. */
  public void noteEdge(int[] edge, double value, int image) {
    if (cocycles != null) {
      cocycles.noteEdge(edge, value, image);
    }
  }

  /** Ends the filtration: the classes still alive become open bars. */
  public Diagram finish(
      Enumeration enumeration, long edges, long skipped, BooleanSupplier cutShort) {
    double never = Double.POSITIVE_INFINITY;
    for (int dimension = 0; dimension < imagesByDimension.length; dimension++) {
      Classes classes = images(dimension).classes();
      for (int open = 0; open < classes.count(); open++) {
        if (classes.isAlive(open)) {
          report(dimension, open, IntList.of(), never, cocycle(dimension, open, never));
        }
      }
    }
    long peakBytes = workspace.budget().peakBytes();
    return new Diagram(
        bars.finish(cutShort),
        new Statistics(enumeration, edges, reduced, topBirths, skipped, peakBytes));
  }

  private void death(int dimension, int dying, int[] cell, double value) {
    Images images = images(dimension);
    boolean kept = bars.keeps(images.classes().birthValue(dying), value);
    List<Term> cocycle = kept ? cocycle(dimension, dying, value) : null;
    images.kill(dying);
    if (cycles != null) {
      cycles.noteDeath(IntList.of(images.classes().birthCell(dying)), name(cell, dimension + 1));
    }
    if (kept) {
      report(dimension, dying, name(cell, dimension + 1), value, cocycle);
    }
  }

  private void report(
      int dimension, int reported, IntList death, double value, @Nullable List<Term> cocycle) {
    Classes classes = images(dimension).classes();
    IntList birth = IntList.of(classes.birthCell(reported));
    List<Term> cycle = null;
    if (cycles != null && dimension > 0) {
      Chain chain = dimension == 1 ? cells.loop(classes.birthAge(reported), death.isEmpty()) : null;
      if (chain == null) {
        chain = death.isEmpty() ? cycles.ofOpenBar(birth) : cycles.ofFiniteBar(birth);
      }
      cycle = chain.toTerms(cells);
    }
    List<Integer> deathVertices = death.isEmpty() ? List.of() : cells.vertices(death);
    bars.add(
        dimension,
        classes.birthValue(reported),
        value,
        cells.vertices(birth),
        deathVertices,
        cycle,
        cocycle);
  }

  private @Nullable List<Term> cocycle(int dimension, int homologyClass, double below) {
    return cocycles != null && dimension == 1 ? cocycles.of(homologyClass, below) : null;
  }

  private IntList name(int[] cell, int dimension) {
    return new IntImmutableList(cell, 0, cells.nameLength(dimension));
  }
}
