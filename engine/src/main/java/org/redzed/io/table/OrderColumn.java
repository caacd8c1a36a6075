package org.redzed.io.table;

import java.io.IOException;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.io.Refusal;
import org.redzed.io.table.OrderSurvey.Holds;
import org.redzed.io.text.Fields;
import org.redzed.io.text.NumberStyle;
import org.redzed.io.text.TextFile;
import org.redzed.io.time.Dates;
import org.redzed.io.time.MonthNames;
import org.redzed.io.time.YearPart;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Settings;
import org.redzed.value.ValueType;

/** Reads a text table's order column as numbers, dates or text, whichever its first rows hold. */
final class OrderColumn {
  private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,19}");
  private static final long MICROS_PER_SECOND = 1_000_000;
  private static final long MAX_SECONDS = Long.MAX_VALUE / MICROS_PER_SECOND - 1;

  private final int index;
  private final NumberStyle style;
  private final Dates dates;
  private final Holds holds;
  private final List<String> doubts;
  private final boolean hasOtherFiles;

  /** The first of several order columns leads, and only that one has a --date-format. */
  OrderColumn(int index, boolean leads, TextFile file, long firstDataLine) throws IOException {
    Settings settings = file.source.settings;
    this.index = index;
    style = file.dialect.style();
    dates = new Dates(leads ? settings.syntax().dateFormat() : null);
    OrderSurvey survey = new OrderSurvey(file, firstDataLine, index, leads, dates);
    holds = survey.holds;
    doubts = survey.doubts;
    hasOtherFiles = !settings.layout().id().isEmpty();
  }

  /** Warnings for every dataset of the file. */
  List<String> doubts() {
    return doubts;
  }

  /** The widest type of its kind; whole numbers and dates may turn out to be narrower. */
  ValueType widestType() {
    return switch (holds) {
      case NUMBERS, MONTHS -> ValueType.DOUBLE;
      case DATES -> ValueType.TIMESTAMP;
      case TEXT -> ValueType.STRING;
    };
  }

  /** Hands the row's order value on. Returns its type, or null after reporting a fault. */
  @Nullable ValueType read(Fields fields, FragmentWriter writer, long line) {
    long count = holds == Holds.NUMBERS ? fields.digits(index) : -1;
    if (count >= 0) {
      writer.order(ValueType.LONG, count);
      return ValueType.LONG;
    }
    String text = fields.text(index);
    ValueType type =
        switch (holds) {
          case NUMBERS -> readNumber(text, writer);
          case DATES -> readDate(text, writer);
          case MONTHS -> readMonth(text, writer);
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
    String doubt = dates.centuryDoubt(hasOtherFiles);
    if (doubt != null) {
      writer.warn(doubt);
    }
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

  private static @Nullable ValueType readMonth(String text, FragmentWriter writer) {
    int month = MonthNames.numberOf(text);
    if (month == 0) {
      return null;
    }
    writer.order(ValueType.LONG, month);
    return ValueType.LONG;
  }

  private @Nullable ValueType readText(String text, FragmentWriter writer) {
    if (NumberStyle.isMissing(text)) {
      return null;
    }
    writer.orderByText(YearPart.padded(text));
    return ValueType.STRING;
  }
}
