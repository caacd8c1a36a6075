package org.redzed.io.time;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.WeekFields;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/** Reads the dates and times of an order column. Those without a zone are taken as UTC. */
@Internal
public final class Dates {
  static final int MONTHS = 12;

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
  // Dates and times with the largest unit first, and no names.
  private static final Pattern SORTS_AS_TEXT =
      Pattern.compile("\\d{4}(?:[^\\p{L}]\\d.*)?|\\d\\d:[\\d:.]*");
  private static final Pattern SHORT_YEAR_FIELD =
      Pattern.compile("(?<![yuY])(?:yy|uu|YY)(?![yuY])");
  private static final WeekFields WEEKS = WeekFields.of(Locale.ENGLISH);
  private static final List<TemporalField> DAYS =
      List.of(ChronoField.DAY_OF_MONTH, ChronoField.DAY_OF_WEEK, WEEKS.dayOfWeek());

  private final @Nullable DateTimeFormatter format;
  private final boolean formatHasShortYear;
  private final ShortYears shortYears;
  private final boolean formatIsYear;
  private @Nullable Boolean dayFirst;
  // Whether only the points in the dates speak for that, so that a later date may overrule it.
  private boolean dayFirstIsAssumed;
  private boolean dayOrderIsSettled;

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
    formatHasShortYear = pattern != null && SHORT_YEAR_FIELD.matcher(pattern).find();
    formatIsYear = pattern != null && pattern.matches("(?:'[^']*')?[yu]+");
    // POSIX reads 69 as 1969, and Java's patterns as 2069.
    shortYears = new ShortYears(pattern == null ? 1969 : 2000);
  }

  /** Whether text has the shape of a date or a time, valid or not. */
  public static boolean looksLikeOne(String text) {
    return CLOCK.matcher(text).matches() || shaped(text) != null;
  }

  /** Text in a form that sorts as its time does; null for a date that has no such form. */
  public static @Nullable String sortable(String text) {
    if (SORTS_AS_TEXT.matcher(text).matches()) {
      return text;
    }
    YearPart part = YearPart.of(text);
    if (part != null && !part.isForeign()) {
      return part.monthName().isEmpty() && text.startsWith(part.year())
          ? YearPart.padded(text)
          : null;
    }
    boolean name = text.chars().allMatch(Character::isLetter) && MonthNames.areMentionedIn(text);
    return name || looksLikeOne(text) ? null : text;
  }

  /**
   * Takes note of a date such as 25/01/2024, which shows whether days come before months, and of a
   * two-digit year.
   *
   * @return whether such a date is still needed to read this one
   */
  public boolean learnFrom(String text) {
    Matcher date = format == null ? shaped(text) : null;
    boolean open = dayFirst == null || (dayFirstIsAssumed && !dayOrderIsSettled);
    if (!open || date == null || !isDayAndMonth(date)) {
      parse(text);
      return false;
    }
    year(date.group("c"));
    boolean startsWithDay = Integer.parseInt(date.group("a")) > MONTHS;
    if (startsWithDay || Integer.parseInt(date.group("b")) > MONTHS) {
      dayFirst = startsWithDay;
      dayFirstIsAssumed = false;
    } else if (date.group("mark").equals(".")) {
      dayFirst = true;
      dayFirstIsAssumed = true;
    }
    return dayFirst == null;
  }

  /** From now on, dates with points keep their reading, so that all parts of a file agree on it. */
  public void settleDayOrder() {
    dayOrderIsSettled = true;
  }

  /** Whether later dates may still change the century of the two-digit years that it has seen. */
  public boolean isCenturyOpen() {
    return shortYears.mayCrossAnEnd();
  }

  /** Ends the learning: 68 and 69, or 99 and 00, are from now on a year apart. */
  public void settleCentury() {
    shortYears.keepTogether();
  }

  /**
   * A warning if a two-digit year was put far into the future; else null.
   *
   * @param hasOtherFiles whether a dataset may have more rows, which these dates are compared with
   */
  public @Nullable String centuryDoubt(boolean hasOtherFiles) {
    boolean doubtful =
        shortYears.reachesFarFuture()
            && (format == null || hasOtherFiles || shortYears.startsBeforeFarFuture());
    return doubtful
        ? "a two-digit year was read as 2050 or later; write the years with four digits"
            + (format == null ? ", or confirm their order with --date-format" : "")
        : null;
  }

  /**
   * A {@link LocalDate}, which for a period is its first day, or an {@link Instant}; null if the
   * text is neither.
   */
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
      if (clock.matches()) {
        return instant(LocalDate.EPOCH, clock);
      }
      YearPart part = YearPart.of(text);
      return part == null ? null : YearPart.firstDay(year(part.year()), part.unit(), part.number());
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
    int year = year(c);
    if (isDayAndMonth(date) && dayFirst == null) {
      throw new DateTimeException("day and month cannot be told apart");
    }
    boolean monthSecond = isName(b) || (!isName(a) && Boolean.TRUE.equals(dayFirst));
    return LocalDate.of(year, month(monthSecond ? b : a), Integer.parseInt(monthSecond ? a : b));
  }

  private int year(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() <= 2 ? shortYears.widen(year) : year;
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

  private @Nullable TemporalAccessor resolve(TemporalAccessor parsed) {
    LocalDate day = parsed.query(TemporalQueries.localDate());
    LocalTime time = parsed.query(TemporalQueries.localTime());
    if (day == null) {
      day = firstDayOfPeriod(parsed);
    } else if (formatHasShortYear) {
      day = day.withYear(shortYears.widen(day.getYear() % 100));
    }
    if (time == null) {
      // With hh but no AM or PM, the hour stays unresolved; it must not be dropped.
      return parsed.isSupported(ChronoField.HOUR_OF_AMPM) ? null : day;
    }
    ZoneId zone = Objects.requireNonNullElse(parsed.query(TemporalQueries.zone()), ZoneOffset.UTC);
    return Objects.requireNonNullElse(day, LocalDate.EPOCH).atTime(time).atZone(zone).toInstant();
  }

  /** Null for a time of day alone. */
  private @Nullable LocalDate firstDayOfPeriod(TemporalAccessor parsed) {
    if (parsed.isSupported(ChronoField.MONTH_OF_YEAR)) {
      return firstDay(parsed, YearPart.Unit.MONTH, ChronoField.MONTH_OF_YEAR);
    } else if (parsed.isSupported(IsoFields.QUARTER_OF_YEAR)) {
      return firstDay(parsed, YearPart.Unit.QUARTER, IsoFields.QUARTER_OF_YEAR);
    } else if (parsed.isSupported(WEEKS.weekOfWeekBasedYear())) {
      return firstDay(parsed, YearPart.Unit.WEEK, WEEKS.weekOfWeekBasedYear());
    }
    return formatIsYear ? LocalDate.of(yearOf(parsed), 1, 1) : null;
  }

  private LocalDate firstDay(TemporalAccessor parsed, YearPart.Unit unit, TemporalField number) {
    return YearPart.firstDay(yearOf(parsed), unit, (int) parsed.getLong(number));
  }

  /** A period alone, such as Week 9, lies in 1970, as a time of day alone does. */
  private int yearOf(TemporalAccessor parsed) {
    TemporalField field =
        parsed.isSupported(WEEKS.weekBasedYear()) ? WEEKS.weekBasedYear() : ChronoField.YEAR;
    if (!parsed.isSupported(field) && DAYS.stream().noneMatch(parsed::isSupported)) {
      return LocalDate.EPOCH.getYear();
    }
    int year = (int) parsed.getLong(field);
    return formatHasShortYear ? shortYears.widen(year % 100) : year;
  }

  private static boolean isName(String part) {
    return !Character.isDigit(part.charAt(0));
  }

  /** From 1, or 0 for a name that is no English month's. */
  private static int month(String part) {
    return isName(part) ? MonthNames.numberInEnglish(part) : Integer.parseInt(part);
  }
}
