package org.redzed.filtration.rips.implicit;

import java.util.Arrays;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.geometry.Lune;
import org.redzed.filtration.rips.link.LinkMatrix;
import org.redzed.filtration.rips.link.VertexSet;

/** Links read from the coordinates, with no graph. Rows are computed when they are first read. */
final class LuneLinks extends LinkMatrix {
  private final Lune lune;
  private final Workspace workspace;
  private int[] members = {};
  private int size;
  private int rowLength;

  // Per position, 1 once its row is filled.
  private int[] filled;

  LuneLinks(Lune lune, Workspace workspace) {
    this.lune = lune;
    this.workspace = workspace;
    filled = workspace.ints(0);
    rows = workspace.longs(0);
  }

  @Override
  public void open(int high, int low, VertexSet link) {
    lune.open(high, low);
    size = lune.findAll();
    members = lune.found();
    rowLength = (size + 63) / 64;
    rows = workspace.grow(rows, (long) size * rowLength);
    filled = workspace.grow(filled, size);
    Arrays.fill(filled, 0, size, 0);
    link.makeRoom(rowLength);
    for (int i = 0; i < rowLength; i++) {
      link.words[i] = i < rowLength - 1 ? -1L : -1L >>> -size;
      link.offsets[i] = i;
    }
    link.length = rowLength;
  }

  // The members ascend.
  @Override
  public int centre(VertexSet link) {
    return Arrays.binarySearch(members, 0, size, lune.centre());
  }

  @Override
  public int row(int position) {
    int row = position * rowLength;
    if (filled[position] == 0) {
      filled[position] = 1;
      for (int i = 0; i < rowLength; i++) {
        long bits = 0;
        for (int other = 64 * i; other < Math.min(size, 64 * i + 64); other++) {
          bits |= lune.areAdjacent(members[position], members[other]) ? 1L << other : 0;
        }
        rows[row + i] = bits;
      }
      workspace.budget().work(size);
    }
    return row;
  }

  @Override
  public int vertexAt(int position) {
    return members[position];
  }
}
