package org.redzed.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redzed.io.Refusal;
import org.redzed.io.text.NumberStyle;
import org.redzed.io.text.TextFile;
import org.redzed.io.time.Dates;
import org.redzed.io.time.DatesAsNumbers;
import org.redzed.io.time.MonthNames;
import org.redzed.io.time.YearPart;
import org.redzed.settings.Settings;

/** Finds from its first rows whether an order column holds numbers, dates or text. */
final class OrderSurvey {
  // Text with several numbers, or a month's name, is most likely a date in an unknown form.
  private static final Pattern SEVERAL_NUMBERS = Pattern.compile("\\d\\D+\\d");
  private static final Pattern MONTH_AND_YEAR =
      Pattern.compile("(?:0?[1-9]|1[0-2])\\.(?:19|20)\\d\\d");
  private static final Pattern PART_BEFORE_YEAR =
      Pattern.compile("(?i)(?:Q[1-4]|[MW]\\d\\d?)_\\d\\d");
  private static final int MONTHS = 12;
  private static final int LAST_DAY = 31;

  enum Holds {
    NUMBERS,
    DATES,
    /** Their names alone, after a column of years. */
    MONTHS,
    TEXT
  }

  final Holds holds;
  final List<String> doubts = new ArrayList<>();

  private final Settings settings;
  private final NumberStyle style;
  private final boolean confirmsNumbers;
  private final List<String> texts = new ArrayList<>();
  private @Nullable Refusal unclear;

  /**
   * Looks ahead, and teaches the dates what it sees.
   *
   * @param leads whether it is the first of the order columns
   */
  OrderSurvey(TextFile file, long firstDataLine, int column, boolean leads, Dates dates)
      throws IOException {
    settings = file.source.settings;
    style = file.dialect.style();
    confirmsNumbers = file.source.confirmsNumbers();
    file.lookAhead(firstDataLine, row -> see(file, file.fields.text(column), row, dates));
    if (unclear != null) {
      throw unclear;
    }
    dates.settleCentury();
    holds = leads && settings.syntax().dateFormat() != null ? Holds.DATES : decide(leads);
  }

  private boolean see(TextFile file, String text, int row, Dates dates) {
    boolean early = row < TextFile.ROWS_SURVEYED;
    if (early && !NumberStyle.isMissing(text)) {
      texts.add(text);
    } else if (!early) {
      dates.settleDayOrder();
    }
    if (!dates.learnFrom(text)) {
      unclear = unclear != null && Dates.looksLikeOne(text) ? null : unclear;
    } else if (unclear == null) {
      unclear =
          file.lines.refusal(
              "no date shows whether %s has the day or the month first; pass --date-format d/M/yyyy or M/d/yyyy"
                  .formatted(Refusal.quote(text)));
    }
    return early || unclear != null || dates.isCenturyOpen();
  }

  private Holds decide(boolean leads) {
    if (texts.isEmpty()) {
      return Holds.NUMBERS;
    } else if (!leads && texts.stream().allMatch(text -> MonthNames.numberOf(text) > 0)) {
      return Holds.MONTHS;
    }
    Map<Holds, Integer> votes = new EnumMap<>(Holds.class);
    texts.forEach(text -> votes.merge(classify(text), 1, Integer::sum));
    Holds most =
        Collections.max(
            List.of(Holds.values()), Comparator.comparingInt(each -> votes.getOrDefault(each, 0)));
    if (most == Holds.NUMBERS) {
      return decideOnNumbers();
    }
    List<YearPart> parts = texts.stream().map(YearPart::of).filter(Objects::nonNull).toList();
    // One word again and again, as in set-01 and set-02, is no month.
    boolean months =
        parts.stream()
                .filter(part -> !part.monthName().isEmpty())
                .map(YearPart::number)
                .distinct()
                .count()
            > 1;
    if (months && 2 * parts.size() > texts.size()) {
      checkForDays(parts);
      return Holds.DATES;
    }
    if (texts.stream().allMatch(PART_BEFORE_YEAR.asMatchPredicate())
        && texts.stream().map(text -> text.substring(text.indexOf('_'))).distinct().count() > 1) {
      doubts.add(
          "order values such as %s were sorted as text; if they end in a year, pass a --date-format such as QQQ_yy"
              .formatted(Refusal.quote(texts.get(0))));
    }
    boolean names =
        texts.stream().map(MonthNames::numberOf).filter(month -> month > 0).distinct().count() > 2;
    return names ? Holds.DATES : most;
  }

  private Holds classify(String text) {
    if (!Double.isNaN(style.parse(text))) {
      return Holds.NUMBERS;
    }
    YearPart part = YearPart.of(text);
    boolean period =
        part != null
            && !part.isForeign()
            && (settings.cutting().timing().measuresOrder() || !text.startsWith(part.year()));
    boolean unknownDate =
        MonthNames.areMentionedIn(text) || (SEVERAL_NUMBERS.matcher(text).find() && !isCode(text));
    return period || unknownDate || Dates.looksLikeOne(text) ? Holds.DATES : Holds.TEXT;
  }

  /** Such as 2024-Q1 or run_2_05: the larger unit comes first, so it orders as text. */
  private static boolean isCode(String text) {
    return text.indexOf(' ') < 0
        && (Character.isLetter(text.charAt(0)) ? text.contains("_") : text.matches("\\d{4}\\D.*"));
  }

  private Holds decideOnNumbers() {
    List<String> numbers = texts.stream().filter(text -> !Double.isNaN(style.parse(text))).toList();
    String format = null;
    if (numbers.stream().allMatch(MONTH_AND_YEAR.asMatchPredicate())) {
      List<YearPart> parts = numbers.stream().map(YearPart::of).filter(Objects::nonNull).toList();
      boolean months = parts.stream().map(YearPart::number).distinct().count() > 1;
      boolean years = parts.stream().map(YearPart::year).distinct().count() > 1;
      if ((months && years) || numbers.stream().anyMatch(text -> text.startsWith("0"))) {
        return Holds.DATES;
      }
      format = "M.yyyy";
    } else if (IntStream.range(1, numbers.size())
        .anyMatch(i -> style.parse(numbers.get(i)) < style.parse(numbers.get(i - 1)))) {
      format = DatesAsNumbers.formatOf(numbers);
    }
    if (format != null && !confirmsNumbers) {
      doubts.add(
          "order values such as %s were sorted as numbers; if they are dates, pass a --date-format such as %s, or else %s"
              .formatted(
                  Refusal.quote(numbers.get(0)),
                  format,
                  style.parse("0.5") == 0.5 ? "--decimal ." : "put the rows in order"));
    }
    return Holds.NUMBERS;
  }

  /** Mar-24 may be the 24th of March. Months then lie far apart, and come in another order. */
  private void checkForDays(List<YearPart> parts) {
    if (!parts.stream()
        .map(part -> Integer.parseInt(part.year()))
        .allMatch(year -> year >= 1 && year <= LAST_DAY)) {
      return;
    }
    int[] months =
        parts.stream()
            .mapToInt(part -> Integer.parseInt(part.year()) * MONTHS + part.number() - 1)
            .sorted()
            .distinct()
            .toArray();
    boolean farApart =
        IntStream.range(1, months.length).anyMatch(i -> months[i] - months[i - 1] > MONTHS / 2);
    boolean otherOrder =
        IntStream.range(1, months.length)
            .anyMatch(i -> months[i] % MONTHS < months[i - 1] % MONTHS);
    if (farApart && otherOrder) {
      doubts.add(
          "%s was read as a month and a year; confirm that with a --date-format such as MMM-yy, or add the year if it is a day"
              .formatted(Refusal.quote(texts.get(0))));
    }
  }
}
