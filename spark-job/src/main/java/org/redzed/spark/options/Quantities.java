package org.redzed.spark.options;

import java.time.Duration;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redzed.core.Internal;
import org.redzed.settings.Extent;
import org.redzed.settings.SettingsException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads sizes and times as Spark's own settings write them, and lengths. */
@Internal
public final class Quantities {
  private Quantities() {}

  public static final class Size implements ITypeConverter<Long> {
    private static final Pattern FORM = Pattern.compile("(\\d*\\.?\\d+) ?(?:([kmgt])(?:i?b)?|b)");

    @Override
    public Long convert(String text) {
      Matcher size = match(FORM, text, "a size with a unit, such as 512m or 2g");
      int power = size.group(2) == null ? 0 : 1 + "kmgt".indexOf(size.group(2));
      return (long) Math.scalb(Double.parseDouble(size.group(1)), 10 * power);
    }
  }

  public static final class Time implements ITypeConverter<Duration> {
    private static final Pattern FORM = Pattern.compile("\\d*\\.?\\d+ ?[a-z]+");

    @Override
    public Duration convert(String text) {
      Matcher time = match(FORM, text, "a time with a unit, such as 500ms, 30s, 5m or 2h");
      double micros = extent(Extent::length, time.group()).amount().doubleValue();
      return Duration.ofNanos(Math.round(micros * 1000));
    }
  }

  static final class Length implements ITypeConverter<Double> {
    private static final Pattern FORM =
        Pattern.compile("(\\+?inf(?:inity)?)|[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?");

    @Override
    public Double convert(String text) {
      Matcher length = match(FORM, text, "a number such as 1.5 or inf");
      return length.group(1) != null
          ? Double.POSITIVE_INFINITY
          : Double.parseDouble(length.group());
    }
  }

  /** A count, or a length along the order column. */
  static final class Along implements ITypeConverter<Extent> {
    @Override
    public Extent convert(String text) {
      return extent(Extent::length, text);
    }
  }

  /** A value of the order column. */
  static final class Place implements ITypeConverter<Extent> {
    @Override
    public Extent convert(String text) {
      return extent(Extent::place, text);
    }
  }

  private static Extent extent(Function<String, Extent> reader, String text) {
    try {
      return reader.apply(text);
    } catch (SettingsException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static Matcher match(Pattern pattern, String text, String expected) {
    Matcher matcher = pattern.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!matcher.matches()) {
      throw new TypeConversionException("'" + text + "' is not " + expected);
    }
    return matcher;
  }
}
