package org.redzed.settings;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/**
 * The sizes and elements of points that stand for atoms or grains.
 *
 * @param radii a column, or {@code vdw}; null for none
 * @param select the elements to keep; empty for all
 */
@Internal
public record AtomSettings(@Nullable String radii, List<String> select) implements Serializable {
  public static final AtomSettings DEFAULT = new AtomSettings(null, List.of());

  public AtomSettings {
    select = List.copyOf(select);
  }

  /** Whether the radii come from the atoms' elements. */
  public boolean hasVanDerWaalsRadii() {
    return "vdw".equals(radii);
  }

  /** Adds those that change results; a null value stands for the default. */
  void addTo(Map<String, @Nullable Object> canonical) {
    canonical.put("radii", radii);
    canonical.put("select", select.stream().sorted().distinct().toList());
  }

  /** Refuses those that do not apply to a kind and its filtration. */
  void check(Kind kind, FiltrationSettings.Name filtration) {
    SettingsException.require(
        radii == null || filtration == FiltrationSettings.Name.ALPHA,
        "--radii needs --filtration alpha");
    SettingsException.require(
        radii == null || kind == Kind.POINTS, "--radii applies to --kind points");
    SettingsException.require(
        select.stream().noneMatch(String::isBlank), "--select needs elements, such as O or Si,O");
  }
}
