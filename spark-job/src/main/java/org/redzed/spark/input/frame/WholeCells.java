package org.redzed.spark.input.frame;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.core.Options;
import org.redzed.io.format.ImageInput;
import org.redzed.rows.Fragment;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Columns;
import org.redzed.settings.Kind;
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
    FragmentWriter writer =
        new FragmentWriter(settings, kindOf(cell, settings), id, "element", sink);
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
    Kind kind = kindOf(cell, writer.settings());
    if (kind != Kind.IMAGE && isImage(cell)) {
      writer.fail(-1, holder + " can only be an image; pass --kind image");
      return;
    } else if (cell instanceof byte[] file) {
      ImageInput.writeCell(file, writer, decodingBudget(writer.settings()));
      return;
    } else if (kind == Kind.IMAGE && isArray(cell)) {
      writeImage(cell, holder, writer);
      return;
    }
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

  private static Kind kindOf(@Nullable Object cell, Settings settings) {
    return settings.layout().kind() == null && isImage(cell) ? Kind.IMAGE : settings.kind();
  }

  /** Whether a cell can be nothing else: the bytes of a file, or arrays nested three deep. */
  private static boolean isImage(@Nullable Object cell) {
    Object inner = cell;
    for (int depth = 0; depth < 2; depth++) {
      List<@Nullable Object> elements =
          inner instanceof scala.collection.Seq<?> ? elements(inner) : List.of();
      inner = elements.isEmpty() ? null : elements.get(0);
    }
    return cell instanceof byte[] || isArray(inner);
  }

  private static void writeImage(@Nullable Object cell, String holder, FragmentWriter writer) {
    LongArrayList shape = new LongArrayList();
    DoubleArrayList pixels = new DoubleArrayList();
    try {
      for (Object inner = cell; isArray(inner); ) {
        List<@Nullable Object> elements = elements(inner);
        shape.add(elements.size());
        inner = elements.isEmpty() ? null : elements.get(0);
      }
      appendPixels(cell, shape, 0, pixels);
      ImageInput.writeCell(pixels.elements(), shape.toLongArray(), writer);
    } catch (InvalidInputException e) {
      writer.fail(-1, holder + " is no image: " + e.getMessage());
    }
  }

  // A null pixel is masked, but a null row is as wrong as a short one.
  private static void appendPixels(
      @Nullable Object part, LongArrayList shape, int axis, DoubleArrayList pixels) {
    if (axis == shape.size() && !isArray(part)) {
      NumberCells.append(part, pixels);
      return;
    }
    List<@Nullable Object> elements = elements(part);
    if (axis == shape.size() || elements.size() != shape.getLong(axis)) {
      throw new InvalidInputException(
          "its arrays differ in length, or one is null; give all rows, and all slices, the same length");
    }
    elements.forEach(element -> appendPixels(element, shape, axis + 1, pixels));
  }

  private static boolean isArray(@Nullable Object part) {
    return part != null && !(part instanceof Number) && !(part instanceof String);
  }

  // Cells are decoded while they are read, where a task has no limit of its own yet.
  private static Budget decodingBudget(Settings settings) {
    long limit = Math.min(settings.options().memoryLimit(), Runtime.getRuntime().maxMemory() / 4);
    return new Budget(limit, Options.NO_TIME_LIMIT, () -> false)
        .withRemedy("store it in smaller parts");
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
