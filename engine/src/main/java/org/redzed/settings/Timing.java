package org.redzed.settings;

import static org.redzed.settings.SettingsException.require;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.value.ValueType;

/**
 * What is measured along the order column, and not in rows. Null is not given.
 *
 * @param window the length of a window by time, or by value
 * @param stride from one such window's start to the next
 * @param origin where window 0 and the grid start; null is 1970, or 0
 * @param resample the step of the grid that rows are put on
 * @param maxGap the longest gap that is filled: a time, or a count of values
 */
@Internal
public record Timing(
    @Nullable Extent window,
    @Nullable Extent stride,
    @Nullable Extent origin,
    @Nullable Extent resample,
    @Nullable Extent maxGap)
    implements Serializable {
  public static final Timing NONE = new Timing(null, null, null, null, null);

  private static final Extent USUAL_MAX_GAP = new Extent(BigDecimal.TEN, false);

  public Timing {
    requirePositive("--window", window);
    requirePositive("--stride", stride);
    requirePositive("--resample", resample);
    requirePositive("--max-gap", maxGap);
    require(
        origin == null || window != null || resample != null,
        "--window-origin needs windows by time or by value, or --resample");
    require(
        given(window, stride, origin, resample).map(Extent::isTime).distinct().count() <= 1,
        "--window, --stride, --window-origin and --resample mix times with plain numbers;"
            + " give each length a unit, as in 1h and 10m, or none");
    if (stride == null) {
      stride = window;
    }
    if (resample != null) {
      BigDecimal step = resample.amount();
      require(
          given(window, stride).allMatch(length -> length.isMultipleOf(step)),
          "--window and --stride must be multiples of --resample " + resample);
    }
  }

  /** Whether windows or a grid are laid out along the order column. */
  public boolean measuresOrder() {
    return window != null || resample != null;
  }

  /** Whether the order column must hold dates or times, rather than numbers. */
  public boolean needsTimes() {
    return given(window, resample).anyMatch(Extent::isTime);
  }

  public BigDecimal originAmount() {
    return origin == null ? BigDecimal.ZERO : origin.amount();
  }

  public Extent longestGap() {
    return Objects.requireNonNullElse(maxGap, USUAL_MAX_GAP);
  }

  /** The type that holds the bounds of windows and the grid: the order column's, if it can. */
  public ValueType boundType(ValueType order) {
    if (order == ValueType.DATE && needsTimes() && !isAllMultipleOf(Extent.MICROS_PER_DAY)) {
      return ValueType.TIMESTAMP;
    }
    return order == ValueType.LONG && !needsTimes() && !isAllMultipleOf(1)
        ? ValueType.DOUBLE
        : order;
  }

  /**
   * Refuses an order column that cannot be measured as the options ask.
   *
   * @throws SettingsException with the remedy
   */
  public void check(ValueType order) {
    if (!measuresOrder()) {
      return;
    }
    String option = window != null ? "--window " + window : "--resample " + resample;
    boolean times = order == ValueType.DATE || order == ValueType.TIMESTAMP;
    require(
        order != ValueType.STRING,
        option
            + " needs times or numbers in --order, which holds text; name another column, or give the dates' pattern with --date-format");
    require(
        times || !needsTimes(),
        option
            + " is a time, but --order holds plain numbers; give lengths in their unit, as in --window 3600 --window-by value");
    require(
        !times || needsTimes(),
        option + " is a plain number, but --order holds times; give it a unit, as in 1h");
  }

  void addTo(Map<String, @Nullable Object> canonical, Layout.Missing missing) {
    if (window != null) {
      canonical.put("window", window);
      canonical.put("stride", stride);
      canonical.put("window-by", window.isTime() ? null : "value");
    }
    canonical.put(
        "window-origin", origin == null || origin.amount().signum() == 0 ? null : origin.asPlace());
    canonical.put("resample", resample);
    canonical.put("max-gap", missing == Layout.Missing.INTERPOLATE ? longestGap() : null);
  }

  private boolean isAllMultipleOf(long step) {
    return given(window, stride, origin, resample)
        .allMatch(each -> each.isMultipleOf(BigDecimal.valueOf(step)));
  }

  private static Stream<Extent> given(@Nullable Extent... extents) {
    return Arrays.stream(extents).filter(Objects::nonNull);
  }

  private static void requirePositive(String option, @Nullable Extent length) {
    if (length != null) {
      require(length.amount().signum() > 0, option + " must be above 0, not " + length);
      require(
          !length.isTime() || length.isMultipleOf(BigDecimal.ONE),
          option + " must be a whole number of microseconds, not " + length);
    }
  }
}
