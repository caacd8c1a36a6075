package org.redzed.spark.input.frame;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.rows.Fragment;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Columns;
import org.redzed.settings.Settings;

/** Cells that each hold a whole dataset. */
@Internal
public final class WholeCells {
  private WholeCells() {}

  /** Whether a cell of a type can be a dataset: nested numbers, ML vectors, or an image's bytes. */
  public static boolean accepts(DataType type) {
    Columns.Shape shape = NumberCells.shapeOf(type, false);
    return shape != Columns.Shape.NUMBER && shape != Columns.Shape.OTHER;
  }

  /**
   * Gives the fragments of the dataset in a cell, as a Row holds it. Bad data gives a failed one.
   * In a flat array or a vector, each number is a row.
   */
  public static void read(
      @Nullable Object cell, String id, Settings settings, Consumer<Fragment> sink) {
    FragmentWriter writer = new FragmentWriter(settings, settings.kind(), id, "element", sink);
    writer.beginWhole(id, 0);
    write(cell, null, "it", writer);
    writer.endWhole();
  }

  /**
   * Writes the rows of the dataset that the writer has begun.
   *
   * @param radii one for each point; null without {@code --radii}
   * @param holder names the cell in a message
   */
  static void write(
      @Nullable Object cell,
      @Nullable List<@Nullable Object> radii,
      String holder,
      FragmentWriter writer) {
    DoubleArrayList numbers = new DoubleArrayList();
    int element = 0;
    try {
      List<? extends @Nullable Object> points = elements(cell);
      if (points.isEmpty()) {
        writer.fail(-1, holder + " holds no points; give it some, or leave it out");
      } else if (radii != null && radii.size() != points.size()) {
        writer.fail(
            -1,
            "%s holds %d points and %d radii; give each point one"
                .formatted(holder, points.size(), radii.size()));
        return;
      }
      for (Object point : points) {
        numbers.clear();
        element++;
        NumberCells.append(point, numbers);
        if (radii != null) {
          NumberCells.append(radii.get(element - 1), numbers);
        }
        writer.row(element, numbers.elements(), numbers.size());
      }
    } catch (InvalidInputException e) {
      writer.fail(element, Objects.requireNonNull(e.getMessage()));
    }
  }

  static List<@Nullable Object> elements(@Nullable Object cell) {
    if (cell == null) {
      return List.of();
    } else if (cell instanceof scala.collection.Seq<?>) {
      return CellTexts.elements(cell);
    }
    DoubleArrayList vector = new DoubleArrayList();
    NumberCells.append(cell, vector);
    return new ArrayList<>(vector);
  }
}
