package org.redzed.io.time;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/**
 * A month, a quarter, a half or a week of some year, such as {@code Mar-24} or {@code 2024Q1}.
 *
 * @param year its two or four digits
 * @param number counts the units from 1
 * @param monthName the month's name as it was written; empty if it had none
 */
@Internal
public record YearPart(String year, Unit unit, int number, String monthName) {
  private static final String YEAR = "(?<year>[12]\\d{3})";
  private static final String ANY_YEAR = "(?<year>[12]\\d{3}|\\d\\d)";
  private static final String NUMBER = "(?<number>\\d{1,2})";
  private static final String NAME = "(?<name>\\p{L}{3,10})\\.?";
  private static final String UNIT = "(?<unit>[MQWH]|[KC]W|Wk|Week|Qtr|Quarter)";
  private static final Pattern YEAR_FIRST = form(YEAR + "[-_/ :.]?" + UNIT + "[-_ ]?" + NUMBER);
  private static final List<Pattern> WITH_UNIT =
      List.of(
          YEAR_FIRST,
          form(UNIT + "[-_ .]?" + NUMBER + "[-_/ .,]{1,2}" + YEAR),
          form("(?<unit>Q|KW) ?" + NUMBER + "[-/ ']{1,2}(?<year>\\d\\d)"),
          form(NUMBER + "(?<unit>Q)[-' ]?" + ANY_YEAR));
  private static final List<Pattern> WITH_NAME =
      List.of(form(NAME + "[-/ ,']{0,2}" + ANY_YEAR), form(YEAR + "[-_/ .]?" + NAME));
  private static final Pattern MONTH_FIRST = form(NUMBER + "[-/.]" + YEAR);

  /** The length of a period. */
  @Internal
  public enum Unit {
    HALF(6),
    QUARTER(3),
    MONTH(1),
    WEEK(0);

    private final int months;

    Unit(int months) {
      this.months = months;
    }
  }

  /** Null for text of another shape. The number may be out of range. */
  public static @Nullable YearPart of(String text) {
    for (Pattern form : WITH_UNIT) {
      Matcher found = form.matcher(text);
      if (found.matches()) {
        return new YearPart(found.group("year"), unitOf(found.group("unit")), numberOf(found), "");
      }
    }
    for (Pattern form : WITH_NAME) {
      Matcher found = form.matcher(text);
      int month = found.matches() ? MonthNames.numberOf(found.group("name")) : 0;
      if (month > 0) {
        return new YearPart(found.group("year"), Unit.MONTH, month, found.group("name"));
      }
    }
    Matcher found = MONTH_FIRST.matcher(text);
    return found.matches() && numberOf(found) >= 1 && numberOf(found) <= Dates.MONTHS
        ? new YearPart(found.group("year"), Unit.MONTH, numberOf(found), "")
        : null;
  }

  /** Text such as {@code 1990M9} as {@code 1990M09}, which sorts rightly; other text as it is. */
  public static String padded(String text) {
    if (text.isEmpty() || !Character.isDigit(text.charAt(0))) {
      return text;
    }
    Matcher found = YEAR_FIRST.matcher(text);
    return found.matches()
            && found.group("number").length() == 1
            && unitOf(found.group("unit")).months <= 1
        ? text.substring(0, text.length() - 1) + "0" + found.group("number")
        : text;
  }

  /** Whether its name is a month's only in another language, as {@code set} and {@code gen} are. */
  public boolean isForeign() {
    return !monthName.isEmpty() && MonthNames.numberInEnglish(monthName) == 0;
  }

  /**
   * Weeks are those of ISO 8601, with a week 0 before them.
   *
   * @throws DateTimeException if a year has no such period
   */
  static LocalDate firstDay(int year, Unit unit, int number) {
    if (unit != Unit.WEEK) {
      return LocalDate.of(year, (number - 1) * unit.months + 1, 1);
    } else if (number > 53) {
      throw new DateTimeException("no year has a week " + number);
    }
    return LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY).plusWeeks(number - 1L);
  }

  private static Unit unitOf(String word) {
    return switch (word.toUpperCase(Locale.ROOT).charAt(0)) {
      case 'M' -> Unit.MONTH;
      case 'Q' -> Unit.QUARTER;
      case 'H' -> Unit.HALF;
      default -> Unit.WEEK;
    };
  }

  private static int numberOf(Matcher found) {
    return Integer.parseInt(found.group("number"));
  }

  private static Pattern form(String pattern) {
    return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
  }
}
