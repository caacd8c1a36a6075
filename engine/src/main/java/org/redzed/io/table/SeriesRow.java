package org.redzed.io.table;

import java.util.List;
import org.redzed.core.Internal;
import org.redzed.rows.FragmentWriter;

/** One row of a table as a whole series, for {@code --series-in-rows}. */
@Internal
public final class SeriesRow {
  /** The warning for a series whose rows may each be one. */
  public static final String WIDER_THAN_LONG =
      "it has more columns than rows, and each column was read as a channel; pass --series-in-rows if each row is a series, or else --columns";

  private SeriesRow() {}

  /** Writes the selected dataset. Gaps at the end only pad a short series, and are left out. */
  public static void write(FragmentWriter writer, long position, double[] values, int count) {
    int end = count;
    while (end > 0 && Double.isNaN(values[end - 1])) {
      end--;
    }
    double[] sample = new double[1];
    for (int i = 0; i < end; i++) {
      sample[0] = values[i];
      if (!Double.isFinite(values[i])) {
        writer.valueNames(List.of("sample " + (i + 1)));
      }
      writer.row(position, sample, 1);
    }
  }
}
