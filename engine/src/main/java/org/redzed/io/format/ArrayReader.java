package org.redzed.io.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.io.image.PixelArray;
import org.redzed.io.table.SeriesRow;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Kind;
import org.redzed.settings.SettingsException;

/** Makes datasets of an array: a vector, a table of rows, a stack of such tables, or images. */
@Internal
public final class ArrayReader {
  private static final String WIDE_STACK =
      "the array's last axis is longer than its second, and was read as the channels; swap the two if it is the time, or else pass --columns";

  private final Source source;
  private final NumberArray array;
  private final long tables;
  private final long rows;
  private final long width;
  private final boolean seriesInRows;

  private ArrayReader(Source source, NumberArray array, Kind kind) {
    this.source = source;
    this.array = array;
    long[] shape = array.shape();
    requireValues(shape);
    if (shape.length > 3) {
      throw new Refusal(
          "the array has %d axes; reshape it to 1, 2 or 3, or pass --kind image"
              .formatted(shape.length));
    }
    seriesInRows = source.settings.layout().seriesInRows();
    if (seriesInRows && shape.length == 3) {
      throw new Refusal(
          "--series-in-rows needs an array of 1 or 2 axes, not 3; reshape it, or leave the option out");
    }
    boolean oneRow = shape.length == 1 && (kind.isMatrix() || seriesInRows);
    tables = shape.length == 3 ? shape[0] : 1;
    rows = oneRow ? 1 : shape[Math.max(0, shape.length - 2)];
    width = shape.length == 1 && !oneRow ? 1 : shape[shape.length - 1];
    if (kind.isTriangle() && rows > 1 && width > 1) {
      throw new Refusal(
          "a triangle is a vector, but the array has the shape %s; pass --kind distance for square matrices"
              .formatted(Arrays.toString(shape)));
    }
  }

  /**
   * Reads all the array's values, unless the source is only probed.
   *
   * @param what names the format in messages, as in "a NumPy array"
   */
  public static void read(Source source, String what, NumberArray array) throws IOException {
    Kind kind = source.settings.kind();
    if (kind == Kind.IMAGE) {
      ImageInput.readArray(source, asPixels(array, source.budget));
      return;
    }
    source.refuseOptionsBut(what, "--columns", "--series-in-rows");
    FragmentWriter writer = source.open(kind, "row");
    new ArrayReader(source, array, kind).readTables(writer);
  }

  static PixelArray asPixels(NumberArray array, Budget budget) {
    requireValues(array.shape());
    return new PixelArray(array.shape(), PixelArray.UNSTATED, new RowMajor(array, budget));
  }

  private static void requireValues(long[] shape) {
    if (shape.length == 0) {
      throw new Refusal("the array has 0 axes; reshape it to 1, 2 or 3");
    } else if (Arrays.stream(shape).anyMatch(length -> length == 0)) {
      throw new Refusal("the array is empty: it has no points; give it rows, or leave it out");
    }
  }

  private void readTables(FragmentWriter writer) throws IOException {
    List<String> named = source.settings.layout().columns();
    int[] picked = named.stream().mapToInt(this::columnOf).toArray();
    if (!source.declare(named)) {
      return;
    }
    double[] row = source.budget.doubles(width);
    double[] chosen = picked.length == 0 ? row : new double[picked.length];
    RowMajor values = new RowMajor(array, source.budget);
    boolean stacked = array.shape().length == 3;
    if (seriesInRows) {
      for (long i = 0; i < rows; i++) {
        readRow(values, row, picked, chosen);
        source.begin(i);
        SeriesRow.write(writer, i + 1, chosen, chosen.length);
      }
      return;
    }
    boolean wide = source.settings.kind() == Kind.SERIES && picked.length == 0 && width > rows;
    for (long table = 0; table < tables; table++) {
      source.begin(stacked ? table : Source.ONLY);
      if (wide) {
        writer.warn(stacked ? WIDE_STACK : SeriesRow.WIDER_THAN_LONG);
      }
      for (long i = 0; i < rows; i++) {
        readRow(values, row, picked, chosen);
        writer.row(i + 1, chosen, chosen.length);
      }
    }
  }

  private void readRow(RowMajor values, double[] row, int[] picked, double[] chosen)
      throws IOException {
    source.budget.work(width);
    values.read(row, row.length);
    for (int j = 0; j < picked.length; j++) {
      chosen[j] = row[picked[j]];
    }
  }

  private int columnOf(String name) {
    if (!name.matches("[1-9]\\d{0,8}") || Integer.parseInt(name) > width) {
      throw new SettingsException(
          "%s: --columns names '%s', but there is no such column. Its columns are numbered 1 to %d"
              .formatted(source.name, name, width));
    }
    return Integer.parseInt(name) - 1;
  }
}
