package org.redzed.rows;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.value.Numbers;

/**
 * The rows of a dataset's fragments, ordered by order value, source and position, without a copy of
 * their numbers. It is a cursor: {@link #moveTo} a row, then read it.
 */
@Internal
public final class SortedRows {
  private final Fragment[] fragments;
  // Rows are first numbered fragment by fragment; firstRows has one more entry, for the end.
  private final int[] firstRows;
  // Maps sorted rows to those numbers; null while it would be the identity.
  private int @Nullable [] order;
  private final RowTags tags;
  private int firstTie = -1;
  private int fragment;
  private int local;
  private int offset;
  private int length;

  /** Takes fragments that hold rows, ascending by source and first position. */
  public SortedRows(List<Fragment> sorted) {
    fragments = sorted.toArray(Fragment[]::new);
    firstRows = new int[fragments.length + 1];
    for (int i = 0; i < fragments.length; i++) {
      firstRows[i + 1] = firstRows[i] + fragments[i].rowCount();
    }
    sortByPosition();
    tags = sortByOrderValue();
  }

  public int count() {
    return firstRows[fragments.length];
  }

  public long valueCount() {
    return Arrays.stream(fragments).mapToLong(each -> each.values.length).sum();
  }

  public RowTags tags() {
    return tags;
  }

  public SortedRows moveTo(int row) {
    locate(order == null ? row : order[row]);
    offset = fragments[fragment].start(local);
    length = fragments[fragment].start(local + 1) - offset;
    return this;
  }

  public int length() {
    return length;
  }

  /** NaN past the end of the row. */
  public double get(int column) {
    return column < length ? fragments[fragment].values[offset + column] : Double.NaN;
  }

  /** Whether some rows came through {@link FragmentWriter#namedEdge}. */
  public boolean hasVertexNames() {
    return Arrays.stream(fragments).anyMatch(each -> each.vertexNames.length > 0);
  }

  /** A vertex of the current row as the input spells it. */
  public String vertexName(int column) {
    String[] names = fragments[fragment].vertexNames;
    return names.length == 0 ? Numbers.spell(get(column)) : names[(int) get(column)];
  }

  public void copyTo(double[] target, int at, int count) {
    System.arraycopy(fragments[fragment].values, offset, target, at, count);
  }

  /** Whether the current row lacks a value, or stands in for a bad one. */
  public boolean isGap() {
    for (int column = 0; column < length; column++) {
      if (Double.isNaN(get(column))) {
        return true;
      }
    }
    return false;
  }

  /** The first row whose order values all equal those of the row before; -1 if there is none. */
  public int firstTie() {
    return firstTie;
  }

  /** The messages of the bad rows that windows by time keep to themselves, by row. */
  public Map<Integer, Supplier<String>> faults() {
    Map<Integer, Supplier<String>> faults = new TreeMap<>();
    boolean any = Arrays.stream(fragments).anyMatch(each -> each.badRows.length > 0);
    for (int row = 0; any && row < count(); row++) {
      Fragment holder = fragments[moveTo(row).fragment];
      int bad = Arrays.binarySearch(holder.badRows, local);
      long position = holder.position(local);
      if (bad >= 0) {
        faults.put(row, () -> holder.origin.place(position) + ": " + holder.faults[bad]);
      }
    }
    return faults;
  }

  /** See {@link FragmentWriter#shape}; empty if none was given. */
  public double[] shape() {
    double[] shape = new double[0];
    for (Fragment each : fragments) {
      if (shape.length > 0 && each.shape.length > 0 && !Arrays.equals(shape, each.shape)) {
        throw refusalOfAll(FragmentWriter.TWO_SHAPES);
      }
      shape = each.shape.length > 0 ? each.shape : shape;
    }
    return shape;
  }

  /** The current row's place in its source, such as "line 7". */
  public String position() {
    return fragments[fragment].origin.unit + " " + fragments[fragment].position(local);
  }

  /** A refusal of the current row. */
  public InvalidInputException refusal(String fault) {
    Fragment holder = fragments[fragment];
    return new InvalidInputException(holder.origin.place(holder.position(local)) + ": " + fault);
  }

  /** A refusal of the dataset as a whole. */
  public InvalidInputException refusalOfAll(String fault) {
    return new InvalidInputException(fragments[0].origin.datasetId + ": " + fault);
  }

  /** A value of the current row that numbers a vertex or a cell. */
  public int index(int column, String what) {
    double value = get(column);
    if (!(value >= 0 && value < Integer.MAX_VALUE && value == Math.rint(value))) {
      throw refusal(
          "%s is no %s; give a whole number from 0 to %d"
              .formatted(Numbers.spell(value), what, Integer.MAX_VALUE - 1));
    }
    return (int) value;
  }

  private void locate(int row) {
    if (row < firstRows[fragment] || row >= firstRows[fragment + 1]) {
      int found = Arrays.binarySearch(firstRows, row);
      fragment = found >= 0 ? found : -found - 2;
    }
    local = row - firstRows[fragment];
  }

  private void sortByPosition() {
    int first = 0;
    for (int next = 1; next <= fragments.length; next++) {
      if (next == fragments.length
          || !fragments[next].origin.source.equals(fragments[first].origin.source)) {
        if (!ascend(first, next)) {
          sortByPosition(firstRows[first], firstRows[next]);
        }
        first = next;
      }
    }
  }

  private boolean ascend(int firstFragment, int endFragment) {
    for (int i = firstFragment; i < endFragment; i++) {
      if (!fragments[i].ascends()
          || (i > firstFragment && positionOf(firstRows[i] - 1) > positionOf(firstRows[i]))) {
        return false;
      }
    }
    return true;
  }

  private void sortByPosition(int from, int to) {
    long[] positions = new long[to - from];
    Arrays.setAll(positions, i -> positionOf(from + i));
    int[] rows = order != null ? order : identity();
    IntArrays.mergeSort(
        rows, from, to, (a, b) -> Long.compare(positions[a - from], positions[b - from]));
    order = rows;
  }

  private long positionOf(int row) {
    locate(row);
    return fragments[fragment].position(local);
  }

  private RowTags sortByOrderValue() {
    if (fragments.length == 1 && order == null && !fragments[0].tags.isOrdered()) {
      return fragments[0].tags;
    }
    RowTags asStored = collect(each -> each.tags);
    if (!asStored.isOrdered()) {
      return asStored;
    }
    IntComparator comparator = asStored::compareOrder;
    int columns =
        Arrays.stream(fragments).mapToInt(each -> each.tieBreakers.length).min().orElse(0);
    for (int column = 0; column < columns; column++) {
      int next = column;
      comparator =
          comparator.thenComparing(
              (IntComparator) collect(each -> each.tieBreakers[next])::compareOrder);
    }
    IntComparator byOrder = comparator;
    boolean ascends =
        IntStream.range(1, count()).allMatch(row -> byOrder.compare(row - 1, row) <= 0);
    int[] ranks = identity();
    if (!ascends) {
      IntArrays.mergeSort(ranks, byOrder);
    }
    firstTie =
        IntStream.range(1, count())
            .filter(row -> byOrder.compare(ranks[row - 1], ranks[row]) == 0)
            .findFirst()
            .orElse(-1);
    if (ascends) {
      return asStored;
    }
    RowTags sorted = asStored.select(count(), row -> ranks[row]);
    int[] byPosition = order;
    if (byPosition != null) {
      Arrays.setAll(ranks, row -> byPosition[ranks[row]]);
    }
    order = ranks;
    return sorted;
  }

  /** Some tags of all the rows, in the order of their positions. */
  private RowTags collect(Function<Fragment, RowTags> tagsOf) {
    RowTags.Builder builder = new RowTags.Builder();
    boolean tagged = Arrays.stream(fragments).anyMatch(each -> tagsOf.apply(each).bytes() > 0);
    for (int row = 0; tagged && row < count(); row++) {
      moveTo(row);
      try {
        builder.copy(tagsOf.apply(fragments[fragment]), local);
      } catch (InvalidInputException e) {
        throw refusal(Objects.requireNonNull(e.getMessage()));
      }
    }
    return builder.build();
  }

  private int[] identity() {
    return IntStream.range(0, count()).toArray();
  }
}
