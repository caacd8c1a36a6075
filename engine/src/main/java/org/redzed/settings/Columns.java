package org.redzed.settings;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redzed.core.Internal;

/**
 * The parts that a table's columns play, by their indices.
 *
 * @param id those of {@link Layout#id}
 * @param labels those of {@link Layout#labels}
 * @param values the numbers: several plain columns, or one of arrays. For a complex in a table, the
 *     vertices and then the value. With {@code --radii}, the last is the radius
 * @param order the order columns
 * @param cell those that hold a periodic cell
 * @param wholeRows whether each row is a whole dataset
 * @param doubts warnings about this choice, for every dataset of the table
 */
@Internal
public record Columns(
    int[] id,
    int[] labels,
    int[] values,
    int[] order,
    int[] cell,
    boolean wholeRows,
    List<String> doubts) {
  private static final int MAX_LISTED = 40;

  /** What a column's cells hold. */
  public enum Shape {
    NUMBER,
    /** An array or a vector of numbers. */
    ARRAY,
    /** An array of those. */
    NESTED,
    /** What only an image can be: arrays nested three deep, or the bytes of a file. */
    IMAGE,
    OTHER
  }

  /** What the first cells of a column of numbers are like. */
  public enum Cells {
    UNSEEN,
    /** They rise by one from row to row. */
    COUNT,
    /** They count from 0 or 1, and start again. */
    RECOUNT,
    /** Other whole numbers, each different. */
    DIFFER,
    /** Whole numbers, of which some come twice. */
    REPEAT,
    FRACTIONS
  }

  /**
   * A column of a table.
   *
   * @param name empty if it has none
   * @param shape what it holds
   * @param cells tells a counter from a measurement of the same name
   */
  public record Column(String name, Shape shape, Cells cells) {
    public Column(String name, Shape shape) {
      this(name, shape, Cells.UNSEEN);
    }
  }

  /**
   * Finds the columns that the settings name, and picks the numbers if they name none.
   *
   * @param where names the table in messages
   * @throws SettingsException with a list of the columns, if they do not fit
   */
  public static Columns choose(List<Column> columns, Settings settings, Kind kind, String where) {
    Table table = new Table(columns, where);
    Layout layout = settings.layout();
    int[] id = table.findAll("--id", layout.id());
    int[] labels = table.findAll("--keep", layout.labels());
    boolean oneName = columns.stream().anyMatch(column -> column.name().equals(layout.order()));
    int[] order =
        table.findAll(
            "--order", oneName ? List.of(String.valueOf(layout.order())) : layout.orderColumns());
    AtomSettings atoms = settings.filtration().atoms();
    if (!atoms.select().isEmpty()) {
      throw table.refusal(
          "--select needs a file of atoms, such as XYZ, PDB or CIF; filter a table's rows first");
    }
    int[] radii = table.findNumbers("--radii", Stream.ofNullable(atoms.radii()).toList());
    int[] cell =
        table.findNumbers(
            "--periodic", kind.hasCoordinates() ? settings.filtration().cellColumns() : List.of());
    int[] claimed = Stream.of(labels, order, radii, cell).flatMapToInt(Arrays::stream).toArray();
    ValueColumns byName = new ValueColumns(columns, settings, kind);
    int[] values =
        byName.ordered(
            layout.columns().isEmpty()
                ? table.unclaimedNumbers(claimed, kind, byName, layout.seriesInRows())
                : table.findAll("--columns", layout.columns()));
    table.checkValues(values, kind);
    Shape shape = columns.get(values[0]).shape();
    boolean nested = shape == Shape.NESTED || shape == Shape.IMAGE;
    boolean wholeRows = nested || layout.seriesInRows();
    if (nested && layout.seriesInRows()) {
      throw table.refusal("--series-in-rows needs plain numbers, or one array of them, in a row");
    } else if (wholeRows && order.length > 0) {
      throw table.refusal("each row is a whole dataset, so --order has no rows to order");
    } else if (radii.length > 0
        && columns.get(radii[0]).shape() != (wholeRows ? Shape.ARRAY : Shape.NUMBER)) {
      throw table.refusal("--radii needs a number for each point");
    }
    byName.doubts.addAll(
        settings.imageDoubts(Arrays.stream(values).mapToObj(i -> columns.get(i).name()).toList()));
    int[] numbers = IntStream.concat(Arrays.stream(values), Arrays.stream(radii)).toArray();
    return new Columns(id, labels, numbers, order, cell, wholeRows, List.copyOf(byName.doubts));
  }

  /** Whether a column gives something else than the numbers. */
  public boolean isTag(int column) {
    return Stream.of(labels, order).flatMapToInt(Arrays::stream).anyMatch(tag -> tag == column);
  }

  /** Names in a sentence, cut short where there are many. */
  public static String list(List<String> names) {
    if (names.isEmpty()) {
      return "none";
    }
    String shown =
        names.stream()
            .limit(MAX_LISTED)
            .map(name -> name.isEmpty() ? "(unnamed)" : name)
            .collect(Collectors.joining(", "));
    return names.size() > MAX_LISTED
        ? shown + " and " + (names.size() - MAX_LISTED) + " more"
        : shown;
  }

  private record Table(List<Column> columns, String where) {
    int[] findAll(String option, List<String> names) {
      return names.stream().mapToInt(name -> find(option, name)).toArray();
    }

    int[] findNumbers(String option, List<String> names) {
      int[] found = findAll(option, names);
      for (int column : found) {
        if (shape(column) != Shape.NUMBER && shape(column) != Shape.ARRAY) {
          throw refusal(
              "%s names '%s', which holds no numbers"
                  .formatted(option, columns.get(column).name()));
        }
      }
      return found;
    }

    int find(String option, String name) {
      int[] found = matching(column -> column.name().equals(name));
      if (found.length == 0) {
        found = matching(column -> column.name().equalsIgnoreCase(name));
      }
      if (found.length != 1) {
        throw refusal(
            (found.length == 0
                    ? "%s names '%s', but there is no such column"
                    : "%s names '%s', but several columns have that name")
                .formatted(option, name));
      }
      return found[0];
    }

    int[] unclaimedNumbers(int[] claimed, Kind kind, ValueColumns byName, boolean seriesInRows) {
      int[] unclaimed =
          Arrays.stream(matching(column -> !ColumnNames.isUnnamedIndex(column.name())))
              .filter(i -> Arrays.stream(claimed).noneMatch(other -> other == i))
              .toArray();
      int[] free =
          byName.pick(
              Arrays.stream(unclaimed).filter(i -> holdsNumbers(shape(i), kind)).toArray(),
              Arrays.stream(unclaimed).filter(i -> shape(i) == Shape.OTHER).toArray());
      if (free.length == 0) {
        throw refusal("no column of numbers is left to compute on");
      }
      boolean arrays = Arrays.stream(free).anyMatch(i -> !isPlain(i));
      if (kind == Kind.COMPLEX && arrays) {
        return IntStream.concat(
                Arrays.stream(free).filter(i -> shape(i) != Shape.NUMBER),
                Arrays.stream(free).filter(i -> shape(i) == Shape.NUMBER))
            .toArray();
      }
      if (free.length > 1 && (arrays || (kind == Kind.SERIES && !seriesInRows))) {
        throw refusal(
            "several columns hold numbers (%s); name the ones to use with --columns%s"
                .formatted(
                    list(Arrays.stream(free).mapToObj(i -> columns.get(i).name()).toList()),
                    arrays ? "" : ", or pass --series-in-rows if each row is a series"));
      }
      return free;
    }

    void checkValues(int[] values, Kind kind) {
      // The two vertices of an edge may be names.
      int names = kind == Kind.SPARSE && values.length == 3 ? 2 : 0;
      for (int value : Arrays.copyOfRange(values, names, values.length)) {
        if (!holdsNumbers(shape(value), kind)) {
          throw refusal(
              "--columns names '%s', which holds no numbers".formatted(columns.get(value).name()));
        }
      }
      boolean plain = Arrays.stream(values).allMatch(this::isPlain);
      if (kind == Kind.COMPLEX && !plain) {
        if (values.length != 2
            || shape(values[0]) != Shape.ARRAY
            || shape(values[1]) != Shape.NUMBER) {
          throw refusal("a complex needs --columns to name an array of vertices, then a value");
        }
      } else if (!plain && values.length > 1) {
        throw refusal("--columns must name plain number columns, or just one column of arrays");
      } else if (kind == Kind.SPARSE && plain && values.length != 3) {
        throw refusal(
            "an edge list needs 3 columns, not %d; name two vertices and a length with --columns"
                .formatted(values.length));
      }
    }

    SettingsException refusal(String fault) {
      return new SettingsException(
          "%s: %s. Its columns are: %s"
              .formatted(where, fault, list(columns.stream().map(Column::name).toList())));
    }

    private static boolean holdsNumbers(Shape shape, Kind kind) {
      return shape != Shape.OTHER && (shape != Shape.IMAGE || kind == Kind.IMAGE);
    }

    private boolean isPlain(int column) {
      return shape(column) == Shape.NUMBER || shape(column) == Shape.OTHER;
    }

    private Shape shape(int column) {
      return columns.get(column).shape();
    }

    private int[] matching(Predicate<Column> test) {
      return IntStream.range(0, columns.size()).filter(i -> test.test(columns.get(i))).toArray();
    }
  }
}
