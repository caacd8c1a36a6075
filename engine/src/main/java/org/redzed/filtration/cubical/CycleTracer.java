package org.redzed.filtration.cubical;

import static org.redzed.filtration.cubical.Directions.AXES;
import static org.redzed.filtration.cubical.Directions.HERE;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Enumeration;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Term;
import org.redzed.reduce.Cells;
import org.redzed.reduce.Chain;
import org.redzed.reduce.Images;
import org.redzed.reduce.Reduction;

/**
 * Bars with their cycles. The critical cells go to the general reduction, which keeps the chains; a
 * paired cell only takes the image that makes its partner's boundary zero.
 *
 * <p>A cell is numbered by a pixel, followed by a bit for each axis along which it reaches to the
 * next pixel. The image's complex has the same cells if it is the dual: there the set bits are the
 * axes along which a cell is flat.
 */
final class CycleTracer implements Cells {
  private static final int AXIS_BITS = (1 << AXES) - 1;

  private final Torus torus;
  private final Gradient gradient;
  private final Reduction reduction;
  private final int maxDimension;
  private final int[] ages;
  private final int[] images;
  // The direction from a cell's own pixel to the pixel with which it enters.
  private final byte[] owners;
  private final int[] faces = new int[2 * AXES];
  private final int[] terms = new int[2 * AXES];
  private int age;

  private CycleTracer(Torus torus, double[] levels, Options options, Workspace workspace) {
    this.torus = torus;
    gradient = new Gradient(torus, levels, workspace);
    maxDimension = options.maxDimension();
    int cells = torus.size << torus.axes;
    ages = workspace.ints(cells);
    images = workspace.ints(cells);
    workspace.budget().reserve(cells);
    owners = new byte[cells];
    reduction = new Reduction(options, workspace, this);
  }

  static List<Bar> bars(
      Torus torus, double[] levels, Options options, boolean cutShort, Workspace workspace) {
    int[] order = LevelSort.order(levels, torus.size, workspace);
    CycleTracer tracer = new CycleTracer(torus, levels, options, workspace);
    for (int i = 0; i < torus.size; i++) {
      int pixel = order[torus.dual ? torus.size - 1 - i : i];
      if (torus.value(levels[pixel]) == Torus.ABSENT) {
        break;
      }
      tracer.enter(pixel, torus.value(levels[pixel]));
      workspace.budget().work(64);
    }
    return tracer.reduction.finish(Enumeration.LINK, 0, 0, () -> cutShort).bars().stream()
        .map(tracer::named)
        .toList();
  }

  private void enter(int pixel, double value) {
    Star star = gradient.table.star(gradient.starNumber(pixel));
    for (int i = 0; i < star.size(); i++) {
      int direction = star.cell(torus.dual ? star.size() - 1 - i : i);
      int cell = cellAt(pixel, direction);
      int dimension = dimension(cell);
      owners[cell] = (byte) towardsOwner(direction);
      ages[cell] = age++;
      images[cell] = Images.ZERO;
      int partner = star.partner(direction);
      if (partner == direction && dimension - 1 <= maxDimension) {
        int count = gatherFaces(cell, -1);
        images[cell] =
            reduction.reduce(dimension, new int[] {cell}, ages[cell], value, terms, count);
      } else if (partner != direction && dimension <= maxDimension) {
        int coface = cellAt(pixel, partner);
        if (dimension(coface) > dimension) {
          images[cell] = reduction.images(dimension).sum(terms, 0, gatherFaces(coface, cell));
        }
      }
    }
  }

  /** Fills the terms with a cell's boundary, or with what one of its faces is equal to. */
  private int gatherFaces(int cell, int solvedFor) {
    int faceCount = listFaces(cell);
    if (faceCount == 0) {
      return 0;
    }
    Images below = reduction.images(dimension(cell) - 1);
    int exponent = 0;
    for (int i = 0; i < faceCount; i++) {
      exponent = faces[i] == solvedFor ? signExponent(i) + 1 : exponent;
    }
    int count = 0;
    for (int i = 0; i < faceCount; i++) {
      if (faces[i] != solvedFor && ages[faces[i]] >= below.classes().oldestLiveAge()) {
        terms[count++] = below.signed(images[faces[i]], signExponent(i) + exponent);
      }
    }
    return count;
  }

  // Axis by axis in the image's order, the far face and then the near one.
  private int listFaces(int cell) {
    int count = 0;
    for (int axis = torus.axes - 1; axis >= 0; axis--) {
      if ((extent(cell) >> axis & 1) != 0) {
        int same = cell ^ 1 << axis;
        faces[count++] = torus.dual ? same : moved(same, axis, 1);
        faces[count++] = torus.dual ? moved(same, axis, -1) : same;
      }
    }
    return count;
  }

  private static int signExponent(int faceIndex) {
    return (faceIndex >> 1) + faceIndex;
  }

  private int moved(int cell, int axis, int step) {
    int pixel = gradient.neighbour(pixel(cell), HERE + step * Directions.unit(axis));
    return pixel << torus.axes | reach(cell);
  }

  private int cellAt(int pixel, int direction) {
    int reach = 0;
    int back = HERE;
    for (int axis = 0; axis < torus.axes; axis++) {
      int step = Directions.step(direction, axis);
      reach |= (step & 1) << axis;
      back += Math.min(step, 0) * Directions.unit(axis);
    }
    return gradient.neighbour(pixel, back) << torus.axes | reach;
  }

  private int towardsOwner(int direction) {
    int forward = HERE;
    for (int axis = 0; axis < torus.axes; axis++) {
      forward -= Math.min(Directions.step(direction, axis), 0) * Directions.unit(axis);
    }
    return forward;
  }

  private int owner(int cell) {
    return gradient.neighbour(pixel(cell), owners[cell]);
  }

  private int pixel(int cell) {
    return cell >> torus.axes;
  }

  private int reach(int cell) {
    return cell & AXIS_BITS >> (AXES - torus.axes);
  }

  /** The axes along which the cell extends in the image's complex. */
  private int extent(int cell) {
    return reach(torus.dual ? ~cell : cell);
  }

  private int dimension(int cell) {
    return Integer.bitCount(extent(cell));
  }

  @Override
  public int nameLength(int dimension) {
    return 1;
  }

  /** The cell's own number, which {@link #named} replaces. */
  @Override
  public List<Integer> vertices(IntList cell) {
    return List.of(cell.getInt(0));
  }

  @Override
  public int age(IntList cell) {
    return ages[cell.getInt(0)];
  }

  @Override
  public void addBoundary(IntList cell, Chain target) {
    for (int i = 0, count = listFaces(cell.getInt(0)); i < count; i++) {
      target.add(IntList.of(faces[i]), signExponent(i) % 2 == 0 ? 1 : -1);
    }
  }

  @Override
  public @Nullable IntList partner(IntList name) {
    int cell = name.getInt(0);
    int direction = HERE;
    for (int axis = 0; axis < torus.axes; axis++) {
      int step = (cell >> axis & 1) - 2 * Directions.step(owners[cell], axis);
      direction += step * Directions.unit(axis);
    }
    int owner = owner(cell);
    int partner = cellAt(owner, gradient.table.partner(gradient.starNumber(owner), direction));
    return dimension(partner) > dimension(cell) ? IntList.of(partner) : null;
  }

  /** The bar with pixels in place of its two cells, and corners in place of its cycle's. */
  private Bar named(Bar bar) {
    List<Term> cycle = bar.cycle();
    return new Bar(
        bar.dimension(),
        bar.birth(),
        bar.death(),
        bar.censored(),
        pixelsOf(bar.birthSimplex()),
        pixelsOf(bar.deathSimplex()),
        cycle == null
            ? null
            : cycle.stream()
                .map(term -> new Term(corners(term.vertices().get(0)), term.coefficient()))
                .toList(),
        null);
  }

  private @Nullable List<Integer> pixelsOf(@Nullable List<Integer> cells) {
    return cells == null
        ? null
        : cells.stream().map(cell -> torus.imagePixel(owner(cell))).toList();
  }

  // Row by row, which is ascending unless the cell crosses the end of a periodic axis.
  private List<Integer> corners(int cell) {
    List<Integer> corners = new ArrayList<>();
    for (int corner = 0; corner < 1 << torus.axes; corner++) {
      if ((corner & ~extent(cell)) == 0) {
        int direction = HERE;
        for (int axis = 0; axis < torus.axes; axis++) {
          int step = (corner >> axis & 1) - (torus.dual ? extent(cell) >> axis & 1 : 0);
          direction += step * Directions.unit(axis);
        }
        corners.add(torus.imageVertex(gradient.neighbour(pixel(cell), direction)));
      }
    }
    return List.copyOf(corners);
  }
}
