package org.redzed.io.table;

import it.unimi.dsi.fastutil.doubles.DoubleOpenHashSet;
import it.unimi.dsi.fastutil.doubles.DoubleSet;
import org.jspecify.annotations.Nullable;
import org.redzed.io.text.CellType;
import org.redzed.io.text.TextFile;
import org.redzed.settings.Columns.Cells;

/** What the first cells of one column of a text table hold. */
final class ColumnSurvey {
  private static final int BRIGHTEST = 255;

  private CellType type = CellType.EMPTY;
  private int words;
  private int numbers;
  private double first;
  private double previous;
  private double firstStep;
  private boolean whole = true;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;
  private boolean rises = true;
  private boolean even = true;
  private boolean constant = true;
  private int stepsOfOne;
  private int restarts;
  private int repeats;
  private @Nullable DoubleSet seen;

  /**
   * A column holds numbers if any of its first cells is meant as one, so that a stray word gets a
   * refusal and does not drop the column.
   */
  void see(TextFile file, int column, int row) {
    boolean early = row < TextFile.ROWS_SURVEYED;
    if (!early && (type == CellType.NUMBER || type == CellType.TEXT)) {
      return;
    }
    // A column of text is slow to try as numbers, and gets only the one try below.
    double value = type == CellType.TEXT ? Double.NaN : file.peek(column);
    if (Double.isNaN(value)) {
      CellType cell = CellType.of(file.fields.text(column));
      words += cell == CellType.TEXT ? 1 : 0;
      if (cell.isNumeric() || type == CellType.NUMBER) {
        type = CellType.NUMBER;
      } else if (cell.compareTo(type) > 0) {
        type = cell;
      }
    } else {
      type = CellType.NUMBER;
      add(value);
    }
  }

  CellType type() {
    return type;
  }

  int words() {
    return words;
  }

  int numbers() {
    return numbers;
  }

  Cells cells() {
    if (!whole) {
      return Cells.FRACTIONS;
    } else if (numbers < 2) {
      return Cells.UNSEEN;
    }
    // A counter may start again for each dataset.
    boolean counts = stepsOfOne + restarts == numbers - 1 && stepsOfOne > restarts;
    boolean fromStart = first == 0 || first == 1;
    if (counts && restarts == 0 && (numbers > 2 || fromStart)) {
      return Cells.COUNT;
    }
    return counts && restarts > 0 && fromStart
        ? Cells.RECOUNT
        : repeats > 0 ? Cells.REPEAT : Cells.DIFFER;
  }

  /** Whether it holds a few whole numbers again and again, as class labels do. */
  boolean holdsClasses() {
    return whole && numbers > 0 && 2 * repeats >= numbers;
  }

  /** Whether it counts but skips some numbers, as row numbers do once rows were filtered out. */
  boolean countsWithGaps() {
    return whole && rises && least >= 0 && 2 * stepsOfOne >= numbers - 1;
  }

  boolean holdsBytes() {
    return whole && least >= 0 && most <= BRIGHTEST;
  }

  boolean reachesBrightest() {
    return most == BRIGHTEST;
  }

  boolean liesInUnitInterval() {
    return least >= 0 && most <= 1;
  }

  boolean rises() {
    return rises;
  }

  boolean risesEvenly() {
    return rises && even;
  }

  boolean isConstant() {
    return constant;
  }

  private void add(double value) {
    double step = value - previous;
    if (numbers == 0) {
      first = value;
    } else {
      firstStep = numbers == 1 ? step : firstStep;
      rises &= step > 0;
      even &= Math.abs(step - firstStep) <= firstStep / 20;
      constant &= step == 0;
      stepsOfOne += step == 1 ? 1 : 0;
      restarts += step != 1 && value == first ? 1 : 0;
    }
    whole &= value == Math.rint(value);
    least = Math.min(least, value);
    most = Math.max(most, value);
    if (whole) {
      seen = seen == null ? new DoubleOpenHashSet(2) : seen;
      repeats += seen.add(value) ? 0 : 1;
    }
    previous = value;
    numbers++;
  }
}
