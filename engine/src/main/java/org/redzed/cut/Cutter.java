package org.redzed.cut;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.redzed.content.Content;
import org.redzed.content.Coordinates;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.core.Options;
import org.redzed.rows.RowTags;
import org.redzed.settings.Kind;
import org.redzed.settings.Layout;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.settings.Timing;
import org.redzed.value.ValueType;

/** Takes one dataset's rows through the grid and the filling of gaps to its {@link Windows}. */
@Internal
public final class Cutter {
  private static final Pattern DATE_AS_NUMBER =
      Pattern.compile("(?:19|20)\\d\\d(?:\\d\\d){1,2}(?:\\d{4}|\\d{6})?");

  private final String id;
  private final Settings settings;
  private final Timing timing;
  private final Budget budget;
  private final Consumer<String> warnings;
  private final Consumer<String> notes;

  /**
   * Messages do not name the dataset.
   *
   * @param warnings takes doubts about the diagrams
   * @param notes takes what has no diagram, and why
   */
  public Cutter(
      String id,
      Settings settings,
      long memoryLimit,
      Consumer<String> warnings,
      Consumer<String> notes) {
    this.id = id;
    this.settings = settings;
    this.timing = settings.cutting().timing();
    this.budget =
        new Budget(memoryLimit, Options.NO_TIME_LIMIT, () -> false)
            .withRemedy("check its order values, raise --stride or --resample");
    this.warnings = warnings;
    this.notes = notes;
  }

  /**
   * Cuts the content, whose rows have the tags.
   *
   * @param faults the messages of bad rows, by their numbers
   * @throws InvalidInputException if it cannot be cut
   */
  public Windows cut(Content content, RowTags tags, Map<Integer, Supplier<String>> faults) {
    if (!timing.measuresOrder()) {
      return byRows(content, tags);
    }
    timing.check(tags.orderType());
    Timeline given = Timeline.of(id, tags, content.rowCount(), timing);
    NavigableMap<Long, Supplier<String>> faultsByKey = new TreeMap<>();
    faults.forEach((row, fault) -> faultsByKey.putIfAbsent(given.key(row), fault));
    Series series = new Series(content, tags, given, faultsByKey);
    if (timing.resample() != null) {
      series = new Resampler(id, series, settings, budget).resample();
    }
    if (timing.window() == null) {
      return byRows(series.content(), series.tags());
    }
    Series filled =
        new Series(
            fill(series.content(), series.tags()), series.tags(), series.times(), series.faults());
    return new TimeCutter(id, filled, new Coverage(given), timing, budget).cut(notes);
  }

  private Windows byRows(Content given, RowTags tags) {
    Content content = fill(given, tags);
    Integer window = settings.cutting().window();
    int[] gaps = window == null ? content.gapRows() : new int[0];
    if (gaps.length > 0) {
      throw new InvalidInputException(
          "%s: the gap at %s is at an end, or longer than --max-gap %s; raise that, or pass --missing drop"
              .formatted(
                  id,
                  tags.isOrdered() ? tags.orderValue(gaps[0]) : "row " + (gaps[0] + 1),
                  timing.longestGap()));
    }
    RowWindows windows = RowWindows.of(id, content, tags, settings.cutting(), notes);
    if (window != null && (holdsTimes(tags) || countsTime(tags, content.rowCount()))) {
      warnOfHole(Timeline.of(id, tags, content.rowCount(), timing), windows, window);
    }
    return windows;
  }

  private Content fill(Content content, RowTags tags) {
    if (settings.layout().missing() != Layout.Missing.INTERPOLATE) {
      return content;
    }
    SettingsException.require(
        !timing.longestGap().isTime() || holdsTimes(tags),
        "--max-gap %s is a time, but --order holds none; give a count of values"
            .formatted(timing.longestGap()));
    boolean spaced = tags.isOrdered() && tags.orderType() != ValueType.STRING;
    return Interpolation.fill(
        (Coordinates) content,
        spaced ? Timeline.of(id, tags, content.rowCount(), timing) : null,
        timing);
  }

  private void warnOfHole(Timeline times, RowWindows windows, int length) {
    double hole = Timeline.usual(times.steps()) * Math.max(Silences.MIN_STEPS, length / 2);
    int window = 0;
    for (int row = 1; row < times.size() && window < windows.count(); row++) {
      while (window < windows.count() && windows.to(window) <= row) {
        window++;
      }
      if (window < windows.count()
          && windows.from(window) < row
          && times.distance(row - 1, row) > hole) {
        warnings.accept(
            "window %d spans a hole in time, a gap from %s to %s; cut by time, as in --window 1h, or pass --resample with --missing skip"
                .formatted(windows.index(window), times.value(row - 1), times.value(row)));
        return;
      }
    }
  }

  /** Whether a series is ordered by numbers that rise evenly, as 20241231 and 202412 do not. */
  private boolean countsTime(RowTags tags, int rows) {
    return settings.kind() == Kind.SERIES
        && tags.isOrdered()
        && tags.orderValue(0) instanceof Number first
        && tags.orderValue(rows - 1) instanceof Number last
        && Double.isFinite(last.doubleValue() - first.doubleValue())
        && !DATE_AS_NUMBER.matcher(first.toString()).matches();
  }

  private static boolean holdsTimes(RowTags tags) {
    return tags.isOrdered()
        && (tags.orderType() == ValueType.TIMESTAMP || tags.orderType() == ValueType.DATE);
  }
}
