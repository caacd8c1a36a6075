package org.redzed.spark.sql;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.redzed.dataset.Filtrations;
import org.redzed.settings.Settings;
import org.redzed.spark.options.SettingsOptions;

/** Reads the options of {@code redzed run} from a SQL map or struct. */
final class OptionValues {
  private static final int MAX_REMEMBERED = 256;
  // Parsing takes longer than a small diagram, and most calls have the options of the last row.
  private static final Map<Map<String, String>, Settings> PARSED = new ConcurrentHashMap<>();

  private OptionValues() {}

  static boolean accepts(DataType type) {
    if (type instanceof MapType map) {
      return map.keyType() instanceof StringType || map.keyType() instanceof NullType;
    }
    return type instanceof StructType || type instanceof NullType;
  }

  /** The text of each option, by its name. A null value leaves its option out. */
  static Map<String, String> texts(Object options) {
    Map<String, String> texts = new TreeMap<>();
    BiConsumer<String, @Nullable Object> add =
        (name, value) -> {
          if (value != null && texts.put(name, text(value)) != null) {
            throw new IllegalArgumentException(name + " is given twice");
          }
        };
    if (options instanceof Row struct) {
      for (int field = 0; field < struct.length(); field++) {
        add.accept(struct.schema().fieldNames()[field], struct.get(field));
      }
    } else {
      RowFactory.create(options).<String, Object>getJavaMap(0).forEach(add);
    }
    return texts;
  }

  /** Refuses the options that would make many diagrams of one value, or that name columns. */
  static Settings forOneDiagram(Object options) {
    if (PARSED.size() > MAX_REMEMBERED) {
      PARSED.clear();
    }
    return PARSED.computeIfAbsent(texts(options), OptionValues::parseForOneDiagram);
  }

  private static Settings parseForOneDiagram(Map<String, String> texts) {
    Settings settings = SettingsOptions.parse(texts);
    List<String> unfit = new ArrayList<>(settings.layout().givenOptions());
    if (settings.hasWindows()) {
      unfit.add(settings.filtration().image().tile() == null ? "--window" : "--tile");
    }
    if (settings.filtration().atoms().radii() != null) {
      unfit.add("--radii");
    }
    if (!settings.filtration().atoms().select().isEmpty()) {
      unfit.add("--select");
    }
    if (settings.cutting().repeats() > 1) {
      unfit.add("--repeats");
    }
    if (!unfit.isEmpty()) {
      throw new IllegalArgumentException(
          "%s applies to tables, and this gives one diagram of one value; use %s(TABLE(...), options)"
              .formatted(unfit.get(0), TableFunction.NAME));
    }
    Filtrations.check(settings, settings.kind());
    return settings;
  }

  private static String text(@Nullable Object value) {
    if (value instanceof scala.collection.Seq<?>) {
      List<@Nullable Object> parts = RowFactory.create(value).getList(0);
      return parts.stream().map(OptionValues::text).collect(Collectors.joining(","));
    } else if (value instanceof Duration time) {
      return BigDecimal.valueOf(time.toNanos(), 9).stripTrailingZeros().toPlainString() + "s";
    }
    return value instanceof BigDecimal decimal ? decimal.toPlainString() : String.valueOf(value);
  }
}
