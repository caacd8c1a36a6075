package org.redzed.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.redzed.settings.ColumnNames.Meaning;
import org.redzed.settings.Columns.Cells;
import org.redzed.settings.Columns.Column;
import org.redzed.settings.Columns.Shape;

/**
 * Picks and orders a table's numbers by what the columns' names say, and notes what is in doubt.
 */
final class ValueColumns {
  private static final int EDGE_COLUMNS = 3;
  // A table with more columns is no scan, and its names are not searched for x, y and z.
  private static final int MAX_SCAN_COLUMNS = 32;

  final List<String> doubts = new ArrayList<>();

  private final List<Column> columns;
  private final Settings settings;
  private final Kind kind;
  private final Meaning[] meanings;

  ValueColumns(List<Column> columns, Settings settings, Kind kind) {
    this.columns = columns;
    this.settings = settings;
    this.kind = kind;
    meanings = columns.stream().map(c -> ColumnNames.meaningOf(c.name())).toArray(Meaning[]::new);
  }

  /**
   * Those of the unclaimed columns to compute on.
   *
   * @param numbers those that hold numbers
   * @param others those that do not
   */
  int[] pick(int[] numbers, int[] others) {
    if (Arrays.stream(numbers).anyMatch(i -> columns.get(i).shape() != Shape.NUMBER)) {
      return numbers;
    } else if (kind == Kind.SPARSE) {
      return edges(numbers, others);
    } else if (isOnSphere() && count(numbers, Meaning.LATITUDE) == 1) {
      int[] place =
          only(numbers, i -> meanings[i] == Meaning.LATITUDE || meanings[i] == Meaning.LONGITUDE);
      if (place.length == 2) {
        return place;
      }
    }
    int[] values = withoutCounters(numbers);
    if (!kind.hasCoordinates()) {
      return values;
    }
    values = withoutScanned(values);
    for (int column : values) {
      if (mayBeNoCoordinate(column, values)) {
        doubts.add(
            "column '%s' was read as a coordinate; name the coordinates with --columns, or pass it to --id or --keep"
                .formatted(name(column)));
      }
    }
    return values;
  }

  /** Puts the latitude first, where the metric needs it there. */
  int[] ordered(int[] values) {
    if (!isOnSphere() || values.length != 2) {
      return values;
    }
    String first = name(values[0]);
    String second = name(values[1]);
    boolean swapped = ColumnNames.suggestsLongitude(first) || ColumnNames.suggestsLatitude(second);
    boolean straight = ColumnNames.suggestsLatitude(first) || ColumnNames.suggestsLongitude(second);
    if (swapped && !straight) {
      return new int[] {values[1], values[0]};
    }
    if (settings.layout().columns().isEmpty()
        && (swapped || (ColumnNames.mentions(first, "x") && ColumnNames.mentions(second, "y")))) {
      doubts.add(
          "column '%s' was read as the latitude; name the latitude and then the longitude with --columns"
              .formatted(first));
    }
    return values;
  }

  private boolean isOnSphere() {
    return kind.hasCoordinates() && settings.geometry().measure() == Geometry.Measure.HAVERSINE;
  }

  private int[] withoutCounters(int[] numbers) {
    // Of two coordinates, one may well be called n, and count.
    boolean spare = numbers.length > 2 || kind == Kind.SERIES;
    int[] rest =
        only(numbers, i -> !isCounter(i) || (meanings[i] == Meaning.POSSIBLE_COUNTER && !spare));
    if (rest.length == 0) {
      return numbers;
    }
    for (int column : numbers) {
      if (isCounter(column)
          && Arrays.stream(rest).noneMatch(kept -> kept == column)
          && List.of(Cells.REPEAT, Cells.RECOUNT).contains(columns.get(column).cells())
          && settings.layout().id().isEmpty()
          && !settings.layout().seriesInRows()) {
        doubts.add(
            "column '%s' was left out, and its values repeat; pass --id if they name datasets, or else --columns"
                .formatted(name(column)));
      }
    }
    return rest;
  }

  private boolean isCounter(int column) {
    Cells cells = columns.get(column).cells();
    // Several series must not become one, so there an id has to be seen to count.
    boolean mayPartSeries =
        kind == Kind.SERIES
            && !settings.layout().seriesInRows()
            && settings.layout().id().isEmpty();
    boolean named = cells == Cells.COUNT || (cells != Cells.FRACTIONS && !mayPartSeries);
    return switch (meanings[column]) {
      case COUNTER -> named;
      case IDENTIFIER -> named && kind.hasCoordinates();
      case POSSIBLE_COUNTER ->
          kind.hasCoordinates()
              && !isLatticeIndex(column)
              && (cells == Cells.COUNT
                  || (named && cells == Cells.RECOUNT)
                  || (named && cells == Cells.UNSEEN && name(column).equalsIgnoreCase("index")));
      default -> false;
    };
  }

  private boolean mayBeNoCoordinate(int column, int[] values) {
    Cells cells = columns.get(column).cells();
    boolean whole = cells != Cells.FRACTIONS && values.length > 1;
    return switch (meanings[column]) {
      case COUNTER, IDENTIFIER -> true;
      case CLASS -> whole;
      // A column n that does not count is a number of things.
      case POSSIBLE_COUNTER ->
          whole && !isLatticeIndex(column) && (letter(column) != 'n' || cells == Cells.COUNT);
      default -> false;
    };
  }

  private boolean isLatticeIndex(int column) {
    return letter(column) == 'i'
        && IntStream.range(0, columns.size()).anyMatch(i -> letter(i) == 'j');
  }

  /** Leaves out the colours, normals and the like that come with x, y and z. */
  private int[] withoutScanned(int[] values) {
    if (values.length > MAX_SCAN_COLUMNS) {
      return values;
    }
    String channels = spell(values, ColumnNames::channelOf);
    boolean colours = hasAll(channels, "rgb");
    IntPredicate scanned =
        i -> meanings[i] == Meaning.SCANNED || (colours && ColumnNames.channelOf(name(i)) != 0);
    int[] rest = only(values, scanned.negate());
    String axes = spell(rest, ColumnNames::axisOf);
    // Several sets of axes, such as a sensor's, are no place.
    if (hasAll(spell(rest, ColumnNames::letterOf), "xyz")
        || (hasAll(axes, "xyz") && axes.replace(" ", "").length() == "xyz".length())) {
      return rest;
    }
    int[] doubtful = only(values, scanned);
    // Colours that lead are the data themselves, as the bands of a satellite's pixels are.
    boolean afterPlace = hasAll(axes, "xy") || channels.indexOf("rgb") >= "xy".length();
    if (afterPlace && doubtful.length >= "rgb".length()) {
      doubts.add(
          "the columns %s were read as coordinates; name the coordinates with --columns"
              .formatted(
                  Arrays.stream(doubtful).mapToObj(this::name).collect(Collectors.joining(", "))));
    }
    return values;
  }

  /** Two vertices, which may be text, and then the length. */
  private int[] edges(int[] numbers, int[] others) {
    int[] all = IntStream.concat(Arrays.stream(numbers), Arrays.stream(others)).sorted().toArray();
    int[] ends = only(all, i -> ColumnNames.isVertex(name(i)));
    int[] counted = only(numbers, i -> meanings[i] != Meaning.COUNTER);
    if (ends.length != 2 && counted.length == 1 && others.length == 2) {
      ends = others;
    } else if (ends.length != 2
        && all.length == EDGE_COLUMNS
        && others.length == 1
        && others[0] != all[2]) {
      ends = Arrays.copyOf(all, 2);
    }
    int[] vertices = ends;
    int[] rest = only(counted, i -> Arrays.stream(vertices).noneMatch(end -> end == i));
    int[] lengths = rest.length == 1 ? rest : only(rest, i -> ColumnNames.isLength(name(i)));
    // Three columns of numbers keep their order unless the names tell the length from the ends.
    boolean clear =
        ends.length == 2
            && lengths.length == 1
            && (numbers.length != EDGE_COLUMNS || ColumnNames.isLength(name(lengths[0])));
    if (clear) {
      return new int[] {ends[0], ends[1], lengths[0]};
    }
    return counted.length == EDGE_COLUMNS ? counted : numbers;
  }

  /** A letter for each column, or a blank where its name gives none. */
  private String spell(int[] values, Function<String, Character> letterOf) {
    return Arrays.stream(values)
        .mapToObj(i -> letterOf.apply(name(i)).toString())
        .collect(Collectors.joining())
        .replace('\0', ' ');
  }

  private static boolean hasAll(String spelled, String letters) {
    return letters.chars().allMatch(letter -> spelled.indexOf(letter) >= 0);
  }

  private long count(int[] among, Meaning meaning) {
    return Arrays.stream(among).filter(i -> meanings[i] == meaning).count();
  }

  private char letter(int column) {
    return ColumnNames.letterOf(name(column));
  }

  private String name(int column) {
    return columns.get(column).name();
  }

  private static int[] only(int[] among, IntPredicate test) {
    return Arrays.stream(among).filter(test).toArray();
  }
}
