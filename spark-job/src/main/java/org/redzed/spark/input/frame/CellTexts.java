package org.redzed.spark.input.frame;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.sql.Date;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DayTimeIntervalType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.YearMonthIntervalType;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.value.Keys;

/**
 * Spells a table's cells as {@link Keys} does, and reads them back exactly. An array, a struct or a
 * map is a JSON array of its parts' texts, in Jackson's spelling, which stored hashes hold.
 *
 * @param javaTime whether the session's rows hold {@code java.time} values, not {@code java.sql}'s
 */
@Internal
public record CellTexts(boolean javaTime) implements Serializable {
  private static final Map<DataType, Function<String, Object>> PARSERS =
      Map.ofEntries(
          Map.entry(DataTypes.BooleanType, Boolean::valueOf),
          Map.entry(DataTypes.ByteType, Byte::valueOf),
          Map.entry(DataTypes.ShortType, Short::valueOf),
          Map.entry(DataTypes.IntegerType, Integer::valueOf),
          Map.entry(DataTypes.LongType, Long::valueOf),
          Map.entry(DataTypes.FloatType, Float::valueOf),
          Map.entry(DataTypes.DoubleType, Double::valueOf),
          Map.entry(DataTypes.BinaryType, HexFormat.of()::parseHex),
          Map.entry(DataTypes.DateType, LocalDate::parse),
          Map.entry(DataTypes.TimestampType, Instant::parse),
          Map.entry(DataTypes.TimestampNTZType, LocalDateTime::parse));

  static CellTexts of(SparkSession spark) {
    return new CellTexts(
        Boolean.parseBoolean(spark.conf().get("spark.sql.datetime.java8API.enabled", "false")));
  }

  static boolean canSpell(DataType type) {
    if (type instanceof ArrayType array) {
      return canSpell(array.elementType());
    } else if (type instanceof MapType map) {
      return canSpell(map.keyType()) && canSpell(map.valueType());
    } else if (type instanceof StructType struct) {
      return Arrays.stream(struct.fields()).allMatch(field -> canSpell(field.dataType()));
    }
    return parser(type) != null;
  }

  static @Nullable String spell(@Nullable Object value, DataType type) {
    if (value == null) {
      return null;
    } else if (type instanceof ArrayType || type instanceof MapType || type instanceof StructType) {
      return Json.write(parts(value, type));
    }
    return Keys.spell(modern(value));
  }

  /** The elements of an array cell, whose own class differs between Scala versions. */
  static List<@Nullable Object> elements(Object array) {
    return RowFactory.create(new Object[] {array}).getList(0);
  }

  /** A date or an instant in its {@code java.time} class; anything else as it is. */
  static Object modern(Object value) {
    if (value instanceof Date date) {
      return date.toLocalDate();
    }
    return value instanceof Timestamp time ? time.toInstant() : value;
  }

  /** A date or an instant in the class that the session's rows hold; anything else as it is. */
  Object external(Object value) {
    if (!javaTime && value instanceof LocalDate date) {
      return Date.valueOf(date);
    }
    return !javaTime && value instanceof Instant time ? Timestamp.from(time) : value;
  }

  Object parse(String text, DataType type) {
    Function<String, Object> parser = parser(type);
    if (parser != null) {
      return external(parser.apply(text));
    }
    @Nullable String[] parts = Json.read(text);
    @Nullable Object[] values = new Object[parts.length];
    for (int part = 0; part < parts.length; part++) {
      String spelled = parts[part];
      values[part] = spelled == null ? null : parse(spelled, partType(type, part));
    }
    if (type instanceof MapType) {
      return toMap(values);
    }
    return type instanceof StructType ? RowFactory.create(values) : values;
  }

  private static @Nullable Function<String, Object> parser(DataType type) {
    if (type instanceof StringType) {
      return text -> text;
    } else if (type instanceof DecimalType) {
      return BigDecimal::new;
    } else if (type instanceof DayTimeIntervalType) {
      return Duration::parse;
    }
    return type instanceof YearMonthIntervalType ? Period::parse : PARSERS.get(type);
  }

  private static List<@Nullable String> parts(Object value, DataType type) {
    List<@Nullable String> parts = new ArrayList<>();
    if (type instanceof MapType map) {
      Map<String, @Nullable String> sorted = new TreeMap<>();
      RowFactory.create(value)
          .getJavaMap(0)
          .forEach(
              (key, entry) -> sorted.put(spell(key, map.keyType()), spell(entry, map.valueType())));
      sorted.forEach((key, entry) -> parts.addAll(Arrays.asList(key, entry)));
    } else if (type instanceof StructType struct) {
      for (StructField field : struct.fields()) {
        parts.add(spell(((Row) value).get(parts.size()), field.dataType()));
      }
    } else {
      elements(value).forEach(element -> parts.add(spell(element, partType(type, 0))));
    }
    return parts;
  }

  private static DataType partType(DataType type, int part) {
    if (type instanceof MapType map) {
      return part % 2 == 0 ? map.keyType() : map.valueType();
    }
    return type instanceof StructType struct
        ? struct.fields()[part].dataType()
        : ((ArrayType) type).elementType();
  }

  // Spark takes only a Scala map. This converter is the one that 2.12 and 2.13 both have.
  private static Object toMap(@Nullable Object[] keysAndValues) {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (int key = 0; key < keysAndValues.length; key += 2) {
      map.put(keysAndValues[key], keysAndValues[key + 1]);
    }
    return scala.collection.JavaConverters.mapAsScalaMap(map);
  }

  /** Apart, so that Jackson loads only where a label is nested. */
  private static final class Json {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    static String write(List<@Nullable String> parts) {
      try {
        return MAPPER.writeValueAsString(parts);
      } catch (JsonProcessingException e) {
        throw new UncheckedIOException(e);
      }
    }

    static @Nullable String[] read(String text) {
      try {
        return MAPPER.readValue(text, String[].class);
      } catch (JsonProcessingException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
