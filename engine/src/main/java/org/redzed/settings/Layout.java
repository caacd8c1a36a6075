package org.redzed.settings;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/**
 * How rows form datasets.
 *
 * @param kind null leaves it to the format, and else means points
 * @param id rows with the same values in these columns form a dataset
 * @param columns the columns that hold the numbers; empty for every numeric one that is left
 * @param order the columns that order a dataset's rows, parted by commas
 * @param keep columns that are copied to the diagrams
 * @param splitOnBlank whether blank lines part the datasets in a file
 * @param missing what happens to a row with a gap
 * @param seriesInRows whether each row is a whole series, which settles the kind
 * @param strict whether a warning about the reading fails its dataset
 */
@Internal
public record Layout(
    @Nullable Kind kind,
    List<String> id,
    List<String> columns,
    @Nullable String order,
    List<String> keep,
    boolean splitOnBlank,
    Missing missing,
    boolean seriesInRows,
    boolean strict)
    implements Serializable {
  public static final Layout DEFAULT =
      new Layout(null, List.of(), List.of(), null, List.of(), false, Missing.REFUSE);

  /** The values of {@code --missing}. */
  public enum Missing {
    REFUSE,
    DROP,
    /** Leaves out the windows that hold a gap. */
    SKIP,
    /** Fills short gaps, and skips the others. */
    INTERPOLATE
  }

  public Layout {
    id = List.copyOf(id);
    columns = List.copyOf(columns);
    keep = List.copyOf(keep);
    requireDistinct("--id", id);
    requireDistinct("--columns", columns);
    SettingsException.require(
        !splitOnBlank || id.isEmpty(),
        "--split-on-blank and --id both say which rows form a dataset; give one of them");
    if (seriesInRows) {
      SettingsException.require(
          (kind == null || kind == Kind.SERIES) && order == null && !splitOnBlank,
          "--series-in-rows makes each row a series, so it goes with no other --kind, no --order and no --split-on-blank");
      kind = Kind.SERIES;
    }
  }

  /** Rows that are points, samples or the like, read with warnings. */
  public Layout(
      @Nullable Kind kind,
      List<String> id,
      List<String> columns,
      @Nullable String order,
      List<String> keep,
      boolean splitOnBlank,
      Missing missing) {
    this(kind, id, columns, order, keep, splitOnBlank, missing, false, false);
  }

  /** The columns of a diagram's labels: those of the id, then the kept ones, each once. */
  public List<String> labels() {
    return Stream.concat(id.stream(), keep.stream()).distinct().toList();
  }

  /** The columns of {@link #order}, unless the table has one by that whole name. */
  public List<String> orderColumns() {
    return order == null ? List.of() : List.of(order.split(",", -1));
  }

  /** The names of those options that were given and pick columns or part rows. */
  public List<String> givenOptions() {
    return Stream.of(
            id.isEmpty() ? null : "--id",
            columns.isEmpty() ? null : "--columns",
            order == null ? null : "--order",
            keep.isEmpty() ? null : "--keep",
            splitOnBlank ? "--split-on-blank" : null,
            seriesInRows ? "--series-in-rows" : null)
        .filter(Objects::nonNull)
        .toList();
  }

  private static void requireDistinct(String option, List<String> names) {
    SettingsException.require(
        Set.copyOf(names).size() == names.size(), option + " names a column twice: " + names);
  }
}
