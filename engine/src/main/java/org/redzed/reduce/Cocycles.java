package org.redzed.reduce;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import java.util.ArrayList;
import java.util.List;
import org.redzed.core.Workspace;
import org.redzed.diagram.Term;

/** Lists the active edges. A class's cocycle gives each the class's coefficient in its image. */
final class Cocycles {
  private final Images images;
  private final Cells cells;
  private final Workspace workspace;
  private final int nameLength;
  // Per edge, by age: its name, then its image.
  private int[] entries;
  private double[] values;
  private int count;
  private int epoch;

  Cocycles(Images images, Cells cells, Workspace workspace) {
    this.images = images;
    this.cells = cells;
    this.workspace = workspace;
    nameLength = cells.nameLength(1);
    entries = workspace.ints(0);
    values = workspace.doubles(0);
  }

  void noteEdge(int[] edge, double value, int image) {
    if (image == Images.ZERO) {
      return;
    }
    dropIfStale();
    int start = count * (nameLength + 1);
    entries = workspace.grow(entries, start + nameLength + 1L);
    values = workspace.grow(values, count + 1L);
    System.arraycopy(edge, 0, entries, start, nameLength);
    entries[start + nameLength] = image;
    values[count++] = value;
  }

  /**
   * The cocycle of a live class, on the edges below a value. Forgets edges that became inactive.
   */
  List<Term> of(int homologyClass, double below) {
    dropIfStale();
    double birth = images.classes().birthValue(homologyClass);
    int kept = count;
    while (kept > 0 && values[kept - 1] >= birth) {
      kept--;
    }
    List<Term> terms = new ArrayList<>();
    int stride = nameLength + 1;
    for (int i = kept; i < count; i++) {
      int image = images.current(entries[i * stride + nameLength]);
      if (image == Images.ZERO) {
        continue;
      }
      int coefficient = values[i] < below ? images.coefficient(image, homologyClass) : 0;
      if (coefficient != 0) {
        workspace.budget().reserve(Chain.BYTES_PER_TERM);
        var edge = new IntImmutableList(entries, i * stride, nameLength);
        terms.add(new Term(cells.vertices(edge), coefficient));
      }
      System.arraycopy(entries, i * stride, entries, kept * stride, stride);
      values[kept++] = values[i];
      workspace.budget().work(4);
    }
    count = kept;
    return List.copyOf(terms);
  }

  private void dropIfStale() {
    if (epoch != images.epoch()) {
      epoch = images.epoch();
      count = 0;
    }
  }
}
