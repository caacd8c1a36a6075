package org.redzed.reduce;

import java.util.Arrays;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;

/**
 * The homology classes of one dimension, numbered by age, with the cells that gave birth to them.
 */
@Internal
public final class Classes {
  private final Field field;
  private final Workspace workspace;
  private final int cellLength;
  private int[] ages;
  private double[] values;
  private int[] cells;
  private long[] deadLanes;
  private int count;
  private int live;
  private int oldest;

  Classes(Field field, Workspace workspace, int cellLength) {
    this.field = field;
    this.workspace = workspace;
    this.cellLength = cellLength;
    ages = workspace.ints(0);
    values = workspace.doubles(0);
    cells = workspace.ints(0);
    deadLanes = workspace.longs(0);
  }

  public boolean anyAlive() {
    return live > 0;
  }

  public int liveCount() {
    return live;
  }

  /** A cell older than this has image zero. */
  public int oldestLiveAge() {
    return live == 0 ? Integer.MAX_VALUE : ages[oldest];
  }

  public int birthAge(int homologyClass) {
    return ages[homologyClass];
  }

  double birthValue(int homologyClass) {
    return values[homologyClass];
  }

  int[] birthCell(int homologyClass) {
    return Arrays.copyOfRange(cells, homologyClass * cellLength, (homologyClass + 1) * cellLength);
  }

  int count() {
    return count;
  }

  int blockCount() {
    return field.blockOf(count) + 1;
  }

  /** Per block, all the bits of the dead classes' lanes. */
  long[] deadLanes() {
    return deadLanes;
  }

  boolean isAlive(int homologyClass) {
    long lane = field.laneBits(field.laneOf(homologyClass));
    return (deadLanes[field.blockOf(homologyClass)] & lane) == 0;
  }

  int add(int[] cell, int age, double value) {
    ages = workspace.grow(ages, count + 1L);
    values = workspace.grow(values, count + 1L);
    cells = workspace.grow(cells, (count + 1L) * cellLength);
    deadLanes = workspace.grow(deadLanes, blockCount());
    ages[count] = age;
    values[count] = value;
    System.arraycopy(cell, 0, cells, count * cellLength, cellLength);
    if (field.laneOf(count) == 0) {
      deadLanes[field.blockOf(count)] = 0;
    }
    live++;
    return count++;
  }

  /** When the last live class dies, numbering starts again. Its birth can still be read. */
  void kill(int homologyClass) {
    deadLanes[field.blockOf(homologyClass)] |= field.laneBits(field.laneOf(homologyClass));
    if (--live == 0) {
      count = 0;
      oldest = 0;
      return;
    }
    while (!isAlive(oldest)) {
      oldest++;
    }
  }
}
