package org.redzed.reduce;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;

/**
 * Finds cycles in any dimension by redoing, with whole chains, just the columns of the boundary
 * matrix that a bar depends on. The reduced column of a death is a boundary from then on, and its
 * youngest cell is the birth, so it represents the bar.
 */
final class Cycles {
  private static final int BYTES_PER_BIRTH = 192;
  private static final int PAIRED_AT_ONCE = Integer.MAX_VALUE;
  private static final Comparator<Step> YOUNGEST_FIRST =
      Comparator.comparingInt(Step::age).thenComparingInt(Step::order).reversed();

  private final Cells cells;
  private final Field field;
  private final Budget budget;
  private final Map<IntList, Integer> birthOrder = new HashMap<>();
  private final Map<IntList, IntList> deathOf = new HashMap<>();
  private final Map<IntList, Column> reducedColumns = new HashMap<>();
  private boolean tracksFillings;

  Cycles(Cells cells, Field field, Budget budget) {
    this.cells = cells;
    this.field = field;
    this.budget = budget;
  }

  void noteBirth(IntList cell) {
    budget.reserve(BYTES_PER_BIRTH);
    birthOrder.put(cell, birthOrder.size());
  }

  void noteDeath(IntList birth, IntList death) {
    deathOf.put(birth, death);
  }

  Chain ofFiniteBar(IntList birth) {
    return reduce(columnThatKills(birth)).boundary;
  }

  /** The birth cell, with older cells that cancel its boundary. */
  Chain ofOpenBar(IntList birth) {
    if (!tracksFillings) {
      tracksFillings = true;
      reducedColumns.clear();
    }
    return reduce(new Column(birth, null)).filling;
  }

  private Column columnThatKills(IntList birth) {
    return new Column(Objects.requireNonNull(deathOf.get(birth)), birth);
  }

  private Column reduce(Column wanted) {
    Deque<Column> unfinished = new ArrayDeque<>();
    unfinished.push(wanted);
    while (!unfinished.isEmpty()) {
      Column column = unfinished.peek();
      IntList needed = column.advance();
      if (needed != null) {
        unfinished.push(columnThatKills(needed));
        continue;
      }
      unfinished.pop();
      if (column.pivot != null) {
        reducedColumns.put(column.pivot, column);
      }
    }
    return wanted;
  }

  /** A cell to be cancelled. Among cells of one age, those with a partner go first. */
  private record Step(IntList cell, int age, int order, @Nullable IntList partner) {}

  /** The boundary of a filling, reduced until the pivot is its youngest cell, or to zero. */
  private final class Column {
    private final Chain boundary = new Chain(field, budget);
    private final Chain filling = new Chain(field, budget);
    private final PriorityQueue<Step> steps = new PriorityQueue<>(YOUNGEST_FIRST);
    private final @Nullable IntList pivot;
    private final int pivotAge;
    private final int pivotOrder;

    Column(IntList cell, @Nullable IntList pivot) {
      this.pivot = pivot;
      pivotAge = pivot == null ? -1 : cells.age(pivot);
      pivotOrder = birthOrder.getOrDefault(pivot, -1);
      addCell(cell, null);
    }

    /** Returns null when done, else the birth whose column is needed first. */
    @Nullable IntList advance() {
      while (!steps.isEmpty()) {
        Step step = steps.poll();
        int coefficient = boundary.coefficient(step.cell());
        if (coefficient == 0) {
          continue;
        }
        if (step.partner() != null) {
          addCell(step.partner(), step.cell());
          continue;
        }
        Column other = reducedColumns.get(step.cell());
        if (other == null) {
          steps.add(step);
          return step.cell();
        }
        int factor = field.cancelling(coefficient, other.boundary.coefficient(step.cell()));
        addToBoundary(other.boundary, factor);
        filling.addMultiple(other.filling, factor);
      }
      return null;
    }

    private void addCell(IntList cell, @Nullable IntList cancelled) {
      Chain faces = new Chain(field, budget);
      cells.addBoundary(cell, faces);
      int factor =
          cancelled == null
              ? 1
              : field.cancelling(boundary.coefficient(cancelled), faces.coefficient(cancelled));
      addToBoundary(faces, factor);
      faces.clear();
      if (tracksFillings) {
        filling.add(cell, factor);
      }
    }

    private void addToBoundary(Chain faces, int factor) {
      faces.forEach(
          (face, coefficient) -> {
            if (boundary.coefficient(face) == 0) {
              schedule(face);
            }
            boundary.add(face, (long) coefficient * factor);
          });
    }

    // Deaths need no step: a cycle's youngest cell is a birth, so they cancel by themselves.
    private void schedule(IntList face) {
      int age = cells.age(face);
      if (age < pivotAge) {
        return;
      }
      IntList partner = cells.partner(face);
      int order = partner != null ? PAIRED_AT_ONCE : birthOrder.getOrDefault(face, -1);
      if (order > pivotOrder) {
        steps.add(new Step(face, age, order, partner));
      }
    }
  }
}
