package org.redzed.io.text;

import java.io.IOException;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.io.Refusal;
import org.redzed.rows.FragmentWriter;
import org.redzed.value.ValueType;

/** Reads a text table's order column as numbers, dates or text, whichever its first rows hold. */
final class OrderColumn {
  private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,19}");
  // Text with several numbers, or a month's name, is most likely a date in an unknown form.
  private static final Pattern SEVERAL_NUMBERS = Pattern.compile("\\d\\D+\\d");
  private static final Pattern MONTH =
      Pattern.compile(
          "(?i)(?<![a-z])(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|[ey]|ust|t|t?ember|ober)?(?![a-z])");
  private static final long MICROS_PER_SECOND = 1_000_000;
  private static final long MAX_SECONDS = Long.MAX_VALUE / MICROS_PER_SECOND - 1;

  private enum Holds {
    NUMBERS,
    DATES,
    TEXT
  }

  private final int index;
  private final NumberStyle style;
  private final Dates dates;
  private final Holds holds;

  OrderColumn(int index, TextFile file, long firstDataLine) throws IOException {
    String pattern = file.source.settings.syntax().dateFormat();
    this.index = index;
    this.style = file.dialect.style();
    this.dates = new Dates(pattern);
    this.holds = pattern != null ? Holds.DATES : survey(file, firstDataLine);
  }

  /** The widest type of its kind; whole numbers and dates may turn out to be narrower. */
  ValueType widestType() {
    return switch (holds) {
      case NUMBERS -> ValueType.DOUBLE;
      case DATES -> ValueType.TIMESTAMP;
      case TEXT -> ValueType.STRING;
    };
  }

  /** Hands the row's order value on. Returns its type, or null after reporting a fault. */
  @Nullable ValueType read(Fields fields, FragmentWriter writer, long line) {
    String text = fields.text(index);
    ValueType type =
        switch (holds) {
          case NUMBERS -> readNumber(text, writer);
          case DATES -> readDate(text, writer);
          case TEXT -> readText(text, writer);
        };
    if (type == null && NumberStyle.isMissing(text)) {
      writer.gap(line, "the order value");
    } else if (type == null) {
      writer.fail(
          line,
          "the order value %s is not %s; correct it, or give the dates' pattern with --date-format"
              .formatted(
                  Refusal.quote(text),
                  holds == Holds.NUMBERS ? "a number like the others" : "a date in a known form"));
    }
    return type;
  }

  private Holds survey(TextFile file, long firstDataLine) throws IOException {
    Map<Holds, Integer> votes = new EnumMap<>(Holds.class);
    Refusal[] unclear = new Refusal[1];
    file.lookAhead(
        firstDataLine,
        row -> {
          String text = file.fields.text(index);
          if (!NumberStyle.isMissing(text)) {
            votes.merge(classify(text), 1, Integer::sum);
          }
          if (!dates.learnFrom(text) && Dates.looksLikeOne(text)) {
            unclear[0] = null;
          } else if (unclear[0] == null && Dates.looksLikeOne(text)) {
            unclear[0] =
                file.lines.refusal(
                    "no date shows whether %s has the day or the month first; pass --date-format d/M/yyyy or M/d/yyyy"
                        .formatted(Refusal.quote(text)));
          }
          return unclear[0] != null || row < TextFile.ROWS_SURVEYED;
        });
    if (unclear[0] != null) {
      throw unclear[0];
    }
    return Collections.max(
        List.of(Holds.values()), Comparator.comparingInt(each -> votes.getOrDefault(each, 0)));
  }

  private Holds classify(String text) {
    if (!Double.isNaN(style.parse(text))) {
      return Holds.NUMBERS;
    }
    boolean unknownDate =
        MONTH.matcher(text).find() || (SEVERAL_NUMBERS.matcher(text).find() && !isCode(text));
    return unknownDate || Dates.looksLikeOne(text) ? Holds.DATES : Holds.TEXT;
  }

  /** Such as 2024-Q1 or run_2_05: the larger unit comes first, so it orders as text. */
  private static boolean isCode(String text) {
    return text.indexOf(' ') < 0
        && (Character.isLetter(text.charAt(0)) ? text.contains("_") : text.matches("\\d{4}\\D.*"));
  }

  private @Nullable ValueType readNumber(String text, FragmentWriter writer) {
    if (WHOLE.matcher(text).matches() && new BigInteger(text).bitLength() < Long.SIZE) {
      writer.order(ValueType.LONG, Long.parseLong(text));
      return ValueType.LONG;
    }
    double number = style.parse(text);
    if (Double.isNaN(number)) {
      return null;
    }
    writer.order(number);
    return ValueType.DOUBLE;
  }

  private @Nullable ValueType readDate(String text, FragmentWriter writer) {
    TemporalAccessor parsed = dates.parse(text);
    if (parsed instanceof LocalDate day && Math.abs(day.getYear()) < 100_000) {
      writer.order(ValueType.DATE, day.toEpochDay());
      return ValueType.DATE;
    } else if (parsed instanceof Instant time && Math.abs(time.getEpochSecond()) < MAX_SECONDS) {
      writer.order(
          ValueType.TIMESTAMP,
          time.getEpochSecond() * MICROS_PER_SECOND + time.get(ChronoField.MICRO_OF_SECOND));
      return ValueType.TIMESTAMP;
    }
    return null;
  }

  private @Nullable ValueType readText(String text, FragmentWriter writer) {
    if (NumberStyle.isMissing(text)) {
      return null;
    }
    writer.orderByText(text);
    return ValueType.STRING;
  }
}
