package org.redzed.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.redzed.io.text.SampleRow;
import org.redzed.io.text.TextFile;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Kind;
import org.redzed.settings.Layout;

/** Blank lines inside a series, which is how a spreadsheet saves a sample that is missing. */
final class EmptySamples {
  private final FragmentWriter writer;
  private final Layout.Missing missing;
  private final boolean applies;
  private final boolean oneColumn;
  private final double[] gap;
  // The blank lines that stand between any two rows of a double-spaced file.
  private final int spacing;
  private String warning = "";

  EmptySamples(TextFile file, TableHead head, TableColumns columns, Kind kind) {
    Layout layout = file.source.settings.layout();
    writer = file.writer;
    missing = layout.missing();
    applies =
        kind == Kind.SERIES
            && missing != Layout.Missing.DROP
            && layout.order() == null
            && !layout.splitOnBlank()
            && !layout.seriesInRows();
    oneColumn = columns.names().size() == 1;
    gap = new double[columns.chosen().values().length];
    Arrays.fill(gap, Double.NaN);
    List<SampleRow> rows = file.dialect.sampleFrom(head.firstDataLine());
    spacing =
        rows.size() < 3
            ? 0
            : IntStream.range(1, rows.size())
                .map(i -> (int) (rows.get(i).line() - rows.get(i - 1).line() - 1))
                .min()
                .orElse(0);
  }

  /** Missing first samples change no point, but they move every window that counts rows. */
  List<String> doubts(TextFile file, TableHead head) {
    boolean moved =
        applies
            && oneColumn
            && file.source.settings.cutting().window() != null
            && head.headerLine() > 0
            && file.dialect.sampleFrom(head.headerLine() + 1).get(0).line()
                > head.headerLine() + 1 + spacing;
    return moved
        ? List.of(
            "line %d has no value, so windows are counted from line %d; pass --missing drop to confirm that"
                .formatted(head.headerLine() + 1, head.firstDataLine()))
        : List.of();
  }

  /** Takes the blank lines between two rows of the selected dataset, and the first one's line. */
  void take(TextFile.BlankLines blanks, long line) {
    if (!applies || blanks.count() <= spacing || !(oneColumn || blanks.hasCells())) {
      return;
    }
    if (missing == Layout.Missing.REFUSE) {
      if (warning.isEmpty()) {
        warning =
            "line %d is empty, and the series was closed up over it and any others; pass --missing drop to confirm that, --missing interpolate to fill the gaps, or --split-on-blank"
                .formatted(line);
      }
      writer.warn(warning);
      return;
    }
    for (int sample = 0; sample < (blanks.count() - spacing) / (spacing + 1); sample++) {
      writer.row(line + sample, gap, gap.length);
    }
  }
}
