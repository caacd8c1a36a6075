package org.redzed.spark.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redzed.settings.Kind;
import org.redzed.settings.Layout;
import picocli.CommandLine.Option;

/** What the rows stand for, and how they form datasets. */
final class LayoutOptions {
  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description =
          "points (default), series, distance (square), lower-distance, upper-distance, "
              + "correlation, sparse (rows 'i j d', from 0 or by name), complex (rows 'v0 v1 ... value') "
              + "or image.")
  private @Nullable Kind kind;

  @Option(
      names = "--id",
      paramLabel = "COLS",
      split = ",",
      hideParamSyntax = true,
      description =
          "Rows with the same values in these columns form a dataset. Default: each file is"
              + " one.")
  private List<String> id = new ArrayList<>();

  @Option(
      names = "--id-root",
      paramLabel = "DIR",
      description =
          "Files are named by their path below this folder. Default: the deepest one that "
              + "holds all inputs.")
  private @Nullable String idRoot;

  @Option(
      names = "--columns",
      paramLabel = "COLS",
      split = ",",
      hideParamSyntax = true,
      description =
          "The numbers: several columns, or one array or vector column. Default: every "
              + "numeric column that no other option names.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--order",
      paramLabel = "COLS",
      description =
          "The columns that order a dataset's rows. A date and then a time are one value. "
              + "Default: as in the files.")
  private @Nullable String order;

  @Option(
      names = "--keep",
      paramLabel = "COLS",
      split = ",",
      hideParamSyntax = true,
      description = "Labels to copy to the diagrams, from each window's first row.")
  private List<String> keep = new ArrayList<>();

  @Option(names = "--split-on-blank", description = "Blank lines part the datasets in a file.")
  private boolean splitOnBlank;

  @Option(
      names = "--missing",
      paramLabel = "RULE",
      description =
          "What to do about a gap: refuse (default), drop its row, skip the windows that hold "
              + "it, or interpolate up to --max-gap and skip beyond.")
  private Layout.Missing missing = Layout.Missing.REFUSE;

  @Option(
      names = "--series-in-rows",
      description =
          "Each row is a whole series, as in the UCR archive and in wide tables. Name its label "
              + "with --keep, or its id with --id.")
  private boolean seriesInRows;

  @Option(
      names = "--strict",
      description = "Fail a dataset whose reading draws a warning, as a scheduled job should.")
  private boolean strict;

  Layout layout() {
    return new Layout(kind, id, columns, order, keep, splitOnBlank, missing, seriesInRows, strict);
  }

  @Nullable String idRoot() {
    return idRoot;
  }
}
