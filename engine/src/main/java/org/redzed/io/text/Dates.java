package org.redzed.io.text;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/** Reads the dates and times of an order column. Those without a zone are taken as UTC. */
@Internal
public final class Dates {
  private static final String TIME =
      "(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?"
          + " ?(?<half>[AP]M)? ?(?:UTC|GMT)?(?<offset>Z|[+-]\\d\\d(?::?\\d\\d)?)?";
  private static final Pattern CLOCK = Pattern.compile(TIME, Pattern.CASE_INSENSITIVE);
  private static final Pattern DATE =
      Pattern.compile(
          "(?<a>\\d{1,4}|[A-Z]{3,9})(?<mark>[-/. ])(?<b>\\d{1,2}|[A-Z]{3,9})"
              + "(?:(?:\\k<mark>|, )(?<c>\\d{1,4}))?(?:(?:T|,? +)"
              + TIME
              + ")?",
          Pattern.CASE_INSENSITIVE);
  private static final int LAST_SHORT_YEAR_OF_2000S = 68;
  private static final int MONTHS = 12;

  private final @Nullable DateTimeFormatter format;
  private @Nullable Boolean dayFirst;

  /** Without a pattern, the usual forms are read. */
  public Dates(@Nullable String pattern) {
    format =
        pattern == null
            ? null
            : new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(pattern)
                .parseDefaulting(ChronoField.ERA, 1)
                .toFormatter(Locale.ENGLISH)
                .withResolverStyle(ResolverStyle.STRICT);
  }

  /** Whether text has the shape of a date or a time, valid or not. */
  public static boolean looksLikeOne(String text) {
    return CLOCK.matcher(text).matches() || shaped(text) != null;
  }

  /**
   * Takes note of a date such as 25/01/2024, which shows whether days come before months.
   *
   * @return whether such a date is still needed to read this one
   */
  boolean learnFrom(String text) {
    Matcher date = shaped(text);
    if (format != null || dayFirst != null || date == null || !isDayAndMonth(date)) {
      return false;
    }
    if (Integer.parseInt(date.group("a")) > MONTHS) {
      dayFirst = true;
    } else if (Integer.parseInt(date.group("b")) > MONTHS) {
      dayFirst = false;
    } else if (date.group("mark").equals(".")) {
      dayFirst = true;
    }
    return dayFirst == null;
  }

  /** A {@link LocalDate} or an {@link Instant}; null if the text is neither. */
  public @Nullable TemporalAccessor parse(String text) {
    try {
      if (format != null) {
        return resolve(format.parse(text));
      }
      Matcher date = shaped(text);
      if (date != null) {
        return date.group("hour") == null ? day(date) : instant(day(date), date);
      }
      Matcher clock = CLOCK.matcher(text);
      return clock.matches() ? instant(LocalDate.EPOCH, clock) : null;
    } catch (DateTimeException | NumberFormatException e) {
      return null;
    }
  }

  private static @Nullable Matcher shaped(String text) {
    Matcher date = DATE.matcher(text);
    if (!date.matches() || (isName(date.group("a")) && isName(date.group("b")))) {
      return null;
    }
    boolean names =
        Stream.of("a", "b").map(date::group).allMatch(part -> !isName(part) || month(part) > 0);
    boolean yearAndMonth =
        date.group("a").length() == 4
            && !isName(date.group("a"))
            && !date.group("mark").equals(".");
    return names && (date.group("c") != null || yearAndMonth) ? date : null;
  }

  private static boolean isDayAndMonth(Matcher date) {
    return date.group("a").length() <= 2 && !isName(date.group("b"));
  }

  private LocalDate day(Matcher date) {
    String a = date.group("a");
    String b = date.group("b");
    String c = date.group("c");
    if (a.length() == 4 && !isName(a)) {
      return LocalDate.of(Integer.parseInt(a), month(b), c == null ? 1 : Integer.parseInt(c));
    }
    int year = Integer.parseInt(c);
    if (c.length() <= 2) {
      year += year <= LAST_SHORT_YEAR_OF_2000S ? 2000 : 1900;
    }
    if (isDayAndMonth(date) && dayFirst == null) {
      throw new DateTimeException("day and month cannot be told apart");
    }
    boolean monthSecond = isName(b) || (!isName(a) && Boolean.TRUE.equals(dayFirst));
    return LocalDate.of(year, month(monthSecond ? b : a), Integer.parseInt(monthSecond ? a : b));
  }

  private static Instant instant(LocalDate day, Matcher time) {
    int hour = Integer.parseInt(time.group("hour"));
    if (time.group("half") != null) {
      ChronoField.CLOCK_HOUR_OF_AMPM.checkValidValue(hour);
      hour = hour % 12 + (time.group("half").equalsIgnoreCase("PM") ? 12 : 0);
    }
    String fraction = Objects.requireNonNullElse(time.group("fraction"), "") + "000000000";
    String offset = Objects.requireNonNullElse(time.group("offset"), "Z");
    return day.atTime(
            hour,
            Integer.parseInt(time.group("minute")),
            Integer.parseInt(Objects.requireNonNullElse(time.group("second"), "0")),
            Integer.parseInt(fraction.substring(0, 9)))
        .toInstant(ZoneOffset.of(offset.toUpperCase(Locale.ROOT)));
  }

  private static @Nullable TemporalAccessor resolve(TemporalAccessor parsed) {
    LocalDate day = parsed.query(TemporalQueries.localDate());
    LocalTime time = parsed.query(TemporalQueries.localTime());
    if (day == null && parsed.isSupported(ChronoField.MONTH_OF_YEAR)) {
      day = YearMonth.from(parsed).atDay(1);
    }
    if (time == null) {
      // With hh but no AM or PM, the hour stays unresolved; it must not be dropped.
      return parsed.isSupported(ChronoField.HOUR_OF_AMPM) ? null : day;
    }
    ZoneId zone = Objects.requireNonNullElse(parsed.query(TemporalQueries.zone()), ZoneOffset.UTC);
    return Objects.requireNonNullElse(day, LocalDate.EPOCH).atTime(time).atZone(zone).toInstant();
  }

  private static boolean isName(String part) {
    return !Character.isDigit(part.charAt(0));
  }

  /** From 1, or 0 for a name that is no English month's. */
  private static int month(String part) {
    if (!isName(part)) {
      return Integer.parseInt(part);
    }
    String name = part.toUpperCase(Locale.ROOT);
    return IntStream.rangeClosed(1, MONTHS)
        .filter(month -> Month.of(month).name().startsWith(name))
        .findFirst()
        .orElse(0);
  }
}
