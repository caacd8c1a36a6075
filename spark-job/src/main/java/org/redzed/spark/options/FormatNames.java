package org.redzed.spark.options;

import java.util.EnumSet;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import org.redzed.settings.Format;
import org.redzed.settings.SettingsException;
import org.redzed.value.Choices;

/** The words that {@code --format} takes, apart from {@code spark:NAME}. */
final class FormatNames implements Iterable<String> {
  private final Map<String, Format> formats = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  FormatNames() {
    for (Format format : EnumSet.complementOf(EnumSet.of(Format.SPARK))) {
      formats.put(Choices.spell(format), format);
    }
    formats.put("csv", Format.TEXT);
  }

  Format parse(String name) {
    Format format = formats.get(name);
    if (format == null) {
      throw new SettingsException(
          "--format %s is not one of %s or spark:NAME".formatted(name, String.join(", ", this)));
    }
    return format;
  }

  @Override
  public Iterator<String> iterator() {
    return formats.keySet().iterator();
  }
}
