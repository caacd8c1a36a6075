package org.redzed.io.archive;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.redzed.core.Internal;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.settings.Columns;
import org.redzed.settings.SettingsException;

/** The named parts of a file, such as sheets or arrays, of which one is to be read. */
@Internal
public final class Contents<T> {
  private final String noun;
  private final String option;
  private final Map<String, T> all = new LinkedHashMap<>();
  private final Map<String, T> likely = new LinkedHashMap<>();

  private Contents(String noun, String option) {
    this.noun = noun;
    this.option = option;
  }

  public static <T> Contents<T> ofSheets() {
    return new Contents<>("sheet", "--sheet");
  }

  public static <T> Contents<T> ofArrays() {
    return new Contents<>("array", "--variable");
  }

  /**
   * Lists a part.
   *
   * @param mayBeData false for one that is read only by name, such as a scalar or a hidden sheet
   */
  public void add(String name, T part, boolean mayBeData) {
    all.put(name, part);
    if (mayBeData) {
      likely.put(name, part);
    }
  }

  /**
   * The part that the settings name, or else the only one that may be data.
   *
   * @throws SettingsException with a list of the parts, if that leaves none or several
   */
  public T choose(Source source) {
    String wanted = source.settings.syntax().variable();
    if (all.isEmpty()) {
      throw Refusal.ofNoRows(
          "the file is empty: it holds no %s; give it one, or leave it out".formatted(noun));
    } else if (wanted != null) {
      // Paths in HDF5 files are written with and without their root.
      T part = all.getOrDefault(wanted, all.get(wanted.replaceFirst("^/", "")));
      if (part == null) {
        throw new SettingsException(
            "%s: %s names '%s', but there is no such %s. Its %ss are: %s"
                .formatted(source.name, option, wanted, noun, noun, list(all)));
      }
      return part;
    }
    Map<String, T> candidates = likely.isEmpty() ? all : likely;
    if (candidates.size() > 1) {
      throw new SettingsException(
          "%s: it holds several %ss; choose with %s one of: %s"
              .formatted(source.name, noun, option, list(candidates)));
    }
    return candidates.values().iterator().next();
  }

  private String list(Map<String, T> parts) {
    return Columns.list(List.copyOf(parts.keySet()));
  }
}
