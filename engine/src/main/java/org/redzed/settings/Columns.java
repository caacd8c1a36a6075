package org.redzed.settings;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.redzed.core.Internal;

/**
 * The parts that a table's columns play, by their indices.
 *
 * @param id those of {@link Layout#id}
 * @param labels those of {@link Layout#labels}
 * @param values the numbers: several plain columns, or one of arrays. For a complex in a table, the
 *     vertices and then the value
 * @param order the order column, or -1
 * @param wholeRows whether each row is a whole dataset
 */
@Internal
public record Columns(int[] id, int[] labels, int[] values, int order, boolean wholeRows) {
  private static final int MAX_LISTED = 40;

  /** What a column's cells hold. */
  public enum Shape {
    NUMBER,
    /** An array or a vector of numbers. */
    ARRAY,
    /** An array of those. */
    NESTED,
    OTHER
  }

  /**
   * A column of a table.
   *
   * @param name empty if it has none
   * @param shape what it holds
   */
  public record Column(String name, Shape shape) {}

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
    int order = layout.order() == null ? -1 : table.find("--order", layout.order());
    int[] values =
        layout.columns().isEmpty()
            ? table.unclaimedNumbers(labels, order, kind)
            : table.findAll("--columns", layout.columns());
    table.checkValues(values, kind);
    boolean wholeRows = columns.get(values[0]).shape() == Shape.NESTED;
    if (wholeRows && order >= 0) {
      throw table.refusal("each row is a whole dataset, so --order has no rows to order");
    }
    return new Columns(id, labels, values, order, wholeRows);
  }

  /** Whether a name is one that pandas or R gives to a column of row numbers. */
  private static boolean isIndexName(String name) {
    return name.isEmpty()
        || name.startsWith("Unnamed: ")
        || name.startsWith("__index_level_")
        || name.equals("...1");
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

    int[] unclaimedNumbers(int[] labels, int order, Kind kind) {
      int[] free =
          Arrays.stream(
                  matching(column -> column.shape() != Shape.OTHER && !isIndexName(column.name())))
              .filter(i -> i != order && Arrays.stream(labels).noneMatch(label -> label == i))
              .toArray();
      if (free.length == 0) {
        throw refusal("no column of numbers is left to compute on");
      }
      boolean arrays = Arrays.stream(free).anyMatch(i -> shape(i) != Shape.NUMBER);
      if (kind == Kind.COMPLEX && arrays) {
        return IntStream.concat(
                Arrays.stream(free).filter(i -> shape(i) != Shape.NUMBER),
                Arrays.stream(free).filter(i -> shape(i) == Shape.NUMBER))
            .toArray();
      }
      if (free.length > 1 && (arrays || kind == Kind.SERIES)) {
        throw refusal(
            "several columns hold numbers (%s); name the ones to use with --columns"
                .formatted(
                    list(Arrays.stream(free).mapToObj(i -> columns.get(i).name()).toList())));
      }
      return free;
    }

    void checkValues(int[] values, Kind kind) {
      for (int value : values) {
        if (shape(value) == Shape.OTHER) {
          throw refusal(
              "--columns names '%s', which holds no numbers".formatted(columns.get(value).name()));
        }
      }
      boolean plain = Arrays.stream(values).allMatch(i -> shape(i) == Shape.NUMBER);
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

    private Shape shape(int column) {
      return columns.get(column).shape();
    }

    private int[] matching(Predicate<Column> test) {
      return IntStream.range(0, columns.size()).filter(i -> test.test(columns.get(i))).toArray();
    }
  }
}
